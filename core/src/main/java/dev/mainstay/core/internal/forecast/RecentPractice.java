package dev.mainstay.core.internal.forecast;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planned work that a peer group has had of late, with its scatter. */
public final class RecentPractice {
  private static final int LEAST_JOBS = 3;
  // The window holds about this many of a group's jobs, two of its usual waits, and a year.
  private static final int ENOUGH_JOBS = 12;
  private static final int WAITS_IN_A_WINDOW = 2;
  // Work is on time if half of its waits are this near the median.
  private static final double ON_TIME = 0.12;
  // An item that has outrun its group's interval this far is evidently not on it.
  private static final double OUTRUN = 2;
  // The group's rate counts as this many of an item's own jobs.
  private static final double PRIOR_JOBS = 3;

  private final RepairModel repair;
  private final double from;
  private final @Nullable PlannedWork shared;
  private final Jobs all;

  /** Some planned jobs, and the operating hours in which they came. */
  private record Jobs(double renewals, double services, double hours) {
    Jobs plus(Jobs other) {
      return new Jobs(renewals + other.renewals, services + other.services, hours + other.hours);
    }
  }

  private RecentPractice(List<History> histories, RepairModel repair, double from) {
    this.repair = repair;
    this.from = from;
    this.all = histories.stream().map(this::jobs).reduce(new Jobs(0, 0, 0), Jobs::plus);
    this.shared = all.renewals + all.services == 0 ? null : workIn(histories, from);
  }

  /** Reads the last part of the record that is long enough to show the practice. */
  public static RecentPractice of(List<History> histories, RepairModel repair) {
    return new RecentPractice(histories, repair, windowStart(histories, ENOUGH_JOBS));
  }

  /**
   * Reads the record from a time on, or from earlier where that is too short to show the practice.
   */
  public static RecentPractice since(long time, List<History> histories, RepairModel repair) {
    return new RecentPractice(
        histories, repair, Math.min((double) time, windowStart(histories, ENOUGH_JOBS)));
  }

  private static double windowStart(List<History> histories, int enoughJobs) {
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    double seconds = 0;
    long renewals = 0;
    for (History history : histories) {
      Recording recording = history.recording();
      if (recording != null && recording.starts().length > 0) {
        double end = recording.ends()[recording.ends().length - 1];
        first = Math.min(first, recording.starts()[0]);
        last = Math.max(last, end);
        seconds += end - recording.starts()[0];
        renewals += history.timeline().count(Timeline.Mark.RENEWAL);
      }
    }
    double length =
        Math.max(enoughJobs * (last - first), WAITS_IN_A_WINDOW * seconds) / (double) renewals;
    return renewals == 0
        ? Double.NEGATIVE_INFINITY
        : last - Math.max((double) PlantTime.YEAR, length);
  }

  private @Nullable PlannedWork workIn(List<History> histories, double start) {
    Optional<PlannedWork> regular = regularIn(histories, start);
    return regular.isPresent()
        ? regular.get()
        : Stream.of(PolicyName.AGE, PolicyName.BLOCK, PolicyName.MINIMAL_REPAIR)
            .filter(
                policy ->
                    (policy == PolicyName.MINIMAL_REPAIR) != (repair.repair() == Repair.REPLACE))
            .flatMap(policy -> Waits.of(histories, start, policy).scattered().stream())
            .max(Comparator.comparingDouble(Waits.Fitted::logLikelihood))
            .map(Waits.Fitted::work)
            .orElse(null);
  }

  private Optional<PlannedWork> regularIn(List<History> histories, double start) {
    return Practice.seenIn(
            histories.stream().map(history -> fromLastRenewalBefore(start, history)).toList(),
            repair)
        .filter(
            practice ->
                practice.policy() == PolicyName.IMPERFECT
                    || Waits.of(histories, start, practice.policy())
                            .shareNear(practice.rule().interval(), ON_TIME)
                        >= 0.5)
        .map(practice -> new PlannedWork(practice, null));
  }

  private static Timeline fromLastRenewalBefore(double time, History history) {
    Timeline timeline = history.timeline();
    Recording recording = history.recording();
    int first = 0;
    for (int step = 0;
        recording != null && step < timeline.steps() && recording.ends()[step] < time;
        step++) {
      first = timeline.mark(step) == Timeline.Mark.RENEWAL ? step + 1 : first;
    }
    return first == 0
        ? timeline
        : new Timeline(
            0,
            true,
            Arrays.copyOfRange(timeline.hours(), first, timeline.steps()),
            timeline.marks().substring(first));
  }

  /**
   * Returns a member's own practice where it clearly has one, or else its group's; null for none.
   */
  public @Nullable PlannedWork workOf(History history) {
    Timeline timeline = history.timeline();
    int jobs = timeline.count(Timeline.Mark.RENEWAL) + timeline.count(Timeline.Mark.SERVICE);
    Waits waits =
        Waits.of(
            List.of(history), from, shared == null ? PolicyName.BLOCK : shared.practice().policy());
    boolean onTime = shared != null && shared.shape() == null;
    if (jobs >= LEAST_JOBS
        && !(onTime
            && repair.ageing() == null
            && waits.shareNear(requireNonNull(shared).practice().rule().interval(), ON_TIME / 2)
                > 0.5)) {
      Optional<PlannedWork> own =
          regularIn(
              List.of(history), Math.min(from, windowStart(List.of(history), LEAST_JOBS + 1)));
      // A few scattered waits can lie close together by chance.
      if (own.isPresent()
          && (shared == null
              || onTime
              || waits.shareNear(own.get().practice().rule().interval(), ON_TIME / 2) > 0.75)) {
        return own.get();
      }
    }
    if (shared == null || !onTime) {
      return shared == null ? null : waits.adapted(shared, PRIOR_JOBS);
    }
    Rule rule = shared.practice().rule();
    return waits.longestOpen() > OUTRUN * rule.interval() * (jobs == 0 ? 1 : rule.periods())
        ? null
        : shared;
  }

  /** Returns what a member's books show of late, drawn towards its group's. */
  public Books booksOf(History history, double failuresPerH) {
    Jobs own = jobs(history);
    return new Books(
        failuresPerH,
        rate(own.renewals, own.hours, all.renewals),
        rate(own.services, own.hours, all.services),
        history.timeline().observedHours());
  }

  private double rate(double jobs, double hours, double ofAll) {
    return ofAll == 0 || all.hours == 0
        ? 0
        : (jobs + PRIOR_JOBS) / (hours + PRIOR_JOBS * all.hours / ofAll);
  }

  private Jobs jobs(History history) {
    Timeline timeline = history.timeline();
    double renewals = 0;
    double services = 0;
    double hours = 0;
    for (int step = 0; step < timeline.steps(); step++) {
      double share = Waits.shareSince(from, history, step);
      Timeline.Mark mark = timeline.mark(step);
      renewals += share > 0 && mark == Timeline.Mark.RENEWAL ? 1 : 0;
      services += share > 0 && mark == Timeline.Mark.SERVICE ? 1 : 0;
      hours += mark == Timeline.Mark.GAP ? 0 : share * timeline.hours()[step];
    }
    return new Jobs(renewals, services, hours);
  }
}
