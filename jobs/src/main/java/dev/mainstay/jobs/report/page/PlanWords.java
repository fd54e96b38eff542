package dev.mainstay.jobs.report.page;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the plan says of an item, in the same words wherever it is shown. */
public final class PlanWords {
  private PlanWords() {}

  /** Returns the kind of its next job, or why it has none. */
  public static String kind(PlanLine line) {
    Task task = line.task();
    if (task != null) {
      return Labels.constant(
          task.work().action() == NextAction.REPLACE_WORN
              ? NextAction.REPLACE
              : task.work().action());
    }
    if (line.replaced() != null) {
      return "Replace the asset";
    }
    return !line.advice().verdict().status().isInService()
        ? "Retired"
        : line.advice().action() == null ? "No advice" : "No planned work";
  }

  /** Returns what to do. */
  public static String work(PlanLine line) {
    Task task = line.task();
    Recommendation row = line.advice();
    if (task == null && line.replaced() != null) {
      return kind(line) + " in " + line.replaced().getYear();
    }
    if (task == null) {
      return row.action() != null
          ? (line.stops() ? "Stop the planned work" : kind(line))
          : row.verdict().status().isInService()
              ? "No advice: " + Labels.advice(row).toLowerCase(Locale.ROOT)
              : Labels.advice(row);
    }
    Double threshold = task.work().threshold();
    return switch (task.work().action()) {
      case REPLACE_WORN -> "Replace now: worn out";
      case INSPECT ->
          threshold == null
              ? "Inspect"
              : "Inspect; replace at "
                  + BigDecimal.valueOf(threshold)
                      .round(new MathContext(4))
                      .stripTrailingZeros()
                      .toPlainString();
      default ->
          task.work().policy() == PolicyName.ON_CONDITION ? "Replace on condition" : kind(line);
    };
  }

  public static String date(PlanLine line) {
    LocalDate date = line.date();
    return date != null
        ? Labels.date(date)
        : line.task() == null
            ? Labels.NONE
            : line.task().dates().dueDate() == null ? "No date" : "No room";
  }

  public static String every(PlanLine line) {
    Task.Frequency every = line.frequency();
    return every != null
        ? (requireNonNull(line.task()).work().policy() == PolicyName.ON_CONDITION ? "about " : "")
            + every.every()
        : line.task() != null ? "Once" : line.advice().action() == null ? Labels.NONE : "None";
  }

  public static String today(PlanLine line) {
    return line.todayH() == null && line.advice().economics() != null
        ? "None"
        : Labels.span(line.todayH(), line.advice());
  }

  /** Returns what a planner must see beside it, the most pressing first. */
  public static List<String> flags(PlanLine line) {
    Decision.Kind decision = line.standing().decision();
    Task.Basis basis = line.standing().basis();
    return Stream.concat(
            Stream.of(
                    line.down() ? "down" : "",
                    line.standing().critical() ? "critical" : "",
                    line.isOverdue() ? "overdue" : "",
                    line.task() != null && line.replaced() != null ? "asset to be replaced" : "",
                    basis == Task.Basis.LIMIT
                        ? "mandatory"
                        : basis == Task.Basis.BUDGET ? "cut by budget" : "",
                    decision == null
                        ? ""
                        : switch (decision) {
                          case ACCEPT -> "accepted";
                          case OVERRIDE -> "overridden";
                          case DEFER -> "deferred";
                        })
                .filter(flag -> !flag.isEmpty()),
            Labels.cautions(line.advice()).stream())
        .toList();
  }

  /** Returns why the plan is not simply the advice; empty where it is. */
  public static String departure(PlanLine line) {
    Recommendation.Action advice = line.advice().action();
    Task.Frequency every = line.frequency();
    boolean sameWork =
        advice == null
            || advice.policy()
                == (line.task() == null || every == null
                    ? PolicyName.RUN_TO_FAILURE
                    : line.task().work().policy());
    String why =
        switch (line.standing().basis()) {
          case ADVICE ->
              sameWork ? "" : "The last plan stands, since a change would save too little.";
          case LIMIT -> "The interval is the longest that max_interval_h allows.";
          case CRITICAL ->
              "It is critical, so it keeps its interval until a person accepts the advice or overrides it.";
          case DECISION -> "A person has set the interval.";
          case BUDGET ->
              "The budget has "
                  + (every == null ? "dropped its planned work." : "stretched its interval.");
        };
    Double extra = line.extraCostPerYear();
    return why.isEmpty() || extra == null || !(extra > 0)
        ? why
        : why + " That costs " + Labels.money(extra) + " a year more than the advice.";
  }

  /** Returns who decided what, and why. */
  public static String decision(Decision decision) {
    String what =
        switch (decision.decision()) {
          case ACCEPT -> "Accepted";
          case OVERRIDE -> "Overridden";
          case DEFER -> "Deferred";
        };
    LocalDate decided = decision.decidedDate();
    LocalDate until = decision.untilDate();
    return Labels.joined(
            " ",
            what,
            decision.by() == null ? "" : "by " + Labels.name(decision.by()),
            decided == null ? "" : "on " + Labels.date(decided),
            until == null ? "" : "until " + Labels.date(until))
        + (decision.why() == null ? "." : ": " + decision.why());
  }
}
