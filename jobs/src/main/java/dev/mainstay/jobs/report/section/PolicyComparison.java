package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.report.gather.ItemDetail;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Grid.Row;
import dev.mainstay.jobs.report.page.Labels;
import java.util.List;

/** The policies that were priced for an item, side by side. */
final class PolicyComparison {
  private PolicyComparison() {}

  static Grid of(ItemDetail item) {
    double dearest =
        item.candidates().stream()
            .mapToDouble(each -> requireNonNullElse(each.price().costRate(), 0.0))
            .max()
            .orElse(0);
    boolean mixed =
        item.fitted().model() != null
            && item.candidates().stream()
                .noneMatch(each -> each.policy() == PolicyName.ON_CONDITION)
            && item.candidates().stream()
                    .map(each -> each.policy().needsWearModel())
                    .distinct()
                    .count()
                > 1;
    return new Grid(
        "The policies side by side",
        "Each policy is at its own best interval, unless a remark says otherwise."
            + (mixed
                ? " Policies from the wear model take a failure to stay hidden until it is found, and the others do not, so their costs cannot be compared."
                : ""),
        true,
        List.of(
            Grid.text("Policy"),
            Grid.number("Interval"),
            Grid.number("Cost a year"),
            Grid.number("Cost per hour"),
            Grid.prose("Remarks")),
        item.candidates().stream().map(each -> row(each, dearest, item)).toList());
  }

  private static Row row(Candidate candidate, double dearest, ItemDetail item) {
    Candidate.Rule rule = candidate.rule();
    Double rate = candidate.price().costRate();
    double error = requireNonNullElse(candidate.price().costRateError(), 0.0);
    return Row.of(
            Labels.policy(candidate.policy()),
            Labels.span(rule.intervalH(), item.row()),
            Labels.money(rate == null ? null : rate * item.fitted().profile().hoursPerYear()),
            Labels.number(rate),
            Labels.joined(
                " ",
                candidate.chosen() ? "Advised." : "",
                rule.periodsPerOverhaul() == null
                    ? ""
                    : "One stop in " + rule.periodsPerOverhaul() + " is an overhaul.",
                rule.threshold() == null
                    ? ""
                    : "Replace at a reading of " + item.level(rule.threshold()) + ".",
                error > 0 && rate != null
                    ? "Simulated, with a standard error of " + Labels.chance(error / rate) + "."
                    : "",
                remark(candidate)))
        .strongIf(candidate.chosen())
        .withBar(rate == null || dearest == 0 ? null : rate / dearest);
  }

  // The page does not show cost_rate_sd, so a sentence about it would only puzzle.
  private static String remark(Candidate candidate) {
    return requireNonNullElse(candidate.price().note(), "")
        .replaceAll("\\s*cost_rate_sd [^.]*\\.", "");
  }
}
