package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.jobs.item.ClassClock;
import dev.mainstay.jobs.item.Decision;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What has been settled about an item before, by a person or by the last run. */
public record Precedents(@Nullable Decision decision, @Nullable LastTask last) {
  public static final Precedents NONE = new Precedents(null, null);

  boolean is(Decision.Kind kind) {
    return decision != null && decision.decision() == kind;
  }

  /** Returns the interval that a person has set; null if nobody has. */
  @Nullable Double decidedH(ClassClock clock) {
    if (decision == null || is(Decision.Kind.DEFER)) {
      return null;
    }
    return decision.everyClock() == null
        ? decision.everyH()
        : Double.valueOf(decision.everyClock() / clock.perHour());
  }

  /** Returns the date before which no planned work is to be done; null if there is none. */
  @Nullable LocalDate deferredUntil() {
    return decision != null && is(Decision.Kind.DEFER) ? decision.untilDate() : null;
  }
}
