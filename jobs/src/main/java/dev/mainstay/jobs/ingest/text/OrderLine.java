package dev.mainstay.jobs.ingest.text;

import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Origin;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A row of {@code orders}; its schema says what each column means. */
public record OrderLine(
    Origin origin,
    @Nullable String workOrderId,
    String assetId,
    @Nullable String assetClass,
    LocalDateTime start,
    @Nullable Double cost,
    @Nullable Double downtimeH,
    @Nullable String description,
    Said said,
    Verdict verdict) {
  public static final OutputTable<OrderLine> TABLE = Table.output("orders", OrderLine.class);
  public static final String BETWEEN = ", ";

  /** What the description says. */
  public record Said(
      @Nullable String part,
      @Nullable String spelling,
      @Nullable String position,
      @Nullable Action action) {}

  /** What the order is taken for. */
  public record Verdict(String component, boolean renews, WorkType countsAs, boolean doubtful) {}

  /** Returns the items in whose history it is an event. */
  public List<ItemKey> items() {
    Stream<String> components =
        verdict.renews()
            ? Stream.of(StringUtils.splitByWholeSeparator(verdict.component(), BETWEEN))
            : verdict.countsAs() == WorkType.CORRECTIVE ? Stream.of(ItemKey.WHOLE) : Stream.empty();
    return components.map(component -> new ItemKey(assetId, component)).toList();
  }

  /** Returns its number, or else where it stands. */
  public String name() {
    return workOrderId != null ? workOrderId : "row " + origin.row();
  }

  /** Puts the dearest first. */
  public static int byCost(OrderLine one, OrderLine other) {
    return Comparator.comparingDouble((OrderLine line) -> line.cost == null ? 0 : -line.cost)
        .thenComparing(line -> line.origin.file())
        .thenComparingLong(line -> line.origin.row())
        .compare(one, other);
  }
}
