package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.report.chart.Charts;
import dev.mainstay.jobs.report.gather.GroupDetail;
import dev.mainstay.jobs.report.gather.ItemDetail;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.KeyFigure;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.Section;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One item: the advice, the reason, and the evidence to defend it with. */
public final class ItemSection {
  private ItemSection() {}

  public static Section of(ItemDetail item, @Nullable GroupDetail peers, Charts charts) {
    Recommendation row = item.row();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Lead(row.verdict().reason()));
    blocks.add(
        new Block.Tiles(
            row.action() == null
                ? List.of(new KeyFigure("No advice", Labels.advice(row), ""), risk(row))
                : List.of(advice(item), due(item), saving(row), risk(row))));
    if (item.task() != null) {
      blocks.add(inThePlan(item.task()));
    }
    Warnings.thinData(row).ifPresent(blocks::add);
    Warnings.failedCheck(row).ifPresent(blocks::add);
    Warnings.silence(item).ifPresent(blocks::add);
    blocks.addAll(charts.ofItem(item, peers));

    blocks.addAll(SupportingFigures.of(item));
    if (!item.orders().isEmpty()) {
      blocks.add(orders(item.orders()));
    }
    blocks.add(
        new Block.Link(
            "Peer group " + Labels.group(AdviceFigures.group(row)),
            Links.group(AdviceFigures.group(row))));
    String system = AdviceFigures.system(row);
    if (system != null) {
      blocks.add(new Block.Link("System " + Labels.name(system), Links.system(system)));
    }
    String subtitle =
        Labels.joined(
            " · ",
            row.subject().assetClass() == null
                ? ""
                : "Class " + Labels.name(row.subject().assetClass()),
            row.subject().site() == null ? "" : "Site " + Labels.name(row.subject().site()),
            item.fitted().state().failed() ? "Down at the as-of date" : "",
            previously(row));
    return new Section(Links.item(item.key()), Labels.item(item.key()), subtitle, blocks);
  }

  private static Block orders(List<OrderLine> orders) {
    return new Grid(
        "The orders behind its fit",
        "The latest first. The orders table has them all, and a corrections table overrules a reading.",
        true,
        List.of(
            Grid.text("Date"),
            Grid.text("Order"),
            Grid.prose("Description"),
            Grid.number("Cost"),
            Grid.text("Taken as")),
        orders.stream()
            .map(
                order ->
                    Grid.Row.of(
                        Labels.date(order.start().toLocalDate()),
                        Labels.name(order.name()),
                        Objects.toString(order.description(), ""),
                        Labels.money(order.cost()),
                        (order.verdict().countsAs() == WorkType.CORRECTIVE
                                ? "A failure"
                                : "Planned")
                            + (order.verdict().doubtful() ? ", in doubt" : "")))
            .toList());
  }

  private static Block inThePlan(Task task) {
    Task.Frequency every = task.frequency();
    LocalDate date = task.dates().plannedDate();
    return new Block.Lead(
        "In the plan: every "
            + every.every()
            + (every.changed() ? "" : ", as today")
            + (every.extraCostShare() < 0.001
                ? ""
                : ", which costs "
                    + PlainWords.percent(every.extraCostShare())
                    + " more than the best interval")
            + (date == null ? "." : ". The next job is on " + Labels.date(date) + "."));
  }

  private static String previously(Recommendation row) {
    Recommendation.Previous previous = row.previous();
    if (previous == null || previous.previousPolicy() == null) {
      return "";
    }
    return "Advised on "
        + Labels.date(previous.previousAsOf())
        + ": "
        + Labels.policy(previous.previousPolicy()).toLowerCase(Locale.ROOT)
        + (previous.previousIntervalH() == null
            ? ""
            : ", " + PlainWords.span(previous.previousIntervalH(), row.clock()));
  }

  static KeyFigure advice(ItemDetail item) {
    Recommendation row = item.row();
    Recommendation.Action action = requireNonNull(row.action());
    Double today = AdviceFigures.today(row);
    String now =
        today == null
            ? "Today: no planned work."
            : "Today: " + PlainWords.span(today, row.clock()) + ".";
    if (action.interval() == null) {
      return new KeyFigure("Advice", Labels.policy(action.policy()), now);
    }
    return new KeyFigure(
        Labels.policy(action.policy()),
        PlainWords.span(action.interval().intervalH(), row.clock()),
        Labels.joined(
            " ",
            now,
            action.periodsPerOverhaul() == null
                ? ""
                : "One stop in " + action.periodsPerOverhaul() + " is an overhaul.",
            action.threshold() == null
                ? ""
                : "Replace at a reading of " + item.level(action.threshold()) + ".",
            bounds(row, action.interval(), action.policy())));
  }

  private static String bounds(
      Recommendation row, Recommendation.Interval interval, PolicyName policy) {
    Double low = interval.intervalLowH();
    Double high = interval.intervalHighH();
    if (low == null) {
      return high == null
          ? ""
          : "The best interval is likely under " + PlainWords.span(high, row.clock()) + ".";
    }
    return (policy.needsWearModel() ? "Nearly the same cost from " : "90% bounds on the best: ")
        + PlainWords.span(low, row.clock())
        + (high == null
            ? " or more, up to no planned work at all."
            : " to " + PlainWords.span(high, row.clock()) + ".");
  }

  private static KeyFigure due(ItemDetail item) {
    Recommendation row = item.row();
    Double age = row.outlook().ageH();
    LifeModel model = item.fitted().model();
    String name =
        model != null && model.repair() == Repair.PARTIAL
            ? "Its age, less what repairs undid, is "
            : "Its age is ";
    String aged = name + (age == null ? "unknown" : PlainWords.span(age, row.clock())) + ".";
    if (row.outlook().due() != null) {
      return new KeyFigure("Next due", Labels.due(row), Labels.task(row) + ". " + aged);
    }
    return new KeyFigure(
        "Next due", AdviceFigures.interval(row) == null ? "Nothing" : "No date", aged);
  }

  private static KeyFigure saving(Recommendation row) {
    Recommendation.Economics money = row.economics();
    if (money == null || money.currentCostRate() == null) {
      return new KeyFigure(
          "Expected saving a year", "Unknown", "Today's practice cannot be priced.");
    }
    return new KeyFigure(
        "Expected saving a year",
        Labels.money(money.savingPerYear()),
        "An operating hour costs "
            + PlainWords.number(money.costRate())
            + ", against "
            + PlainWords.number(money.currentCostRate())
            + " today.");
  }

  private static KeyFigure risk(Recommendation row) {
    Double risk = row.outlook().failureProbability90d();
    return risk == null
        ? new KeyFigure(
            "Risk within 90 days",
            "Unknown",
            "It needs a model, and an item in service of known age.")
        : new KeyFigure(
            "Risk within 90 days",
            Labels.chance(risk),
            "The chance of a failure if nothing is done.");
  }
}
