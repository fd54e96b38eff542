package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.fleet.ItemBuilder;
import dev.mainstay.jobs.ingest.fleet.ReliabilityRow;
import dev.mainstay.jobs.ingest.fleet.SpellRow;
import dev.mainstay.jobs.ingest.lake.SparkTables;
import dev.mainstay.jobs.ingest.mapping.FileFinder;
import dev.mainstay.jobs.ingest.mapping.Input;
import dev.mainstay.jobs.ingest.mapping.InputSource;
import dev.mainstay.jobs.ingest.mapping.InputState;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.ingest.text.PartRow;
import dev.mainstay.jobs.ingest.text.PartTotals;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.TableRows;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The first stage: exports in; items, spells and rejects out. */
public final class Ingest {
  public static final List<Table<?>> WRITES =
      List.of(
          Item.TABLE,
          InspectedItem.TABLE,
          SystemDefinition.TABLE,
          Supplier.TABLE,
          Decision.TABLE,
          SpellRow.TABLE,
          ReliabilityRow.TABLE,
          OrderLine.TABLE,
          PartRow.TABLE,
          Reject.TABLE);

  private Ingest() {}

  /** Returns the files, folders and globs that a run would read. It opens none of them. */
  public static List<Path> sources(Settings settings, Path input) {
    List<Path> paths = new ArrayList<>();
    for (InputSource source : InputSource.all(settings)) {
      Path pattern = FileFinder.pattern(source, input);
      if (pattern != null) {
        paths.add(pattern);
        if (source.text("path") == null) {
          paths.add(new Path(input, source.table().label()));
        }
      }
    }
    return paths;
  }

  /**
   * Reads the input and writes every table in {@link #WRITES}, however many rows are rejected: see
   * {@link IngestSummary#requireQuality}.
   *
   * @param asOf null for the day after the last event
   */
  public static IngestSummary run(
      Settings settings, Path input, @Nullable LocalDate asOf, Store store) {
    return read(
        settings,
        input,
        asOf,
        null,
        store,
        (ingested, run) -> {
          Records<ItemBuilder.Member> members = ingested.members();
          run.write(
              SystemDefinition.TABLE, ingested.entries(InputTable.SYSTEMS, SystemDefinition.class));
          run.write(Supplier.TABLE, ingested.entries(InputTable.SUPPLIERS, Supplier.class));
          run.write(Decision.TABLE, ingested.entries(InputTable.DECISIONS, Decision.class));
          run.write(
              members,
              List.of(
                  new TableRows<>(SpellRow.TABLE, SpellRow::of),
                  new TableRows<>(
                      ReliabilityRow.TABLE, member -> List.of(ReliabilityRow.of(member)))));
          run.write(OrderLine.TABLE, ingested.orderLines());
          run.write(PartRow.TABLE, PartTotals.rows(ingested.orderLines()));
          run.write(Reject.TABLE, ingested.rejects());
        });
  }

  /**
   * As {@link #run}, but hands on the items alone, and writes nothing that has a row.
   *
   * @param partsAsOf the date at which descriptions settle the components; null for the as-of date
   */
  public static IngestSummary items(
      Settings settings,
      Path input,
      @Nullable LocalDate asOf,
      @Nullable LocalDate partsAsOf,
      Store store) {
    store.writeStageTablesUpTo(0);
    return read(settings, input, asOf, partsAsOf, store, (ingested, run) -> {});
  }

  private static IngestSummary read(
      Settings settings,
      Path input,
      @Nullable LocalDate asOf,
      @Nullable LocalDate partsAsOf,
      Store store,
      BiConsumer<IngestedInput, Run> otherTables) {
    List<InputSource> sources = InputSource.all(settings);
    SparkSession spark = store.spark();
    return InputState.whileUnchanged(
        sources,
        input,
        spark.sparkContext().hadoopConfiguration(),
        () -> {
          try (SparkTables tables = new SparkTables(spark, store::sqlSession, store.temporary());
              IngestedInput ingested =
                  new IngestedInput(
                      settings,
                      Input.open(sources, input, tables).requireReady(),
                      asOf,
                      partsAsOf,
                      spark)) {
            Run run = new Run(settings, ingested.asOf(), store);
            long items = run.write(Item.TABLE, ingested.items()).count();
            run.write(InspectedItem.TABLE, ingested.inspectedItems());
            otherTables.accept(ingested, run);
            return ingested.summary(items).with(tables.versions());
          }
        });
  }
}
