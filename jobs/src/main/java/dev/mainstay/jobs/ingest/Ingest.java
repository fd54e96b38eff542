package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** The first stage: exports in; items, spells and rejects out. */
public final class Ingest {
  public static final List<Table<?>> WRITES =
      List.of(
          Item.TABLE, InspectedItem.TABLE, SystemDefinition.TABLE, Supplier.TABLE, Reject.TABLE);

  private Ingest() {}

  /** Returns the files, folders and globs that a run would read. It opens none of them. */
  public static List<Path> sources(Settings settings, Path input) {
    throw new UnsupportedOperationException("ingest is not built yet");
  }

  public static IngestSummary run(
      Settings settings, Path input, @Nullable LocalDate asOf, Store store) {
    throw new UnsupportedOperationException("ingest is not built yet");
  }
}
