package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.CommandResult;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackagesIT {
  @TempDir Path temp;

  @Test
  void theArchiveRunsThePlantWithPlainLogLinesAndNoneOfSparks() {
    CommandResult run = Archive.plantRun();

    Archive.assertOnlyProgressIn(run);
    assertThat(run.out())
        .contains("rejected", "Planned", "Largest expected savings", "report.html");
    Archive.embeddedPlant().assertWhole();
  }

  @Test
  void theLauncherWorksThroughALinkFromAnyFolderAndUnderCronsLocale() throws IOException {
    Files.createSymbolicLink(temp.resolve("link"), temp.relativize(Archive.LAUNCHER));
    String script =
        """
        folder=$(printf 'Ger\\303\\244te [1]')
        ./link --version
        ./link run --input "$INPUT" --output "$folder" --as-of 2030-01-01
        ./link run --input "$INPUT" --output "$folder" --as-of 2030-01-02
        mv "$folder" moved
        """;

    CommandResult outcome =
        Command.of("bash", "-ec", script)
            .in(temp)
            .env("INPUT", Archive.COMPRESSOR)
            .env("LC_ALL", "C")
            .run()
            .succeeded();

    assertThat(outcome.out())
        .startsWith("Mainstay " + Archive.VERSION + "\n")
        .contains("Geräte [1]/current");
    Published moved = Published.current(temp.resolve("moved")).assertWhole();
    assertThat(
            DuckDb.column("SELECT previous_as_of::VARCHAR FROM " + moved.table("recommendations")))
        .containsExactly("2030-01-01");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dist", "acceptance/spark4"})
  void theApplicationJarHoldsNoClassThatSparkHas(String module) throws IOException {
    Set<String> ours = classesIn(Archive.JAR);
    Set<String> sparks = new HashSet<>();
    String jars = Files.readString(Checkout.file(module + "/target/spark.classpath")).strip();
    for (String jar : jars.split(":", -1)) {
      // The annotations are the same everywhere, and do nothing at run time.
      if (!jar.contains("jspecify")) {
        sparks.addAll(classesIn(Path.of(jar)));
      }
    }

    assertThat(ours).contains("dev/mainstay/jobs/cli/Main.class");
    assertThat(sparks.contains("org/apache/spark/SparkContext.class")).isTrue();
    assertThat(ours.stream().filter(sparks::contains)).isEmpty();
  }

  @Test
  void theArchiveHoldsTheMendedLz4AndNoOther() {
    assertThat(Archive.HOME.resolve("lib/spark").toFile().list())
        .filteredOn(name -> name.contains("lz4"))
        .singleElement(InstanceOfAssertFactories.STRING)
        .matches(".*lz4-java-1\\.\\d\\d\\..*");
  }

  private static Set<String> classesIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .collect(Collectors.toSet());
    }
  }
}
