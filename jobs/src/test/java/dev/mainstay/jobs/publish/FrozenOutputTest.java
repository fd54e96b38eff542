package dev.mainstay.jobs.publish;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.SamplePlant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The compressor sample's output as each release wrote it, less the report and the workbook. If a
 * test here fails, mend the code, never the folder.
 */
class FrozenOutputTest {
  static Stream<Path> releases() {
    return Stream.of("format-1", "format-1-9491db0")
        .map(name -> Checkout.file("jobs/src/test/frozen/" + name));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aNewRunCarriesOnFromIt(Path frozen, @TempDir Path temp) throws IOException {
    Path out = copy(frozen, temp.resolve("out"));

    PublishFixture.of(out, "2009-01-02").publish(Map.of("compressor", 1000.0));

    assertThat(
            DuckDb.column(
                "SELECT printf('%s %s %.0f', previous_as_of::VARCHAR, previous_policy, interval_change_h) FROM "
                    + Published.current(out).assertWhole().table("recommendations")))
        .containsExactly("2009-01-01 age -127");
    assertThat(out.resolve("history").toFile().list())
        .containsExactlyInAnyOrder("2009-01-01", "2009-01-02");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsDateStillMakesAnEarlierRunABackfill(Path frozen, @TempDir Path temp) throws IOException {
    Path out = copy(frozen, temp.resolve("out"));

    PublishFixture.of(out, "2008-01-01").publish(Map.of("compressor", 1000.0));

    assertThat(Published.current(out).assertWhole().asOf()).isEqualTo("2009-01-01");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aTableKeepsEveryColumnAndTypeUntilItsFormatVersionRises(Path frozen) {
    Published then = Published.current(frozen);
    Published now = SamplePlant.published();

    assertThat(now.tables()).containsAll(then.tables());
    for (String table : then.tables()) {
      if (now.runJson().at("/counts/tables/" + table + "/format_version").asInt() == 1) {
        assertThat(columns(now, table)).as(table).containsAll(columns(then, table));
      }
    }
  }

  private static List<Object> columns(Published run, String table) {
    return DuckDb.column(
        "SELECT column_name || ' ' || column_type FROM (DESCRIBE FROM " + run.table(table) + ")");
  }

  private static Path copy(Path frozen, Path out) throws IOException {
    try (Stream<Path> paths = Files.walk(frozen)) {
      for (Path path : paths.toList()) {
        Files.copy(path, out.resolve(frozen.relativize(path)).normalize(), NOFOLLOW_LINKS);
      }
    }
    return out;
  }
}
