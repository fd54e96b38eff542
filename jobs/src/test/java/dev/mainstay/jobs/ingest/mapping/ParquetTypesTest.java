package dev.mainstay.jobs.ingest.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.ingest.IngestFixture;
import dev.mainstay.jobs.testing.DuckDb;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The types in which warehouses write ids, numbers and times. */
class ParquetTypesTest {
  @TempDir Path folder;

  private static void write(IngestFixture input, String name, String query, String options) {
    input.file(name, "");
    DuckDb.rows(
        "COPY ("
            + query
            + ") TO "
            + DuckDb.literal(input.path(name))
            + " (FORMAT parquet"
            + options
            + ")");
  }

  private List<String> orders(String columns, String options) {
    IngestFixture input = new IngestFixture(folder);
    write(input, "work_orders.parquet", "SELECT 'corrective' AS type, " + columns, options);
    return input.cells();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      255::UTINYINT | 255
      3000000001::UINTEGER | 3000000001
      18446744073709551615::UBIGINT | 18446744073709551615
      12345678901234567890123::DECIMAL(38, 2) | 12345678901234567890123
      10001::DOUBLE | 10001
      '0190a1b2-c3d4-7e5f-8a90-b1c2d3e4f581'::UUID | 0190a1b2-c3d4-7e5f-8a90-b1c2d3e4f581
      'P1'::BLOB | P1
      unhex('01ff41') | 0x01ff41
      unhex('0141') | 0x0141
      'P1'::ENUM('P1', 'P2') | P1
      """)
  void readsAnId(String stored, String id) {
    assertThat(orders(stored + " AS asset_id, DATE '2022-01-15' AS start", ""))
        .containsExactly(id + "|corrective|2022-01-15T00:00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'2022-01-15 08:30'::TIMESTAMP_NS AS start",
        "'2022-01-15 08:30'::TIMESTAMP_MS AS start",
        "'2022-01-15 08:30+00'::TIMESTAMPTZ AS start",
        "1642235400000 AS start",
        "DATE '2022-01-15' AS date, TIME '08:30' AS time"
      })
  void readsATimeAndAnInterval(String start) {
    assertThat(orders(start + ", INTERVAL '1 day 90 minutes' AS downtime_h", ""))
        .containsExactly("corrective|2022-01-15T08:30|25.5");
  }

  @Test
  void readsTheDurationsThatOnlyMetadataNames() throws IOException {
    Schema arrow =
        new Schema(
            List.of(Field.nullable("downtime_h", new ArrowType.Duration(TimeUnit.MILLISECOND))));
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    MessageSerializer.serialize(new WriteChannel(Channels.newChannel(message)), arrow);
    String spark = StructType.fromDDL("downtime_h interval day to second").json();
    String metadata = ", KV_METADATA {'%s': '%s'}";
    String columns = "DATE '2022-01-15' AS start, %s::BIGINT AS downtime_h";

    assertThat(
            orders(
                columns.formatted(7_200_000),
                metadata.formatted(
                    "ARROW:schema", Base64.getEncoder().encodeToString(message.toByteArray()))))
        .containsExactly("corrective|2022-01-15T00:00|2");
    assertThat(
            orders(
                columns.formatted(7_200_000_000L),
                metadata.formatted("org.apache.spark.sql.parquet.row.metadata", spark)))
        .containsExactly("corrective|2022-01-15T00:00|2");
  }

  @Test
  void readsTheFilesThatHiveAndTrinoLeaveWithoutAnExtension() {
    IngestFixture input = new IngestFixture(folder).file("lifetimes/site=A/000001_0", "");
    for (String name :
        List.of(
            "site=A/000000_0",
            "site=B/20240101_120000_00001_abcde_0f3c",
            "site=B/part-0.parquet")) {
      write(input, "lifetimes/" + name, "SELECT 5 AS time_h", "");
    }

    assertThat(input.rows()).hasSize(3);
    assertThat(input.open().notes()).isEmpty();
  }

  @Test
  void readsManyRowsOfRepeatedAndOfUniqueTexts() {
    String columns =
        "'W' || i AS work_order_id, nullif('P' || i % 3, 'P0') AS component, DATE '2022-01-15' AS start FROM range(1500) AS t(i)";

    assertThat(orders(columns, ""))
        .isEqualTo(
            IntStream.range(0, 1500)
                .mapToObj(
                    i ->
                        "W" + i + (i % 3 == 0 ? "" : "|P" + i % 3) + "|corrective|2022-01-15T00:00")
                .toList());
  }

  private IngestFixture stored(String name) throws IOException {
    try (InputStream file = getClass().getResourceAsStream("/parquet/" + name + ".parquet")) {
      return new IngestFixture(folder).file("work_orders.parquet", file.readAllBytes());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bss_int", "variant", "geometry", "float16"})
  void readsTheFilesOfNewerWriters(String name) throws IOException {
    assertThat(stored(name).rows())
        .hasSize(6)
        .allSatisfy(row -> assertThat(row.number("cost")).isBetween(1d, 1e4));
  }

  @Test
  void readsBrotli() throws IOException {
    assertThat(stored("brotli").rows()).hasSize(6);
  }

  @Test
  void takesAnInt96ToBeInUtc() throws IOException {
    assertThat(stored("int96").settings("input.work_orders.time_zone = Australia/Perth").cells())
        .isNotEmpty()
        .allMatch(row -> row.endsWith("T06:00"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "lz4_raw", "zstd", "gzip"})
  void readsEachUsualCodec(String codec) {
    assertThat(orders("DATE '2022-01-15' AS start", ", COMPRESSION " + codec))
        .containsExactly("corrective|2022-01-15T00:00");
  }
}
