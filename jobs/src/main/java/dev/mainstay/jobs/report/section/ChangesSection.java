package dev.mainstay.jobs.report.section;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.change.Change;
import dev.mainstay.jobs.optimize.plan.decision.DecisionRow;
import dev.mainstay.jobs.report.gather.PlanReview;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What differs from the last plan, and what people have decided. */
public final class ChangesSection {
  private ChangesSection() {}

  /** Returns nothing where there is neither. */
  public static Optional<Section> of(PlanReview review) {
    List<Block> blocks = new ArrayList<>();
    if (review.changes().all() > 0) {
      blocks.add(
          new Grid(
              "Since the plan of "
                  + Labels.date(review.changes().rows().get(0).before().previousAsOf()),
              review.changes().rest("changes"),
              true,
              List.of(
                  Grid.text("Item"),
                  Grid.text("Was"),
                  Grid.text("Now"),
                  Grid.text("Cause"),
                  Grid.prose("Why")),
              review.changes().rows().stream().map(ChangesSection::row).toList()));
    }
    if (review.decisions().all() > 0) {
      blocks.add(
          new Grid(
              "Decisions",
              review.decisions().rest("decisions"),
              true,
              List.of(
                  Grid.text("For"),
                  Grid.text("Decision"),
                  Grid.text("Status"),
                  Grid.text("Until"),
                  Grid.number("Items"),
                  Grid.number("Extra cost a year"),
                  Grid.prose("Why")),
              review.decisions().rows().stream().map(ChangesSection::row).toList()));
    }
    return blocks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Section(
                "changes",
                "Changes",
                "A task changes only when keeping it would cost clearly more, or a person says so.",
                blocks));
  }

  private static Grid.Row row(Change change) {
    boolean policy = change.change() == Change.Kind.POLICY;
    return Grid.Row.of(
            Labels.item(change.subject().key()),
            task(change.before().previousEvery(), policy ? change.before().previousPolicy() : null),
            task(change.after().every(), policy ? change.after().policy() : null),
            Labels.constant(change.cause()),
            change.reason())
        .linkedTo(Links.item(change.subject().key()));
  }

  private static String task(@Nullable String every, @Nullable PolicyName policy) {
    return every == null
        ? "No task"
        : policy == null ? every : Labels.policy(policy) + ", " + every;
  }

  private static Grid.Row row(DecisionRow row) {
    DecisionRow.Given given = row.given();
    Grid.Row cells =
        Grid.Row.of(
            Labels.joined(
                " / ",
                given.assetId() == null
                    ? "Class " + Labels.name(given.assetClass())
                    : Labels.name(given.assetId()),
                Labels.name(given.component())),
            Labels.joined(
                ", ",
                Labels.constant(given.decision()),
                given.everyH() == null ? "" : Labels.hours(given.everyH())),
            Labels.constant(row.outcome().status()),
            given.until() == null ? "" : Labels.date(given.until()),
            PlainWords.whole(row.outcome().items()),
            Labels.money(row.outcome().extraCostPerYear()),
            Labels.joined(": ", Labels.name(given.by()), Objects.toString(given.why(), "")));
    return given.assetId() == null ? cells : cells.linkedTo(Links.list("asset", given.assetId()));
  }
}
