package dev.mainstay.core.internal.fit;

import static java.util.Objects.requireNonNullElseGet;

import dev.mainstay.core.internal.calendar.Months;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.RiskPeriod;
import dev.mainstay.core.life.UnknownAge;
import dev.mainstay.core.numeric.Roots;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects {@link ItemSpells}. Ages are counted from the location, before which nothing fails. */
final class ItemSpellsBuilder {
  // Where months weigh differently, a period is cut at each age that is a power of this. The cuts
  // are the same for all periods, so they add few distinct ages, however many months there are.
  private static final double LOG_CUT_RATIO = Math.log(2) / 2;
  private static final double[] CUTS =
      IntStream.range(0, 64).mapToDouble(cut -> Math.exp(cut * LOG_CUT_RATIO)).toArray();

  // Past this many distinct ages, each is shared between its two neighbours on a grid. The error
  // is of the second order in the step: under 0.1 in the log-likelihood of 50,000 spells.
  private static final int MOST_EXACT_AGES = 5000;
  private static final double GRID_STEP = 0.0015;

  private final List<String> factors;
  private final double location;
  private final List<ItemSpells.Term> others = new ArrayList<>(1);
  private final List<Age> ages = new ArrayList<>();
  private double @Nullable [] atCuts;
  private double lastAge = Double.NaN;
  private double constant;

  /** What happened at one age. */
  private static final class Age {
    final double log;
    double weight;
    double failures;
    int mode = -1;

    Age(double log) {
      this.log = log;
    }
  }

  ItemSpellsBuilder(List<String> factors, double location) {
    this.factors = factors;
    this.location = location;
  }

  void add(Lifetime life, int mode) {
    double count = (double) life.count();
    if (life.isIntervalCensored() && life.time() > location) {
      atRisk(life.entry(), life.lastWorking(), count);
      others.add(
          new ItemSpells.Between(
              Math.log(Math.max(0, life.lastWorking() - location)),
              Math.log(life.time() - location),
              count));
    } else {
      atRisk(life.entry(), life.time(), count);
      fail(life.time(), life.failed() ? count : 0, mode, 0);
    }
  }

  void add(RiskPeriod period, int mode) {
    add(
        period,
        mode,
        period.logFactor() == 0 ? 1 : Math.exp(period.logFactor()),
        1,
        period.logFactor());
  }

  /** Adds a period that ran between two plant times. */
  void add(RiskPeriod period, int mode, MonthlyWeights weights, double from, double until) {
    double factor = period.logFactor() == 0 ? 1 : Math.exp(period.logFactor());
    double logFactor = period.failed() ? period.logFactor() + weights.logFactorAt(until) : 0;
    if (period.unknown() != null || location > 0 || until - from < Months.SECONDS) {
      add(
          period,
          mode,
          factor * weights.exposure(from, until),
          weights.evidenceAt(until),
          logFactor);
      return;
    }
    double secondsAnHour = (until - from) / (period.time() - period.entry());
    double youngest = period.entry() + Months.SECONDS / 2 / secondsAnHour;
    atCuts = requireNonNullElseGet(atCuts, () -> new double[CUTS.length]);
    double time = from;
    int below = -1;
    for (int cut = (int) Roots.clamp(Math.ceil(Math.log(youngest) / LOG_CUT_RATIO), 0, CUTS.length);
        ;
        cut++) {
      boolean last = cut == CUTS.length || CUTS[cut] >= period.time();
      double next = last ? until : from + (CUTS[cut] - period.entry()) * secondsAnHour;
      double weight = factor * weights.exposure(time, next);
      if (below >= 0) {
        atCuts[below] -= weight;
      } else if (period.entry() > 0) {
        at(period.entry()).weight -= weight;
      }
      if (last) {
        at(period.time()).weight += weight;
        break;
      }
      atCuts[cut] += weight;
      below = cut;
      time = next;
    }
    fail(period.time(), period.failed() ? weights.evidenceAt(until) : 0, mode, logFactor);
  }

  private void add(RiskPeriod period, int mode, double weight, double evidence, double logFactor) {
    UnknownAge unknown = period.unknown();
    double failures = period.failed() ? evidence : 0;
    if (unknown == null || location > 0) {
      atRisk(period.entry(), period.time(), weight);
      fail(period.time(), failures, mode, logFactor);
      return;
    }
    others.add(ItemSpells.OfUnknownAge.of(unknown, period.time(), weight, failures));
    if (period.entry() > 0) {
      others.add(ItemSpells.OfUnknownAge.of(unknown, period.entry(), -weight, 0));
    }
    constant += failures * logFactor;
  }

  private void atRisk(double entry, double time, double weight) {
    if (time > entry && time > location) {
      if (entry > location) {
        at(entry).weight -= weight;
      }
      at(time).weight += weight;
    }
  }

  private void fail(double time, double count, int mode, double logFactor) {
    if (count > 0 && time <= location) {
      constant = Double.NEGATIVE_INFINITY;
    } else if (count > 0) {
      if (time == lastAge && at(time).failures > 0 && at(time).mode != mode) {
        lastAge = Double.NaN;
      }
      Age age = at(time);
      age.failures += count;
      age.mode = mode;
      constant += count * (logFactor - age.log);
    }
  }

  // A repair that leaves the age as it was starts the next period where the last one ended.
  private Age at(double age) {
    if (age != lastAge) {
      ages.add(new Age(Math.log(age - location)));
      lastAge = age;
    }
    return ages.get(ages.size() - 1);
  }

  ItemSpells build() {
    for (int cut = 0; atCuts != null && cut < CUTS.length; cut++) {
      if (atCuts[cut] != 0) {
        at(CUTS[cut]).weight += atCuts[cut];
      }
    }
    List<Age> kept = ages.size() > MOST_EXACT_AGES ? onGrid() : ages;
    ItemSpells spells =
        new ItemSpells(
            factors,
            new double[kept.size()],
            new double[kept.size()],
            new double[kept.size()],
            new int[kept.size()],
            others,
            constant);
    for (int i = 0; i < kept.size(); i++) {
      spells.logAges()[i] = kept.get(i).log;
      spells.weights()[i] = kept.get(i).weight;
      spells.failures()[i] = kept.get(i).failures;
      spells.modes()[i] = kept.get(i).mode;
    }
    return spells;
  }

  private List<Age> onGrid() {
    Map<List<Long>, Age> grid = new LinkedHashMap<>();
    for (Age age : ages) {
      long below = (long) Math.floor(age.log / GRID_STEP);
      for (long node = below; node <= below + 1; node++) {
        double share = 1 - Math.abs(age.log / GRID_STEP - (double) node);
        Age near =
            grid.computeIfAbsent(
                List.of(node, (long) age.mode), key -> new Age((double) key.get(0) * GRID_STEP));
        near.weight += share * age.weight;
        near.failures += share * age.failures;
        near.mode = age.mode;
      }
    }
    return List.copyOf(grid.values());
  }
}
