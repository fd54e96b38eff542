package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.recordkeeping.WholeAssetWork;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import dev.mainstay.jobs.item.ItemKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The orders that renewed a whole asset, as each of its components sees them.
 *
 * @param orders without their cost, which stays with the whole asset
 * @param presumed whether any is only a preventive order that names no component
 */
record Overhauls(List<OrderRow> orders, boolean presumed) {
  /** The setting {@code history.whole_renews_components}. */
  enum WholeRenews {
    AUTO,
    ALWAYS,
    NEVER
  }

  static Overhauls of(List<OrderRow> ofWhole, String assetClass, HistoryRules rules) {
    WholeRenews choice = rules.choices().wholeRenews();
    boolean routine = rules.habits().routineWholeWork().contains(assetClass);
    List<OrderRow> orders = new ArrayList<>();
    boolean presumed = false;
    for (OrderRow row : ofWhole) {
      boolean presumes = choice == WholeRenews.AUTO && !routine && isUnstated(row, rules);
      if (presumes
          || row.overhaul()
          || (choice == WholeRenews.ALWAYS && row.order().type() == WorkType.PREVENTIVE)) {
        Order order = row.order();
        orders.add(
            row.with(
                new Order(
                    order.start(),
                    order.type(),
                    order.end(),
                    order.downtimeH(),
                    Double.NaN,
                    Double.NaN)));
        presumed |= presumes;
      }
    }
    return new Overhauls(orders, presumed);
  }

  /** Returns what the asset's history says of whether such orders are overhauls. */
  static WholeAssetWork evidence(
      Map<String, List<OrderRow>> byComponent, ObservationPeriod period) {
    double[] unstated =
        Activity.starts(
            byComponent.getOrDefault(ItemKey.WHOLE, List.of()),
            row -> isUnstated(row, period.rules()));
    if (unstated.length == 0) {
      return WholeAssetWork.NONE;
    }
    List<double[]> failures =
        byComponent.entrySet().stream()
            .filter(each -> !each.getKey().equals(ItemKey.WHOLE))
            .map(each -> Activity.starts(each.getValue(), OrderRow::isFailure))
            .toList();
    return WholeAssetWork.of(
        unstated, failures, new TimeSpan(period.watch().from(), period.until()));
  }

  // Where keywords or the text name the component, an order without one is on some other part.
  private static boolean isUnstated(OrderRow row, HistoryRules rules) {
    return row.order().type() == WorkType.PREVENTIVE
        && !row.overhaul()
        && row.description() == null
        && !rules.fileIndex().file(row.rowId()).hasKeywords();
  }

  /** Returns a component's orders with the overhauls among them. */
  List<OrderRow> among(List<OrderRow> own) {
    // Recorded uptimes already say when the part's clock restarted.
    if (orders.isEmpty() || own.stream().anyMatch(row -> !Double.isNaN(row.order().uptimeH()))) {
      return own;
    }
    return Stream.concat(own.stream(), orders.stream())
        .sorted(Comparator.comparing(OrderRow::order, Order.BY_START))
        .toList();
  }
}
