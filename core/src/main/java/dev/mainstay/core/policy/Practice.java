package dev.mainstay.core.policy;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.KaplanMeier;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What is done today, where it is more than running to failure. */
public record Practice(PolicyName policy, Rule rule) {
  private static final int LEAST_EVENTS = 3;

  /** How often planned work comes, and the interquartile range of that as a share of it. */
  private record Rhythm(double median, double scatter) {}

  /**
   * Reads the practice from histories: the median time to planned work, by Kaplan-Meier, so that
   * parts that failed first do not shorten it. There is none if fewer than half ever get any. It is
   * taken to be by the calendar if that makes it clearly more regular than by age.
   */
  public static Optional<Practice> seenIn(List<Timeline> timelines, RepairModel repair) {
    if (repair.ageing() != null) {
      Optional<Practice> serviced = serviced(timelines);
      if (serviced.isPresent()) {
        return serviced;
      }
    }
    Optional<Rhythm> calendar = rhythm(timelines, false, false);
    if (repair.repair() != Repair.REPLACE) {
      return calendar.map(rhythm -> every(PolicyName.MINIMAL_REPAIR, rhythm));
    }
    return rhythm(timelines, true, false)
        .map(
            age ->
                calendar
                    .filter(fixed -> fixed.scatter() < age.scatter() / 2)
                    .map(fixed -> every(PolicyName.BLOCK, fixed))
                    .orElse(every(PolicyName.AGE, age)));
  }

  /**
   * Returns the most that the planned work itself costs an hour: what it would if nothing failed.
   */
  public double spending(Costs costs) {
    double services = (rule.periods() - 1) * requireNonNullElse(costs.service(), 0.0);
    return (costs.renewal() + services) / (rule.periods() * rule.interval());
  }

  // Overhauls too rare to show a rhythm are taken to come as soon as the longest record allows.
  private static Optional<Practice> serviced(List<Timeline> timelines) {
    return rhythm(timelines, false, true)
        .map(
            stops -> {
              double longest =
                  timelines.stream().mapToDouble(Timeline::observedHours).max().orElse(0);
              double periods =
                  rhythm(timelines, false, false)
                      .map(overhauls -> Math.rint(overhauls.median() / stops.median()))
                      .orElse(Math.ceil(longest / stops.median()));
              return new Practice(
                  PolicyName.IMPERFECT, new Rule(stops.median(), (int) Math.max(1, periods)));
            });
  }

  private static Practice every(PolicyName policy, Rhythm rhythm) {
    return new Practice(policy, Rule.every(rhythm.median()));
  }

  private static Optional<Rhythm> rhythm(
      List<Timeline> timelines, boolean failuresRestart, boolean servicesCount) {
    List<Lifetime> waits = new ArrayList<>();
    int events = 0;
    for (Timeline timeline : timelines) {
      double wait = 0;
      boolean whole = timeline.entryAge() == 0;
      for (int step = 0; step < timeline.steps(); step++) {
        Timeline.Mark mark = timeline.mark(step);
        boolean planned =
            mark == Timeline.Mark.RENEWAL || (servicesCount && mark == Timeline.Mark.SERVICE);
        wait += timeline.hours()[step];
        if (planned
            || (failuresRestart && mark == Timeline.Mark.FAILURE)
            || step == timeline.steps() - 1) {
          if (wait > 0) {
            waits.add(new Lifetime(wait, planned && whole, 0, wait, 1));
            events += planned && whole ? 1 : 0;
          }
          wait = 0;
          whole = true;
        }
      }
    }
    if (events < LEAST_EVENTS) {
      return Optional.empty();
    }
    KaplanMeier curve = KaplanMeier.of(waits);
    double median = curve.quantile(0.5);
    return Double.isFinite(median)
        ? Optional.of(new Rhythm(median, (curve.quantile(0.75) - curve.quantile(0.25)) / median))
        : Optional.empty();
  }
}
