package dev.mainstay.core.recordkeeping;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.recordkeeping.DailyCounts.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Finds the spans in which a record holds nothing but stray orders.
 *
 * <p>Candidates are the spans of greatest Poisson likelihood ratio for a rate of one twentieth of
 * the usual. One stands if it is under a tenth as busy as the time beside it, and far beyond
 * chance.
 */
final class CoverageSearch {
  static final int SHORTEST_GAP_DAYS = 60;

  private static final int SHORTEST_EDGE_DAYS = 30;
  private static final int YEAR = 365;
  private static final int WEEK = 7;
  private static final double STRAY_SHARE = 0.05;
  private static final double MOST_SHARE = 0.1;
  // However thinly they are spread, a fifth of all orders are no strays.
  private static final double MOST_STRAYS = 0.2;
  private static final double LEAST_LOG_RATIO = 7;
  private static final double CHANCE = 1e-5;
  private static final int MOST_CANDIDATES = 100;
  private static final int FEWEST_ORDERS = 10;
  private static final int FEWEST_MISSED = 20;
  // With a shape of 2 or more, the first failure comes within this many times the quiet span that
  // follows it,
  // and the rate just after that span is under this share of the next.
  private static final double YOUNG = 3;
  private static final double GRADUAL = 0.7;
  // A kind of order that goes on at this share of its rate is still being recorded.
  private static final double GOING_ON = 0.25;

  private final int days;
  private final double earlierAssetDays;
  private final double[] orders;
  private final double[] failures;
  private final double[] laterOrders;
  private final double[] monthlyOrders;
  private final double[] inService;
  private final double[] known;

  /** Some days, counted from the first, without the last. */
  private record Days(int from, int until) {
    int length() {
      return until - from;
    }

    double sum(double[] totals) {
      return totals[until] - totals[from];
    }
  }

  /** Takes the days that the assets had run before the first; infinite if that is not known. */
  CoverageSearch(Function<Series, double[]> totals, int days, double earlierAssetDays) {
    this.earlierAssetDays = earlierAssetDays;
    this.days = days;
    this.orders = totals.apply(Series.ORDERS);
    this.failures = totals.apply(Series.FAILURES);
    this.laterOrders = totals.apply(Series.LATER_ORDERS);
    this.monthlyOrders = totals.apply(Series.MONTHLY_ORDERS);
    this.inService = totals.apply(Series.IN_SERVICE);
    this.known = totals.apply(Series.KNOWN);
  }

  Coverage coverage(long firstDay) {
    // The unrecorded years dilute the usual rate, so it is taken again without them.
    List<Days> first = candidates(usualRate(List.of()));
    List<Days> quiet = first.isEmpty() ? first : candidates(usualRate(first));
    List<TimeSpan> spans = new ArrayList<>();
    for (int i = 0; i < quiet.size(); i++) {
      Days span = quiet.get(i);
      Days before =
          new Days(Math.max(i == 0 ? 0 : quiet.get(i - 1).until, span.from - 2 * YEAR), span.from);
      Days after =
          new Days(
              span.until,
              Math.min(
                  i + 1 == quiet.size() ? days : quiet.get(i + 1).from, span.until + 2 * YEAR));
      List<Days> sides = Stream.of(before, after).filter(side -> side.length() > 0).toList();
      if (span.length() >= (sides.size() == 2 ? SHORTEST_GAP_DAYS : SHORTEST_EDGE_DAYS)
          && !sides.isEmpty()
          && sides.stream().allMatch(side -> isUnrecorded(span, side))
          && chance(span, sides) < CHANCE
          && !isWearSettingIn(span)
          && !isLull(span, sides)
          && quiet.stream().noneMatch(other -> isSameSeason(span, other))) {
        spans.add(
            new TimeSpan(
                span.from == 0 ? Long.MIN_VALUE : (firstDay + span.from) * PlantTime.DAY,
                span.until == days ? Long.MAX_VALUE : (firstDay + span.until) * PlantTime.DAY));
      }
    }
    return new Coverage(spans);
  }

  private double usualRate(List<Days> without) {
    return (orders[days] - without.stream().mapToDouble(span -> span.sum(orders)).sum())
        / (inService[days] - without.stream().mapToDouble(span -> span.sum(inService)).sum());
  }

  /** Returns the quiet spans in order, joined across anything too slight to be a record. */
  private List<Days> candidates(double rate) {
    List<Days> found = new ArrayList<>();
    search(new Days(0, days), rate, found);
    found.sort(Comparator.comparingInt(Days::from));
    List<Days> joined = new ArrayList<>();
    for (Days span : found) {
      int lastEnd = joined.isEmpty() ? 0 : joined.get(joined.size() - 1).until;
      if (isRecord(new Days(lastEnd, span.from), rate)) {
        joined.add(span);
      } else {
        joined.add(
            new Days(joined.isEmpty() ? 0 : joined.remove(joined.size() - 1).from, span.until));
      }
    }
    if (!joined.isEmpty() && !isRecord(new Days(joined.get(joined.size() - 1).until, days), rate)) {
      joined.add(new Days(joined.remove(joined.size() - 1).from, days));
    }
    return joined;
  }

  // Kadane's search for the greatest sum, then the same on each side of it.
  private void search(Days within, double rate, List<Days> found) {
    Days best = null;
    double most = LEAST_LOG_RATIO;
    int from = within.from;
    for (int until = from + 1; until <= within.until; until++) {
      Days span = new Days(from, until);
      double logRatio =
          span.sum(orders) * Math.log(STRAY_SHARE) + (1 - STRAY_SHARE) * rate * span.sum(inService);
      if (logRatio <= 0) {
        from = until;
      } else if (logRatio > most && span.length() >= SHORTEST_EDGE_DAYS) {
        most = logRatio;
        best = span;
      }
    }
    if (best != null && found.size() < MOST_CANDIDATES) {
      found.add(best);
      search(new Days(within.from, best.from), rate, found);
      search(new Days(best.until, within.until), rate, found);
    }
  }

  private boolean isRecord(Days span, double rate) {
    return (span.length() >= 2 * WEEK || span.sum(orders) > MOST_STRAYS / 2 * orders[days])
        && span.sum(orders) >= Math.max(FEWEST_ORDERS, GOING_ON * rate * span.sum(inService));
  }

  private boolean isUnrecorded(Days span, Days side) {
    return span.sum(orders) <= MOST_STRAYS * orders[days]
        && span.sum(orders) <= MOST_SHARE * expected(orders, inService, span, side)
        // Rounds can stop while failures are still written down, a few old assets can precede a new
        // plant,
        // and one busy asset can stop while the rest go on.
        && !goesOn(failures, 4, inService, span, side)
        && !goesOn(laterOrders, 4, known, span, side)
        && !goesOn(monthlyOrders, 2, inService, span, side);
  }

  // The failures of new parts set in gradually, where a record begins at once.
  private boolean isWearSettingIn(Days span) {
    int width = Math.max(1, span.length() / 2);
    Days before = new Days(span.until - width, span.until);
    Days after = new Days(span.until, Math.min(days, span.until + width));
    Days later = new Days(after.until, Math.min(days, after.until + width));
    return span.from == 0
        && earlierAssetDays <= YOUNG * span.sum(inService)
        && (before.sum(failures) > MOST_SHARE * expected(failures, inService, before, after)
            || after.sum(failures) < GRADUAL * expected(failures, inService, after, later));
  }

  // A few rare failures come in spells, so their absence says less than their chance suggests.
  private boolean isLull(Days span, List<Days> sides) {
    return sides.size() == 2
        && sides.stream().anyMatch(side -> expected(orders, inService, span, side) < FEWEST_MISSED);
  }

  private static boolean goesOn(
      double[] events, int fewest, double[] assets, Days span, Days side) {
    return span.sum(events) >= Math.max(fewest, GOING_ON * expected(events, assets, span, side));
  }

  private static double expected(double[] events, double[] assets, Days span, Days side) {
    return side.sum(events) * span.sum(assets) / side.sum(assets);
  }

  /** Returns the chance of so few orders, given those beside the span and how they bunch. */
  private double chance(Days span, List<Days> sides) {
    SummaryStatistics weekly = new SummaryStatistics();
    for (Days side : sides) {
      for (int day = side.from; day + WEEK <= side.until; day += WEEK) {
        weekly.addValue(new Days(day, day + WEEK).sum(orders));
      }
    }
    double bunching = Math.max(1, weekly.getVariance() / weekly.getMean());
    double beside = sides.stream().mapToDouble(side -> side.sum(orders)).sum() / bunching;
    double besideDays = sides.stream().mapToDouble(side -> side.sum(inService)).sum();
    // One order is what stretched the record over the span, and so is no evidence against it.
    double within = Math.max(0, span.sum(orders) - 1) / bunching;
    double binomial =
        Beta.regularizedBeta(besideDays / (besideDays + span.sum(inService)), beside, within + 1);
    // A gap could have begun after any order.
    return sides.size() == 2 ? binomial * Math.min(orders[days] / bunching, days) : binomial;
  }

  // A plant that stands every winter is recorded all the same.
  private static boolean isSameSeason(Days span, Days other) {
    int apart = Math.abs(span.from + span.until - other.from - other.until) / 2;
    return span.length() < YEAR
        && other.length() < YEAR
        && Math.abs(apart - YEAR) < Math.max(span.length(), other.length()) / 2;
  }
}
