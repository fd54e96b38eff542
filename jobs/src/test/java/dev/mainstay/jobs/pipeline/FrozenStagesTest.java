package dev.mainstay.jobs.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.optimize.system.result.AvailabilityCurve;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.TestSpark;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A synthetic plant's stage tables as each release wrote them. If a test here fails, mend the code,
 * never the folder.
 */
class FrozenStagesTest {
  static Stream<Arguments> tables() {
    return Stream.of(
            Item.TABLE,
            InspectedItem.TABLE,
            SystemDefinition.TABLE,
            Supplier.TABLE,
            FittedItem.TABLE,
            WornItem.TABLE,
            AvailabilityCurve.TABLE)
        .flatMap(
            table ->
                Stream.of("format-1-work", "format-1-9491db0-work")
                    .map(release -> Arguments.of(table, release)));
  }

  // Collecting packs each record, which refuses a null in a field that is not nullable.
  @ParameterizedTest
  @MethodSource("tables")
  void eachStillOpensWhole(Table<?> table, String release) {
    Store store = TestSpark.store(Checkout.file("jobs/src/test/frozen/" + release));
    String files = DuckDb.literal(store.path(table).toUri().getPath() + "/*.parquet");

    assertThat(store.read(table).collect())
        .isNotEmpty()
        .hasSize((int) DuckDb.number("SELECT count(*) FROM " + files));
    assertThat(DuckDb.column("SELECT name FROM parquet_schema(" + files + ")"))
        .as("a stored column that no field reads")
        .allMatch(name -> isRead(table, (String) name));
  }

  private static boolean isRead(Table<?> table, String name) {
    return List.of("spark_schema", "list", "element").contains(name)
        || table.sparkType().json().contains("\"name\":\"" + name + "\"");
  }
}
