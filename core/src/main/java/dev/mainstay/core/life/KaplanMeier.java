package dev.mainstay.core.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The share failed by each age, with no model. It allows for suspensions and late entry, and is
 * conditional on surviving to the earliest entry. An interval-censored failure counts at its end.
 */
public record KaplanMeier(List<Step> steps) {
  /** The share failed just before and just after an age at which something failed. */
  public record Step(double age, double before, double after) {
    /** Returns the middle of the step, which is where a probability plot puts it. */
    public double plottingPosition() {
      return (before + after) / 2;
    }
  }

  public static KaplanMeier of(List<Lifetime> lifetimes) {
    List<Lifetime> leaving = new ArrayList<>(lifetimes);
    leaving.sort(Lifetime.BY_AGE);
    List<Lifetime> entering = new ArrayList<>(lifetimes);
    entering.sort(Comparator.comparingDouble(Lifetime::entry));
    List<Step> steps = new ArrayList<>();
    double surviving = 1;
    long atRisk = 0;
    int entered = 0;
    int left = 0;
    while (left < leaving.size()) {
      double age = leaving.get(left).time();
      while (entered < entering.size() && entering.get(entered).entry() < age) {
        atRisk += entering.get(entered++).count();
      }
      long failures = 0;
      long departures = 0;
      for (; left < leaving.size() && leaving.get(left).time() == age; left++) {
        departures += leaving.get(left).count();
        failures += leaving.get(left).failed() ? leaving.get(left).count() : 0;
      }
      if (failures > 0) {
        double before = surviving;
        surviving *= 1 - (double) failures / (double) atRisk;
        steps.add(new Step(age, 1 - before, 1 - surviving));
      }
      atRisk -= departures;
    }
    return new KaplanMeier(steps);
  }

  /** Returns the first age by which that share has failed; infinite if it never has. */
  public double quantile(double share) {
    for (Step step : steps) {
      if (step.after() >= share) {
        return step.age();
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
