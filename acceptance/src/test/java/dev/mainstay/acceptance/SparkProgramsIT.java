package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two programs of docs/spark-programs.md, as they stand there. */
class SparkProgramsIT {
  private static String launchersInterval;

  @TempDir Path temp;

  @BeforeAll
  static void planWithTheLauncher(@TempDir Path folder) throws IOException {
    Path input = Files.createDirectory(folder.resolve("in"));
    Files.copy(Archive.COMPRESSOR.resolve("work_orders.csv"), input.resolve("work_orders.csv"));
    Archive.mainstay(
            "run",
            input,
            folder.resolve("out"),
            "--set=defaults.cost_preventive=2000",
            "--set=defaults.cost_corrective=10000")
        .run()
        .succeeded();
    launchersInterval =
        String.valueOf(
            DuckDb.number(
                "SELECT interval_h FROM "
                    + Published.current(folder.resolve("out")).table("recommendations")));
  }

  @Test
  void inJava() throws IOException {
    Path program = Files.writeString(temp.resolve("Plan.java"), example("java"));

    assertPlansTheCompressor(Archive.sparkProgram(Archive.JAR.toString(), program));
  }

  @Test
  void inPySpark() throws IOException {
    Path bin = Programs.bin("pyspark");
    Path program = Files.writeString(temp.resolve("plan.py"), example("python"));

    assertPlansTheCompressor(
        Command.of(
                bin.resolve("spark-submit"),
                "--master",
                "local[2]",
                "--conf",
                "spark.ui.enabled=false")
            .with("--driver-java-options", "-XX:TieredStopAtLevel=1")
            .with("--jars", Archive.JAR, program)
            .env("PATH", bin + ":" + System.getenv("PATH"))
            .env("PYSPARK_PYTHON", bin.resolve("python"))
            .without("SPARK_HOME"));
  }

  private void assertPlansTheCompressor(Command program) throws IOException {
    Files.copy(Archive.COMPRESSOR.resolve("work_orders.csv"), temp.resolve("work_orders.csv"));

    String shown = program.in(temp).run().succeeded().out();

    assertThat(shown).containsPattern("\\| *age\\| *" + Pattern.quote(launchersInterval) + "\\|");
  }

  private static String example(String language) throws IOException {
    String page = Files.readString(Checkout.file("docs/spark-programs.md"));
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
