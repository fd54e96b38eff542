package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.change.Change;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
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
import dev.mainstay.jobs.report.page.PlanWords;
import dev.mainstay.jobs.report.page.Section;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One item: the advice, the reason, and the evidence to defend it with. */
public final class ItemSection {
  private ItemSection() {}

  public static Section of(ItemDetail item, @Nullable GroupDetail peers, Charts charts) {
    Recommendation row = item.row();
    List<Block> blocks = new ArrayList<>();
    PlanLine line = item.line();
    if (line.down()) {
      blocks.add(
          new Block.Notes(
              "",
              List.of(
                  "This item is down: its last failure had not been put right at the as-of date.")));
    }
    blocks.add(
        new Block.Tiles(
            row.action() == null && line.task() == null
                ? List.of(plan(item), risk(row))
                : List.of(next(item), plan(item), saving(line), risk(row))));
    String remarks = remarks(item);
    if (!remarks.isEmpty()) {
      blocks.add(new Block.Notes("", List.of(remarks)));
    }
    blocks.add(new Block.Lead(row.verdict().reason()));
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
    blocks.add(
        new Block.Link(
            "All items of " + Labels.name(item.key().assetId()),
            Links.list("asset", item.key().assetId())));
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
            line.standing().critical() ? "Critical" : "");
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

  private static String remarks(ItemDetail item) {
    PlanLine line = item.line();
    Change change = item.change();
    return Labels.joined(
        " ",
        PlanWords.departure(line),
        line.replaced() == null
            ? ""
            : "Its asset is to be replaced on " + Labels.date(line.replaced()) + ".",
        change == null
            ? ""
            : "The plan of "
                + Labels.date(change.before().previousAsOf())
                + " had "
                + requireNonNullElse(change.before().previousEvery(), "no task")
                + ". "
                + change.reason(),
        line.decision() == null ? "" : PlanWords.decision(line.decision()));
  }

  /** Returns the item's policy and interval in the plan, with the best interval beside it. */
  static KeyFigure plan(ItemDetail item) {
    PlanLine line = item.line();
    Recommendation row = item.row();
    Task task = line.task();
    Task.Frequency every = line.frequency();
    String now =
        "Today: " + (line.todayH() == null ? "no planned work" : PlanWords.today(line)) + ".";
    if (task == null || every == null) {
      return row.action() == null
          ? new KeyFigure("No advice", Labels.advice(row), "")
          : new KeyFigure("In the plan", Labels.policy(PolicyName.RUN_TO_FAILURE), now);
    }
    Recommendation.Action advice = row.action();
    return new KeyFigure(
        Labels.policy(requireNonNull(task.work().policy())),
        PlanWords.every(line),
        Labels.joined(
                " ",
                every.changed() ? now : "As today.",
                task.work().periodsPerOverhaul() == null
                    ? ""
                    : "One stop in " + task.work().periodsPerOverhaul() + " is an overhaul.",
                advice == null
                        || advice.interval() == null
                        || advice.policy() == PolicyName.ON_CONDITION
                    ? ""
                    : "The best interval is "
                        + PlainWords.span(advice.interval().intervalH(), row.clock())
                        + ". "
                        + bounds(row, advice.interval(), advice.policy()))
            .strip());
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

  private static KeyFigure next(ItemDetail item) {
    Recommendation row = item.row();
    Double age = row.outlook().ageH();
    LifeModel model = item.fitted().model();
    String name =
        model != null && model.repair() == Repair.PARTIAL
            ? "Its age, less what repairs undid, is "
            : "Its age is ";
    String aged = name + (age == null ? "unknown" : PlainWords.span(age, row.clock())) + ".";
    Task task = item.line().task();
    if (task == null) {
      return new KeyFigure("Next job", "None", aged);
    }
    LocalDate due = task.dates().dueDate();
    return new KeyFigure(
        "Next job",
        PlanWords.date(item.line()),
        Labels.joined(
            " ",
            PlanWords.work(item.line()) + ".",
            task.dates().overdue() ? "It is overdue." : "",
            due == null || due.equals(task.dates().plannedDate()) ? "" : "It waits for the crew.",
            aged));
  }

  private static KeyFigure saving(PlanLine line) {
    Recommendation.Economics money = line.advice().economics();
    if (money == null || money.currentCostRate() == null) {
      return new KeyFigure(
          "Expected saving a year", "Unknown", "Today's practice cannot be priced.");
    }
    return new KeyFigure(
        "Expected saving a year",
        Labels.money(line.savingPerYear()),
        line.givenUpPerYear() > 0
            ? "The best interval would save " + Labels.money(line.givenUpPerYear()) + " more."
            : "An operating hour costs "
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
