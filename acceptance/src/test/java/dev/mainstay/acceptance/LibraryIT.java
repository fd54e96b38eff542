package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs core from a fresh clone, and uses it from somebody else's Maven project. */
class LibraryIT {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>user</artifactId><version>1</version>
        <dependencies><dependency>
          <groupId>dev.mainstay</groupId><artifactId>mainstay-core</artifactId><version>%s</version>
        </dependency></dependencies>
      </project>
      """;
  private static final String PROGRAM =
      """
      class Program {
        public static void main(String[] arguments) {
          System.out.print(Math.round(dev.mainstay.core.life.Weibull.of(2, 1000).mean()));
        }
      }
      """;
  private static final String LIST_JARS =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

  @Test
  void coreInstallsAsAPlainLibraryThatNeedsNoSpark(
      @TempDir Path clone, @TempDir Path repository, @TempDir Path project) throws IOException {
    borrowAllButOurOwnGroup(repository);
    Command.of("git", "clone", "--quiet", "file://" + Checkout.ROOT, clone).run().succeeded();
    Files.writeString(project.resolve("pom.xml"), POM.formatted(Archive.VERSION));
    Path program = Files.writeString(project.resolve("Program.java"), PROGRAM);

    maven(repository, clone, "-pl", "core", "-am", "install", "-Dquick", "-Dmaven.test.skip");
    maven(repository, project, LIST_JARS, "-Dmdep.outputFile=jars");
    String jars = Files.readString(project.resolve("jars"));

    assertThat(jars)
        .contains("mainstay-core")
        .doesNotContain("spark", "hadoop", "scala", "jupiter");
    assertThat(Command.of(Command.JAVA, "-cp", jars, program).run().succeeded().out())
        .isEqualTo("886");
  }

  /** So that nothing is downloaded twice, and nothing is installed in the user's repository. */
  private static void borrowAllButOurOwnGroup(Path repository) throws IOException {
    Path real = Path.of(System.getProperty("mainstay.repository"));
    for (String group : real.toFile().list((folder, name) -> !name.equals("dev"))) {
      Files.createSymbolicLink(repository.resolve(group), real.resolve(group));
    }
  }

  private static void maven(Path repository, Path folder, Object... arguments) {
    Command.of("mvn", "--batch-mode", "--quiet", "-Dmaven.repo.local=" + repository)
        .with(arguments)
        .in(folder)
        .run()
        .succeeded();
  }
}
