package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.life.Life;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.repair.RepairModel;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Adds an item's events under one known life to monthly sums, with squares in the place of the
 * variance.
 *
 * <p>A failure comes when the hazard lived through passes an exponential draw. The path with no
 * failure is lived once, and weighted by its chance. Every other is made to fail, so that a rare
 * failure needs no more paths than a common one.
 */
final class FuturePaths {
  // One life of a wide belief can fail without end.
  private static final int MOST_EVENTS = 100_000;
  // A path lives through this much hazard without a failure three times in ten million.
  private static final double MOST_HAZARD = 15;

  private final BoundedHazard hazard;
  private final Simulation.Subject item;
  private final RepairModel repair;
  private final @Nullable PlannedWork work;
  private final boolean restartsAtFailure;
  private final boolean unseen;
  private final MonthlySums sums;
  private final UniformRandomProvider random;
  private final double[] knownAges = {Double.NaN, Double.NaN, Double.NaN};
  private final double[] knownHazards = new double[3];
  private final List<Stretch> withoutFailure = new ArrayList<>();

  private double chanceOfFailure;
  private double now;
  private double age;
  private double atLastRepair;
  private int services;
  private double untilDue;

  /** Where the path with no failure stands at the start, and after each planned job. */
  private record Stretch(
      double now,
      double age,
      double atLastRepair,
      int services,
      double untilDue,
      double gathered) {}

  FuturePaths(
      Life life,
      Simulation.Subject item,
      @Nullable PlannedWork work,
      MonthlySums sums,
      UniformRandomProvider random) {
    this.hazard = new BoundedHazard(life, item.oldestSeen(), item.model().repairModel());
    this.item = item;
    this.repair = item.model().repairModel();
    this.work = work;
    this.restartsAtFailure = work != null && work.restartsAtFailure();
    this.unseen = work != null && work.practice().policy() == PolicyName.FAILURE_FINDING;
    this.sums = sums;
    this.random = random;
  }

  /** Lives the path with no failure, for that many paths that are to branch from it. */
  void start(double startAge, @Nullable Double firstH, int paths) {
    double waited = work != null && work.goesByAge() ? startAge : item.standing().sinceRenewal();
    resume(
        new Stretch(
            0,
            startAge,
            startAge,
            item.standing().services(),
            firstH != null ? firstH : remaining(waited),
            0));
    withoutFailure.clear();
    sums.startPath();
    double gathered = 0;
    while (now < sums.horizon() && gathered < MOST_HAZARD && withoutFailure.size() < MOST_EVENTS) {
      withoutFailure.add(new Stretch(now, age, atLastRepair, services, untilDue, gathered));
      gathered += ahead();
      doPlannedWork(now + untilDue < sums.horizon() ? paths * Math.exp(-gathered) : 0);
    }
    chanceOfFailure = -Math.expm1(-gathered);
  }

  /** Lives one path that fails, with its first failures at the quantiles {@code luck}. */
  void branch(double[] luck, double shapeScore) {
    if (!(chanceOfFailure > 0)) {
      return;
    }
    double first = -Math.log1p(-luck[0] * chanceOfFailure);
    int stretch = 0;
    while (stretch + 1 < withoutFailure.size()
        && withoutFailure.get(stretch + 1).gathered() <= first) {
      stretch++;
    }
    resume(withoutFailure.get(stretch));
    sums.startPath();
    double untilFailure = first - withoutFailure.get(stretch).gathered();
    int failures = 0;
    for (int event = 0; event < MOST_EVENTS && now < sums.horizon(); event++) {
      double ahead = failures == 0 ? Double.POSITIVE_INFINITY : ahead();
      if (ahead <= untilFailure) {
        untilFailure -= ahead;
        doPlannedWork(chanceOfFailure);
      } else {
        fail(untilFailure, shapeScore);
        failures++;
        untilFailure =
            -Math.log(1 - (failures < luck.length ? luck[failures] : random.nextDouble()));
      }
    }
  }

  private void resume(Stretch stretch) {
    now = stretch.now();
    age = stretch.age();
    atLastRepair = stretch.atLastRepair();
    services = stretch.services();
    untilDue = stretch.untilDue();
  }

  /** Returns the hazard until the next planned job; infinite for an item too old to be alive. */
  private double ahead() {
    double ahead =
        factor()
            * (cumulative(age == 0 ? 1 : 2, age + Math.min(untilDue, sums.horizon())) - lived());
    return Double.isNaN(ahead) ? Double.POSITIVE_INFINITY : ahead;
  }

  private void doPlannedWork(double weight) {
    now += untilDue;
    services = work != null && services + 1 < work.practice().rule().periods() ? services + 1 : 0;
    age = unseen ? age + untilDue : 0;
    atLastRepair = 0;
    untilDue = remaining(0);
    sums.job(now, !unseen && services == 0, weight);
  }

  private void fail(double afterHazard, double shapeScore) {
    double lived = lived();
    double spell =
        Double.isFinite(lived)
            ? Roots.clamp(hazard.ageAt(lived + afterHazard / factor()) - age, 0, untilDue)
            : 0;
    now += spell;
    sums.failure(now, chanceOfFailure, shapeScore);
    untilDue = restartsAtFailure ? remaining(0) : untilDue - spell;
    double undone = repair.kind() == RepairModel.Kind.KIJIMA1 ? atLastRepair : 0;
    age = repair.afterRepair(undone, age + spell - undone);
    atLastRepair = age;

    // No other failure is seen while this one is hidden, or while it would pass for a follow-up.
    double blind = unseen ? untilDue : Math.min(item.mergedH(), untilDue);
    if (unseen) {
      sums.down(now, now + blind, chanceOfFailure);
    }
    now += blind;
    age += unseen ? 0 : blind;
    untilDue -= blind;
  }

  private double remaining(double waited) {
    return work == null ? Double.POSITIVE_INFINITY : work.remaining(waited, random);
  }

  private double factor() {
    return services == 0 ? 1 : Math.exp(repair.logFactor(services));
  }

  private double lived() {
    return age == 0 ? 0 : cumulative(0, age);
  }

  // The same three ages come up on nearly every path: today's, the first due, and the interval.
  private double cumulative(int slot, double at) {
    if (knownAges[slot] != at) {
      knownAges[slot] = at;
      knownHazards[slot] = hazard.cumulative(at);
    }
    return knownHazards[slot];
  }
}
