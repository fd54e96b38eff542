package dev.mainstay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fetcher and the real Maven, with a local mirror whose one jar is made up. */
class ConnectorFetchIT {
  private static final String SOUND = "the jar as it was released";
  private static final String POM =
      """
      <project><modelVersion>4.0.0</modelVersion><groupId>org.apache.iceberg</groupId>
        <artifactId>iceberg-spark-runtime-3.5_2.12</artifactId><version>1.10.1</version></project>
      """;

  @TempDir Path home;

  @Test
  void aJarWithAWrongChecksumIsNeitherUsedNorKept() throws IOException {
    Path repository = repositoryWithMavensPlugins();
    AtomicReference<String> served = new AtomicReference<>("something else");
    try (LocalService mirror =
        new LocalService(call -> answer(call.getRequestURI().getPath(), served.get()))) {
      Files.writeString(
          home.resolve(".m2/settings.xml"),
          "<settings><mirrors><mirror><id>central</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
              .formatted(mirror.url()));
      Command fetch =
          Command.of(Archive.HOME.resolve("bin/mainstay-connector"), "iceberg")
              .env("XDG_CACHE_HOME", home)
              .env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=" + home);
      Path jar =
          repository.resolve(
              "org/apache/iceberg/iceberg-spark-runtime-3.5_2.12/1.10.1/iceberg-spark-runtime-3.5_2.12-1.10.1.jar");

      assertThat(fetch.run().exited(1).err()).contains("Checksum validation failed");
      assertThat(jar).doesNotExist();

      served.set(SOUND);
      assertThat(fetch.run().succeeded().out()).isEqualTo(jar.toString());

      Files.writeString(jar, "damaged since");
      fetch.run().succeeded();
      assertThat(jar).hasContent(SOUND);
    }
  }

  /** Returns a repository of links to all that the build's own holds, but for Iceberg. */
  private Path repositoryWithMavensPlugins() throws IOException {
    Archive.connector("delta");
    Path repository = home.resolve(".m2/repository");
    for (String folder : new String[] {"", "org", "org/apache"}) {
      Path own = Files.createDirectories(repository.resolve(folder));
      Path real = Path.of(System.getProperty("mainstay.repository"), folder);
      for (String name : real.toFile().list()) {
        if (!repository.resolve("org/apache/iceberg").startsWith(own.resolve(name))) {
          Files.createSymbolicLink(own.resolve(name), real.resolve(name));
        }
      }
    }
    return repository;
  }

  private static LocalService.Answer answer(String path, String jar) {
    boolean pom = path.contains(".pom");
    if (!path.contains("/iceberg/")) {
      return new LocalService.Answer(404, "");
    }
    return new LocalService.Answer(
        200, path.endsWith(".sha1") ? sha1(pom ? POM : SOUND) : pom ? POM : jar);
  }

  private static String sha1(String content) {
    try {
      return "%040x"
          .formatted(
              new BigInteger(
                  1, MessageDigest.getInstance("SHA-1").digest(content.getBytes(UTF_8))));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
