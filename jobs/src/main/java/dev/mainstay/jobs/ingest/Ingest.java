package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.input.Input;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.input.Locator;
import dev.mainstay.jobs.input.Source;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Feed;
import dev.mainstay.jobs.table.Records;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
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
          SpellRow.TABLE,
          ReliabilityRow.TABLE,
          Reject.TABLE);

  private Ingest() {}

  /** Returns the files, folders and globs that a run would read. It opens none of them. */
  public static List<Path> sources(Settings settings, Path input) {
    List<Path> paths = new ArrayList<>();
    for (Source source : Source.all(settings)) {
      Path pattern = Locator.pattern(source, input);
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
    SparkSession spark = store.spark();
    Input opened = Input.open(Source.all(settings), input, spark).requireReady();
    try (Intake intake = new Intake(settings, opened, asOf, spark)) {
      Run run = new Run(settings, intake.asOf(), store);
      Records<Fleet.Member> members = intake.members();
      long items = run.write(Item.TABLE, members.map(Item.class, Fleet.Member::item)).count();

      run.write(SystemDefinition.TABLE, intake.entries(InputTable.SYSTEMS, SystemDefinition.class));
      run.write(Supplier.TABLE, intake.entries(InputTable.SUPPLIERS, Supplier.class));
      run.write(
          members,
          List.of(
              new Feed<>(InspectedItem.TABLE, Fleet.Member::inspected),
              new Feed<>(SpellRow.TABLE, SpellRow::of),
              new Feed<>(ReliabilityRow.TABLE, member -> List.of(ReliabilityRow.of(member)))));
      run.write(Reject.TABLE, intake.rejects());
      return intake.summary(items);
    }
  }
}
