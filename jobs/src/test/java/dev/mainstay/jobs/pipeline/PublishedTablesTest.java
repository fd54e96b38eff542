package dev.mainstay.jobs.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mainstay.jobs.table.Schema;
import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.SamplePlant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A real run of the sample plant, read by DuckDB and held against the files in schemas/. */
class PublishedTablesTest {
  private final Published run = SamplePlant.published();

  static List<String> tables() {
    return Stream.of(Checkout.file("schemas/output").toFile().list())
        .map(file -> file.replace(".conf", ""))
        .filter(name -> !name.startsWith("backtest") && !name.startsWith("scenario"))
        .sorted()
        .toList();
  }

  @Test
  void everyTableIsThereAsOneFile() {
    assertThat(run.assertWhole().tables()).isEqualTo(tables());
    assertThat(tables())
        .allSatisfy(name -> assertThat(run.folder().resolve(name).toFile().list()).hasSize(1));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void hasTheColumnsAndTypesOfItsSchema(String name) {
    String described = "SELECT column_name || ' ' || column_type FROM (DESCRIBE FROM %s)";

    assertThat(DuckDb.column(described.formatted(run.table(name))))
        .containsExactlyElementsOf(
            Schema.ofOutput(name).columns().stream()
                .map(column -> column.name() + " " + inDuckDb(column.type()))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("tables")
  void hasAUniqueKeyItsFormatVersionAndOnlyFiniteNumbers(String name) {
    Schema schema = Schema.ofOutput(name);
    String key = "\"" + String.join("\", \"", schema.key()) + "\"";
    String table = run.table(name);

    assertThat(
            DuckDb.rows("SELECT " + key + " FROM " + table + " GROUP BY ALL HAVING count(*) > 1"))
        .as("repeated keys")
        .isEmpty();
    assertThat(DuckDb.column("SELECT DISTINCT format_version FROM " + table))
        .isSubsetOf((long) schema.formatVersion());
    assertThat(DuckDb.rows("FROM " + table).stream().flatMap(row -> row.values().stream()))
        .doesNotContain(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  @Test
  void timestampsAreMicrosecondsWithNoZone() {
    String files = DuckDb.literal(run.folder() + "/lifetimes/*.parquet");

    assertThat(
            DuckDb.column(
                "SELECT type || ' ' || logical_type FROM parquet_schema(%s) WHERE name = 'start'"
                    .formatted(files)))
        .singleElement()
        .asString()
        .startsWith("INT64")
        .contains("isAdjustedToUTC=0", "MICROS=MicroSeconds()");
  }

  @Test
  void noItemIsLeftOutOfTheRecommendations() {
    String items = "SELECT asset_id, component FROM ";

    for (String other : List.of("reliability", "lifetimes", "conditions", "policies")) {
      assertThat(
              DuckDb.rows(
                  items + run.table(other) + " EXCEPT " + items + run.table("recommendations")))
          .as(other)
          .isEmpty();
    }
  }

  @Test
  void runJsonAndTheSummaryCountWhatTheTablesHold() {
    JsonNode counts = run.runJson().get("counts");
    long items = count("recommendations", "true");
    long planned = count("recommendations", "status = 'ok'");
    Object best =
        DuckDb.column(
                "SELECT arg_max(asset_id, saving_per_year) FROM " + run.table("recommendations"))
            .get(0);

    assertThat(counts.get("items").asLong()).isEqualTo(items);
    assertThat(counts.at("/items_by_status/ok").asLong()).isPositive().isEqualTo(planned);
    assertThat(counts.get("rows_read").asLong())
        .isPositive()
        .isEqualTo(
            Stream.of("rows_used", "rows_left_out", "rows_rejected")
                .mapToLong(field -> counts.get(field).asLong())
                .sum());
    assertThat(run.runJson().get("timings_s").fieldNames())
        .toIterable()
        .containsExactly("ingest", "fit", "cluster", "optimize", "publish");
    assertThat(SamplePlant.OUTCOME.out())
        .contains(
            String.format(Locale.ROOT, "Read %,d rows", counts.get("rows_read").asLong()),
            String.format(Locale.ROOT, "Planned %,d of %,d items", planned, items),
            best.toString(),
            run.folder().toString());
  }

  private long count(String table, String condition) {
    return (long) DuckDb.number("SELECT count(*) FROM " + run.table(table) + " WHERE " + condition);
  }

  private static String inDuckDb(Schema.Type type) {
    return switch (type) {
      case TEXT -> "VARCHAR";
      case INTEGER -> "BIGINT";
      case NUMBER -> "DOUBLE";
      case BOOLEAN, DATE, TIMESTAMP -> type.name();
    };
  }
}
