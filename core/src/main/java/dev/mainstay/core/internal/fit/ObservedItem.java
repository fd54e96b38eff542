package dev.mainstay.core.internal.fit;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.law.ItemTraits;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.RiskPeriod;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.repair.AgeWalk;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.repair.UnseenPast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A member under one repair model: the periods in which it was at risk, with their dates and modes.
 */
final class ObservedItem {
  // Sums of the same hours in another order differ by this share.
  private static final double ROUNDING = 1e-9;

  final Member member;
  final List<RiskPeriod> periods = new ArrayList<>();
  final AgeWalk.End end;

  /** The operating hours up to the end of each step. */
  private final double[] clocks;

  /**
   * Walks a member's timeline.
   *
   * @param comparably whether to leave out what a renewal model could not use
   */
  ObservedItem(Member member, RepairModel repair, UnseenPast past, boolean comparably) {
    this.member = member;
    Timeline timeline = member.history().timeline();
    this.end =
        new AgeWalk(repair, timeline, past, member.history().recording())
            .run(comparably || repair.kind() != RepairModel.Kind.POWER_LAW, periods::add);
    this.clocks = timeline.hours().clone();
    for (int step = 1; step < clocks.length; step++) {
      clocks[step] += clocks[step - 1];
    }
  }

  List<Lifetime> lifetimes() {
    return member.history().lifetimes();
  }

  boolean isDated() {
    return member.history().recording() != null;
  }

  /** Returns the plant time at which a period began. */
  double start(RiskPeriod period) {
    return Math.min(
        end(period), time(period.clock(), stepAt(period.clock() * (1 + ROUNDING) + ROUNDING)));
  }

  double end(RiskPeriod period) {
    return time(period.clockAtEnd(), lastStep(period));
  }

  private int lastStep(RiskPeriod period) {
    return stepAt(period.clockAtEnd() * (1 - ROUNDING));
  }

  private int stepAt(double clock) {
    int found = Arrays.binarySearch(clocks, clock);
    return Math.min(clocks.length - 1, found >= 0 ? found : -found - 1);
  }

  private double time(double clock, int step) {
    Recording recording = requireNonNull(member.history().recording());
    double hours = member.history().timeline().hours()[step];
    double left = hours > 0 ? Roots.clamp((clocks[step] - clock) / hours, 0, 1) : 0;
    return recording.ends()[step] - left * (recording.ends()[step] - recording.starts()[step]);
  }

  /** Returns the mode of a period's failure: that of the outage's first order that has one. */
  String modeOf(RiskPeriod period) {
    List<ItemTraits.CodedFailure> coded = member.traits().failures();
    Recording recording = member.history().recording();
    if (coded.isEmpty() || recording == null || !period.failed()) {
      return "";
    }
    int step = lastStep(period);
    double stopped = recording.ends()[step];
    double restarted =
        step + 1 < clocks.length ? Math.max(stopped, recording.starts()[step + 1]) : stopped;
    // No order equals the key, so the search ends at the first that starts at or after the stop.
    int next =
        -1
            - Collections.binarySearch(
                coded,
                new ItemTraits.CodedFailure((long) stopped, ""),
                (order, key) -> order.start() < key.start() ? -1 : 1);
    return next < coded.size() && (double) coded.get(next).start() <= restarted
        ? coded.get(next).mode()
        : "";
  }

  /** Returns a lifetime's mode and factors. */
  ItemTraits.OfLifetime traitsOf(int lifetime) {
    ItemTraits traits = member.traits();
    return lifetime < traits.lifetimes().size()
        ? traits.lifetimes().get(lifetime)
        : new ItemTraits.OfLifetime("", traits.factors());
  }

  /** Counts its failures of known age by their mode, where they have one. */
  void countModes(Map<String, Double> counts) {
    for (RiskPeriod period :
        member.traits().failures().isEmpty() ? List.<RiskPeriod>of() : periods) {
      if (period.failed() && period.unknown() == null && period.time() > 0) {
        counts.merge(modeOf(period), 1.0, Double::sum);
      }
    }
    for (int i = 0; i < member.traits().lifetimes().size(); i++) {
      Lifetime life = lifetimes().get(i);
      if (life.failed() && !life.isIntervalCensored()) {
        counts.merge(traitsOf(i).mode(), (double) life.count(), Double::sum);
      }
    }
    counts.remove("");
  }

  /** Returns its spells, apart for each set of factors that they have. */
  List<ItemSpells> spells(FailureModes modes, MonthlyWeights weights, double location) {
    Map<List<String>, ItemSpellsBuilder> byFactors = new LinkedHashMap<>(2);
    if (!periods.isEmpty()) {
      ItemSpellsBuilder own = new ItemSpellsBuilder(member.traits().factors(), location);
      byFactors.put(member.traits().factors(), own);
      for (RiskPeriod period : periods) {
        int mode = modes.indexOf(modeOf(period));
        if (weights.areEqual() || !isDated()) {
          own.add(period, mode);
        } else {
          own.add(period, mode, weights, start(period), end(period));
        }
      }
    }
    for (int i = 0; i < lifetimes().size(); i++) {
      ItemTraits.OfLifetime own = traitsOf(i);
      byFactors
          .computeIfAbsent(own.factors(), factors -> new ItemSpellsBuilder(factors, location))
          .add(lifetimes().get(i), modes.indexOf(own.mode()));
    }
    List<ItemSpells> spells = new ArrayList<>(byFactors.size());
    byFactors.values().forEach(builder -> spells.add(builder.build()));
    return spells;
  }

  /** Returns what some items add up to, with their spells of unknown age. */
  static Spells.Totals totals(List<ObservedItem> items) {
    long failures = 0;
    long censored = 0;
    double exposure = 0;
    double oldest = 0;
    for (ObservedItem item : items) {
      for (RiskPeriod period : item.periods) {
        failures += period.failed() ? 1 : 0;
        censored += period.failed() ? 0 : 1;
        exposure += period.time() - period.entry();
        oldest = Math.max(oldest, period.time());
      }
      for (Lifetime life : item.lifetimes()) {
        failures += life.failed() ? life.count() : 0;
        censored += life.failed() ? 0 : life.count();
        exposure += (life.time() - life.entry()) * (double) life.count();
        oldest = Math.max(oldest, life.time());
      }
    }
    return new Spells.Totals(failures, censored, exposure, oldest);
  }
}
