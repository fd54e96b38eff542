package dev.mainstay.jobs.actuals;

import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The record of some items by calendar month, or of one item by calendar year. Periods count back
 * from the last, so records of any length add up.
 *
 * @param sums each period's amounts in turn, the latest period first
 */
public record ActualTotals(Actual.Subject subject, ExactSums sums) {
  /** Those of the fleet, each site, each peer group and the few worst items. */
  public static final Table<ActualTotals> TABLE =
      Table.stage("monthly_totals", 1, ActualTotals.class);

  static final int AMOUNTS = Amount.values().length;

  private static final Comparator<ActualTotals> WORST_FIRST =
      Comparator.comparingDouble(
              (ActualTotals each) -> -each.sum(Amount.FAILURES, 0, each.recent()))
          .thenComparingDouble(each -> -each.sum(Amount.COST, 0, each.recent()))
          .thenComparing(each -> each.subject().toString());

  /** What is added up. */
  public enum Amount {
    OPERATING_H,
    FAILURES,
    PLANNED_JOBS,
    /** The planned jobs that renew or service, and so follow an interval that the plan sets. */
    RENEWALS,
    DOWNTIME_H,
    /** The failures whose outage is recorded. */
    REPAIRS,
    REPAIR_H,
    COST,
    /** The events that record a cost. */
    COSTED
  }

  /**
   * Returns the totals of each of a peer group's items, and theirs for each site that they stand
   * at.
   */
  public static List<ActualTotals> of(List<Item> items, LocalDate asOf) {
    RecordMonths periods = new RecordMonths(asOf);
    List<ActualTotals> totals = new ArrayList<>();
    Map<Actual.Subject, ActualTotals> bySite = new LinkedHashMap<>();
    for (Item item : items) {
      double[] months = periods.of(item);
      if (months.length == 0) {
        continue;
      }
      ItemProfile profile = item.profile();
      ActualTotals own =
          none(
              new Actual.Subject(
                  Actual.Scope.ITEM,
                  profile.site(),
                  profile.assetClass(),
                  profile.key().assetId(),
                  profile.key().component()),
              periods.yearOf(months.length / AMOUNTS - 1) + 1);
      ActualTotals shared =
          bySite.compute(
              new Actual.Subject(
                  Actual.Scope.CLASS,
                  profile.site(),
                  profile.assetClass(),
                  null,
                  ItemKey.partOf(profile.key().component())),
              (subject, was) ->
                  was == null
                      ? none(subject, months.length / AMOUNTS)
                      : was.reaching(months.length / AMOUNTS));
      for (int i = 0; i < months.length; i++) {
        if (months[i] != 0) {
          shared.sums.add(i, months[i]);
          own.sums.add(AMOUNTS * periods.yearOf(i / AMOUNTS) + i % AMOUNTS, months[i]);
        }
      }
      totals.add(own);
    }
    totals.addAll(bySite.values());
    return totals;
  }

  static ActualTotals none(Actual.Subject subject, int periods) {
    return new ActualTotals(subject, ExactSums.zeros(AMOUNTS * periods));
  }

  private ActualTotals reaching(int periods) {
    return periods <= periods()
        ? this
        : new ActualTotals(
            subject,
            new ExactSums(
                Arrays.copyOf(sums.wholes(), AMOUNTS * periods),
                Arrays.copyOf(sums.fractions(), AMOUNTS * periods)));
  }

  /** Returns these with another's added, and may change these. */
  ActualTotals plus(ActualTotals other) {
    ActualTotals sum = reaching(other.periods());
    sum.sums.add(other.reaching(sum.periods()).sums);
    return sum;
  }

  /**
   * Returns how many of the latest periods count as recent: twelve months, or for an item this year
   * and the last.
   */
  public int recent() {
    return subject.scope() == Actual.Scope.ITEM ? 2 : 12;
  }

  /** Compares by recent failures, and then by recent cost. */
  public static int worstFirst(ActualTotals one, ActualTotals other) {
    return WORST_FIRST.compare(one, other);
  }

  public int periods() {
    return sums.wholes().length / AMOUNTS;
  }

  /** Returns an amount in the period that is so many before the last. */
  public double get(Amount amount, int ago) {
    return ago < periods() ? sums.get(at(amount, ago)) : 0;
  }

  /** Returns it over the periods from the later of two up to the earlier, which is left out. */
  public double sum(Amount amount, int fromAgo, int untilAgo) {
    double sum = 0;
    for (int ago = fromAgo; ago < untilAgo; ago++) {
      sum += get(amount, ago);
    }
    return sum;
  }

  @SuppressWarnings("EnumOrdinal") // Amounts are only ever added at the end.
  static int at(Amount amount, int ago) {
    return AMOUNTS * ago + amount.ordinal();
  }

  /** Returns the first day of the last month that has any of the record. */
  public static LocalDate lastMonth(LocalDate asOf) {
    return asOf.minusDays(1).withDayOfMonth(1);
  }

  /** Returns a row for each period in which anything ran or was done, the earliest first. */
  public List<Actual> rows(LocalDate asOf) {
    LocalDate last = lastMonth(asOf);
    List<Actual> rows = new ArrayList<>();
    for (int ago = periods() - 1; ago >= 0; ago--) {
      if (get(Amount.OPERATING_H, ago)
              + get(Amount.FAILURES, ago)
              + get(Amount.PLANNED_JOBS, ago)
              + get(Amount.COSTED, ago)
          > 0) {
        rows.add(
            over(
                subject.scope() == Actual.Scope.ITEM
                    ? last.withDayOfYear(1).minusYears(ago)
                    : last.minusMonths(ago),
                ago,
                ago + 1));
      }
    }
    return rows;
  }

  /** Returns some periods as one row, under that date. */
  public Actual over(LocalDate period, int fromAgo, int untilAgo) {
    double[] in = new double[AMOUNTS];
    for (int i = AMOUNTS * fromAgo; i < AMOUNTS * Math.min(untilAgo, periods()); i++) {
      in[i % AMOUNTS] += sums.get(i);
    }
    double hours = in[at(Amount.OPERATING_H, 0)];
    double failures = in[at(Amount.FAILURES, 0)];
    double repairs = in[at(Amount.REPAIRS, 0)];
    double downtime = in[at(Amount.DOWNTIME_H, 0)];
    long jobs = (long) in[at(Amount.PLANNED_JOBS, 0)];
    // Where no order says how long it took or what it cost, the amount is unknown and not 0.
    boolean timed = repairs > 0 || failures == 0;
    boolean costed = in[at(Amount.COSTED, 0)] > 0 || (failures == 0 && jobs == 0);
    return new Actual(
        period,
        subject,
        new Actual.Counts(
            (long) failures,
            jobs,
            hours,
            timed ? downtime : null,
            costed ? in[at(Amount.COST, 0)] : null),
        new Actual.Ratios(
            failures > 0 && hours > 0 ? hours / failures : null,
            repairs > 0 ? in[at(Amount.REPAIR_H, 0)] / repairs : null,
            timed && hours > 0 ? hours / (hours + downtime) : null));
  }
}
