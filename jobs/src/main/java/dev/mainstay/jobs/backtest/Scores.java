package dev.mainstay.jobs.backtest;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.internal.forecast.SharedDoubt;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.numeric.Deviance;
import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.policy.ForecastTotal;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.Sorted;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Totals the item forecasts over the fleet, by peer group and by decile of forecast failure rate.
 */
final class Scores {
  static final String ALL = "all";
  static final String CLASS = "class";
  static final String DECILE = "decile";

  private static final int DECILES = 10;
  // The groups of one plant share its weather, its people and its books, and so about half of their
  // swings.
  private static final double SHARED_SWING = 0.5;

  private enum Sum {
    ITEMS,
    OBSERVED,
    MEAN,
    VARIANCE,
    BY_SHAPE,
    MEAN_YEARS,
    BASELINE,
    DEVIANCE,
    BASELINE_DEVIANCE,
    FAILED,
    UNCHECKED,
    SWING
  }

  /** A row of the table. */
  private record Row(String grouping, String name) {}

  /** The items of a row that share a doubt. */
  private record Peers(Row row, PeerGroup group, SharedDoubt doubt) {}

  private record Ranked(HeldBack item, int decile) {}

  @SuppressWarnings("EnumOrdinal") // The sums never outlive a run.
  private record Totals(Peers peers, ExactSums sums) {
    static Totals none(Peers peers) {
      return new Totals(peers, ExactSums.zeros(Sum.values().length));
    }

    static Totals of(List<Totals> parts) {
      Totals all = none(parts.get(0).peers());
      parts.forEach(part -> all.sums.add(part.sums));
      return all;
    }

    void add(Sum sum, double term) {
      sums.add(sum.ordinal(), term);
    }

    double get(Sum sum) {
      return sums.get(sum.ordinal());
    }
  }

  private Scores() {}

  /** Takes that many items, all of which have a forecast. */
  static Records<Score> of(Records<HeldBack> items, long count) {
    return PartialTotals.of(ranked(items, count), Totals.class, Scores::add)
        .flatMapGroups(
            Totals::peers, Totals.class, parts -> List.of(withSharedDoubt(Totals.of(parts))))
        .flatMapGroups(
            totals -> totals.peers().row(),
            Score.class,
            groups -> List.of(score(Totals.of(groups))));
  }

  private static Records<Ranked> ranked(Records<HeldBack> items, long count) {
    Comparator<ItemKey> byName =
        (Comparator<ItemKey> & Serializable)
            (one, other) ->
                one.assetId().equals(other.assetId())
                    ? one.component().compareTo(other.component())
                    : one.assetId().compareTo(other.assetId());
    Sorted<HeldBack> sorted =
        Sorted.first(
            items,
            count,
            count,
            (one, other) ->
                one.rate() == other.rate()
                    ? byName.compare(one.key(), other.key())
                    : Double.compare(one.rate(), other.rate()),
            HeldBack::key);
    long[] starts = sorted.starts();
    return Records.of(
        items.spark(),
        Ranked.class,
        sorted
            .records()
            .rdd()
            .mapPartitionsWithIndex(
                (index, part) -> {
                  long[] rank = {starts[index]};
                  return IteratorUtils.transformedIterator(
                      part,
                      item ->
                          new Ranked(
                              item, (int) (1 + rank[0]++ * DECILES / Math.max(DECILES, count))));
                },
                false));
  }

  private static void add(Ranked ranked, Map<Object, Totals> all) {
    HeldBack item = ranked.item();
    HeldBack.Count forecast = requireNonNull(item.forecast());
    PeerGroup group = item.group();
    for (Row row :
        List.of(
            new Row(ALL, ALL),
            new Row(DECILE, StringUtils.leftPad(Integer.toString(ranked.decile()), 2, '0')),
            new Row(
                CLASS,
                (group.assetClass() == null ? "" : group.assetClass() + " / ")
                    + group.component()))) {
      Peers peers = new Peers(row, group, forecast.doubt());
      Totals totals = all.computeIfAbsent(peers, absent -> Totals.none(peers));
      totals.add(Sum.ITEMS, 1);
      totals.add(Sum.OBSERVED, (double) item.since().failures());
      totals.add(Sum.MEAN, forecast.mean());
      totals.add(Sum.VARIANCE, forecast.variance());
      totals.add(Sum.BY_SHAPE, forecast.byShape());
      totals.add(Sum.MEAN_YEARS, forecast.mean() * forecast.years());
      totals.add(Sum.BASELINE, item.baseline());
      totals.add(Sum.DEVIANCE, Deviance.poisson(item.since().failures(), forecast.mean()));
      totals.add(Sum.BASELINE_DEVIANCE, Deviance.poisson(item.since().failures(), item.baseline()));
      totals.add(Sum.FAILED, item.failedCheck() ? 1 : 0);
      totals.add(Sum.UNCHECKED, item.unchecked() ? 1 : 0);
    }
  }

  private static Totals withSharedDoubt(Totals totals) {
    SharedDoubt doubt = totals.peers().doubt();
    double mean = totals.get(Sum.MEAN);
    double years = mean > 0 ? totals.get(Sum.MEAN_YEARS) / mean : 0;
    double chance = totals.get(Sum.VARIANCE);
    double shared = SHARED_SWING * doubt.swings().ofLevel(mean, 0, years);
    totals.add(
        Sum.VARIANCE,
        doubt.variance(mean, chance, totals.get(Sum.BY_SHAPE), 0, years) - chance - shared);
    totals.add(Sum.SWING, Math.sqrt(shared));
    return totals;
  }

  private static Score score(Totals all) {
    Bounds bounds =
        new ForecastTotal(
                all.get(Sum.MEAN), all.get(Sum.VARIANCE) + Math.pow(all.get(Sum.SWING), 2))
            .bounds();
    Row row = all.peers().row();
    return new Score(
        row.grouping(),
        row.name(),
        (long) all.get(Sum.ITEMS),
        (long) all.get(Sum.OBSERVED),
        new Score.Forecasts(
            all.get(Sum.MEAN),
            bounds.low(),
            bounds.high(),
            all.get(Sum.BASELINE),
            all.get(Sum.DEVIANCE),
            all.get(Sum.BASELINE_DEVIANCE)),
        (long) all.get(Sum.FAILED),
        (long) all.get(Sum.UNCHECKED));
  }
}
