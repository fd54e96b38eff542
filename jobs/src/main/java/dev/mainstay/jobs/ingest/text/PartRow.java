package dev.mainstay.jobs.ingest.text;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A row of the table of parts; its schema says what each column means. */
public record PartRow(
    @Nullable String assetClass,
    String part,
    boolean isComponent,
    long orders,
    long renewals,
    long doubtful,
    double cost,
    String spellings) {
  public static final OutputTable<PartRow> TABLE = Table.output("parts", PartRow.class);

  /** Puts the dearest first, and of those that cost alike the commonest. */
  public static int byCost(PartRow one, PartRow other) {
    return Comparator.comparingDouble((PartRow row) -> -row.cost)
        .thenComparingLong(row -> -row.orders)
        .thenComparing(PartRow::name)
        .compare(one, other);
  }

  public String name() {
    return assetClass == null ? part : assetClass + " / " + part;
  }
}
