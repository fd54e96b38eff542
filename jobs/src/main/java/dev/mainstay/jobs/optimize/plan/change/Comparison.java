package dev.mainstay.jobs.optimize.plan.change;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.Task;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets an item's task beside its last, and names the cause of a change. Where several things have
 * moved, it names the one that people set most directly.
 *
 * @param setting one that has changed since; null if none has
 */
record Comparison(LocalDate previousAsOf, @Nullable String setting) implements Serializable {
  // A cost that is estimated from the orders moves by less than this with an ordinary month of
  // them.
  private static final double NOTABLE_COST_CHANGE = 0.1;

  private record Why(Change.Cause cause, String reason) {}

  /** Takes null for a plan that lacks the item. */
  Optional<Change> of(@Nullable PlanState then, @Nullable PlanState now) {
    String before = then == null ? null : then.every();
    String after = now == null ? null : now.every();
    boolean samePolicy = then != null && now != null && then.policy() == now.policy();
    if (Objects.equals(before, after) && (after == null || samePolicy)) {
      return Optional.empty();
    }
    Why why =
        then == null
            ? new Why(Change.Cause.NEW_HISTORY, "The item is new to the plan.")
            : now == null
                ? new Why(Change.Cause.NEW_HISTORY, "The item is no longer in the input.")
                : why(then, now);
    return Optional.of(
        new Change(
            requireNonNullElse(now, then).subject(),
            before == null
                ? Change.Kind.STARTED
                : after == null
                    ? Change.Kind.STOPPED
                    : samePolicy ? Change.Kind.INTERVAL : Change.Kind.POLICY,
            then == null
                ? new Change.Before(previousAsOf, null, null, null)
                : new Change.Before(previousAsOf, then.policy(), before, then.everyH()),
            now == null
                ? new Change.After(null, null, null)
                : new Change.After(now.policy(), after, now.everyH()),
            why.cause(),
            why.reason()));
  }

  private Why why(PlanState then, PlanState now) {
    PlanState.Grounds grounds = requireNonNull(now.grounds());
    if (!grounds.inService()) {
      return new Why(Change.Cause.NEW_HISTORY, "The asset has left service.");
    }
    if (now.basis() == Task.Basis.DECISION
        || (now.decision() != null
            && now.decision() != Decision.Kind.DEFER
            && now.decision() != then.decision())) {
      return new Why(Change.Cause.DECISION, "A person has decided on it.");
    }
    if (then.basis() == Task.Basis.DECISION
        || (then.decision() == Decision.Kind.ACCEPT && now.decision() == null)) {
      return new Why(Change.Cause.DECISION, "The decision on it has expired, or was withdrawn.");
    }
    String lastLimit = then.grounds() == null ? null : then.grounds().limit();
    if (Stream.of(now.basis(), then.basis())
            .anyMatch(
                basis ->
                    basis == Task.Basis.LIMIT
                        || (basis == Task.Basis.CRITICAL && now.basis() != then.basis()))
        || (!Objects.equals(grounds.limit(), lastLimit)
            && "max_interval_h".equals(requireNonNullElse(grounds.limit(), lastLimit)))) {
      return new Why(
          Change.Cause.SETTINGS,
          "A limit or its criticality has come to set the interval, or has ceased to.");
    }
    Recommendation.Inputs was = then.grounds() == null ? null : then.grounds().inputs();
    Recommendation.Inputs is = requireNonNull(grounds.inputs());
    if (was != null && moved(was.costCorrective(), is.costCorrective())) {
      return costs("A failure", was.costCorrective(), is.costCorrective());
    }
    if (was != null && moved(was.costPreventive(), is.costPreventive())) {
      return costs("A planned job", was.costPreventive(), is.costPreventive());
    }
    if (setting != null) {
      return new Why(Change.Cause.SETTINGS, "The setting " + setting + " has changed.");
    }
    if (grounds.given()) {
      return new Why(
          Change.Cause.SETTINGS, "Its life is given, so its parameters or its use have changed.");
    }
    return was != null && is.fittedFailures() > was.fittedFailures()
        ? new Why(
            Change.Cause.NEW_FAILURES,
            "The model rests on "
                + PlainWords.count(is.fittedFailures(), "failure")
                + ", where it had "
                + PlainWords.whole(was.fittedFailures())
                + ".")
        : new Why(
            Change.Cause.NEW_HISTORY,
            "More running time, new readings or a change of use have moved the advice.");
  }

  private static boolean moved(@Nullable Double was, @Nullable Double is) {
    return (was == null || is == null)
        ? !Objects.equals(was, is)
        : Math.abs(is - was) > NOTABLE_COST_CHANGE * was;
  }

  private static Why costs(String what, @Nullable Double was, @Nullable Double is) {
    return new Why(
        Change.Cause.COSTS, what + " cost " + money(was) + ", and now costs " + money(is) + ".");
  }

  private static String money(@Nullable Double cost) {
    return cost == null ? "an unknown amount" : PlainWords.money(cost);
  }
}
