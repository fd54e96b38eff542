package dev.mainstay.core.internal.forecast;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The waits for a planned renewal that ran after some time, as lives that such a renewal ends.
 *
 * @param longestOpen of those that were still going on when the record ended
 */
record Waits(PolicyName policy, List<Lifetime> all, double longestOpen) {
  private static final int LEAST_JOBS = 3;
  // Past these, a few waits would pass for bursts or for clockwork.
  private static final Bounds SHAPES = new Bounds(0.7, 8);
  // Work whose median wait is this far past any that was seen is no practice.
  private static final double MOST_EXTRAPOLATED = 3;

  /** Work that scatters, and how well it explains the waits. */
  record Fitted(PlannedWork work, double logLikelihood) {}

  static Waits of(List<History> histories, double from, PolicyName policy) {
    List<Lifetime> waits = new ArrayList<>();
    double longestOpen = 0;
    for (History history : histories) {
      Timeline timeline = history.timeline();
      double wait = 0;
      double entry = 0;
      for (int step = 0; step < timeline.steps(); step++) {
        Timeline.Mark mark = timeline.mark(step);
        double hours = mark == Timeline.Mark.GAP ? 0 : timeline.hours()[step];
        boolean last = step == timeline.steps() - 1;
        wait += hours;
        entry += (1 - shareSince(from, history, step)) * hours;
        if (last
            || mark == Timeline.Mark.RENEWAL
            || mark == Timeline.Mark.END
            || (mark == Timeline.Mark.FAILURE && policy == PolicyName.AGE)) {
          if (wait > entry * (1 + 1e-9)) {
            waits.add(new Lifetime(wait, mark == Timeline.Mark.RENEWAL, entry, wait, 1));
          }
          longestOpen = last ? Math.max(longestOpen, wait) : longestOpen;
          wait = 0;
          entry = 0;
        }
      }
    }
    return new Waits(policy, waits, longestOpen);
  }

  /** Returns the share of a step that ran after a time; all of one that has no dates. */
  static double shareSince(double time, History history, int step) {
    Recording recording = history.recording();
    if (recording == null || recording.starts()[step] >= time) {
      return 1;
    }
    double end = recording.ends()[step];
    return end <= time ? 0 : (end - time) / (end - recording.starts()[step]);
  }

  /** Returns the share of the ended waits that are near an interval; 0 if none has ended. */
  double shareNear(double interval, double tolerance) {
    int ended = 0;
    int near = 0;
    for (Lifetime wait : all) {
      ended += wait.failed() ? 1 : 0;
      near += wait.failed() && Math.abs(wait.time() / interval - 1) <= tolerance ? 1 : 0;
    }
    return near / Math.max(1.0, ended);
  }

  /** Fits a Weibull to the waits. It then expects as many jobs as there were. */
  Optional<Fitted> scattered() {
    if (jobs() < LEAST_JOBS) {
      return Optional.empty();
    }
    Spells spells = Spells.of(all);
    double shape =
        Roots.clamp(
            MaximumLikelihood.of(spells).map(fit -> fit.life().shape()).orElse(1.0),
            SHAPES.low(),
            SHAPES.high());
    return MaximumLikelihood.withShape(spells, shape)
        .filter(fit -> fit.life().quantile(0.5) <= MOST_EXTRAPOLATED * spells.totals().oldest())
        .map(
            fit ->
                new Fitted(
                    new PlannedWork(
                        new Practice(policy, Rule.every(fit.life().quantile(0.5))), shape),
                    fit.logLikelihood()));
  }

  /**
   * Returns a group's scattered work at the pace of these waits, with the group's pace worth that
   * many jobs.
   */
  PlannedWork adapted(PlannedWork shared, double priorJobs) {
    double shape = requireNonNull(shared.shape());
    double median = shared.practice().rule().interval();
    double due = 0;
    for (Lifetime wait : all) {
      due +=
          Math.log(2)
              * (Math.pow(wait.time() / median, shape) - Math.pow(wait.entry() / median, shape));
    }
    return new PlannedWork(
        new Practice(
            policy,
            Rule.every(
                median * Math.pow((priorJobs + due) / (priorJobs + (double) jobs()), 1 / shape))),
        shape);
  }

  private long jobs() {
    return all.stream().filter(Lifetime::failed).count();
  }
}
