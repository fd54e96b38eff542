package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.OrderCosts;
import dev.mainstay.jobs.item.Parameters;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** What each kind of event usually costs in a peer group's work orders. */
record GroupCosts(Mean preventive, Mean corrective, Mean service, Mean inspection) {
  // A shifted decimal point, or an order number in the wrong column, is out by this much or more.
  private static final double SLIP = 80;
  // The tail of true costs has no gap as wide as this.
  private static final double GAP = 10;
  private static final int LEAST_OTHERS = 4;
  private static final double MOST_SLIPS = 0.05;
  private static final double NOTABLE_SHARE = 0.2;

  /**
   * A mean cost.
   *
   * @param cost null if no event has one
   * @param remark a clause on the dearest event; null if it does not stand out
   */
  record Mean(@Nullable Double cost, @Nullable String remark) {}

  static GroupCosts of(List<Item> items) {
    return new GroupCosts(
        mean(items, OrderCosts::preventive),
        mean(items, OrderCosts::corrective),
        mean(items, OrderCosts::service),
        mean(items, OrderCosts::inspection));
  }

  private static Mean mean(List<Item> items, Function<OrderCosts, OrderCosts.Tally> kind) {
    List<OrderCosts.Tally> tallies =
        items.stream().map(item -> kind.apply(item.orderCosts())).toList();
    OrderCosts.Tally all = tallies.stream().reduce(OrderCosts.Tally.NONE, OrderCosts.Tally::plus);
    OrderCosts.Dearest dearest = all.dearest();
    Double mean = all.events() == 0 ? null : all.total() / (double) all.events();
    if (dearest == null || all.events() <= LEAST_OTHERS) {
      return new Mean(mean, null);
    }

    double[] highest =
        tallies.stream()
            .map(OrderCosts.Tally::dearest)
            .filter(Objects::nonNull)
            .flatMapToDouble(each -> DoubleStream.of(-each.cost(), -each.nextCost()))
            .sorted()
            .map(cost -> -cost)
            .toArray();
    String named =
        "the cost of "
            + amount(dearest.cost())
            + " in row "
            + dearest.origin().row()
            + " of "
            + dearest.origin().file();
    for (int slips =
            (int) Math.min(highest.length - 1, Math.max(1, MOST_SLIPS * (double) all.events()));
        slips > 0;
        slips--) {
      double rest =
          (all.total() - StatUtils.sum(highest, 0, slips)) / (double) (all.events() - slips);
      if (highest[slips - 1] > Math.max(SLIP * rest, GAP * highest[slips])) {
        return new Mean(
            rest,
            named
                + (slips == 1 ? " is" : ", and " + (slips - 1) + " more like it, are")
                + " taken for a typing slip and left out, since the others average "
                + amount(rest));
      }
    }
    double others = (all.total() - dearest.cost()) / (double) (all.events() - 1);
    return new Mean(
        mean,
        dearest.cost() > Math.max(GAP * others, NOTABLE_SHARE * all.total())
            ? named
                + " is taken for a true but rare cost and counted, which lifts the mean from "
                + amount(others)
                + " to "
                + amount(requireNonNull(mean))
            : null);
  }

  private static String amount(double cost) {
    return String.format(Locale.ROOT, cost < 100 ? "%.2f" : "%,.0f", cost);
  }

  /**
   * Returns the costs with each gap filled. No renewal is free, so a cost of 0 for one is a gap.
   */
  Parameters.Costs complete(Parameters.Costs given) {
    return new Parameters.Costs(
        or(renewal(given), preventive),
        or(given.costCorrective(), corrective),
        or(given.costService(), service),
        or(given.costInspection(), inspection),
        given.costDowntimePerH(),
        given.costOrder());
  }

  /** Returns the remark on a cost that fills one of those gaps; null if there is none. */
  @Nullable String remark(Parameters.Costs given) {
    return Stream.of(
            given.costCorrective() == null ? corrective.remark() : null,
            renewal(given) == null ? preventive.remark() : null,
            given.costService() == null ? service.remark() : null)
        .filter(Objects::nonNull)
        .reduce((one, other) -> one + "; " + other)
        .orElse(null);
  }

  private static @Nullable Double renewal(Parameters.Costs given) {
    return given.costPreventive() == null || given.costPreventive() == 0
        ? null
        : given.costPreventive();
  }

  private static @Nullable Double or(@Nullable Double given, Mean mean) {
    return given != null ? given : mean.cost();
  }
}
