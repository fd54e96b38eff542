package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.system.stop.Option;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.system.member.SystemItem;
import dev.mainstay.jobs.optimize.system.result.AvailabilityCurve;
import dev.mainstay.jobs.optimize.system.result.ScheduleRow;
import dev.mainstay.jobs.optimize.system.result.StopPlanRow;
import dev.mainstay.jobs.report.chart.SystemCharts;
import dev.mainstay.jobs.report.gather.SystemDetail;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Grid.Row;
import dev.mainstay.jobs.report.page.KeyFigure;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.PlanWords;
import dev.mainstay.jobs.report.page.Section;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One system: its stop plan, its schedule, and how its stops are grouped. */
public final class SystemSection {
  private static final int MOST_ROWS = 150;

  private SystemSection() {}

  public static Section of(SystemDetail system) {
    List<Block> blocks = new ArrayList<>();
    blocks.addAll(inThePlan(system));
    if (!system.stop().isEmpty()) {
      blocks.addAll(stop(system.stop()));
    }
    if (!system.schedule().isEmpty()) {
      blocks.addAll(schedule(system.schedule(), system.curve()));
    }
    if (!system.grouping().isEmpty()) {
      blocks.addAll(new StrategyComparison(system.grouping(), MOST_ROWS).blocks());
    }
    return new Section(Links.system(system.id()), Labels.name(system.id()), "System", blocks);
  }

  private static List<Block> inThePlan(SystemDetail system) {
    boolean grouped =
        system.jobs().stream()
            .anyMatch(line -> system.id().equals(requireNonNull(line.task()).work().systemId()));
    String studies =
        Labels.joined(
            " and ",
            system.stop().isEmpty() ? "" : "the shutdown study",
            system.schedule().isEmpty() ? "" : "the schedule");
    String source =
        (grouped
                ? "The plan follows the shared stops below."
                : "The plan gives each of its items its own interval.")
            + (studies.isEmpty()
                ? ""
                : " No date in it comes from " + studies + ", which you may adopt by a decision.");
    List<Block> blocks = new ArrayList<>(List.of(new Block.Lead(nextStop(system) + " " + source)));
    if (!system.jobs().isEmpty()) {
      LocalDate date = system.jobs().get(0).date();
      blocks.add(
          new Grid(
              "The next stop",
              "",
              true,
              Listings.JOB,
              system.jobs().stream()
                  .filter(line -> Objects.equals(line.date(), date))
                  .limit(MOST_ROWS)
                  .map(Listings::job)
                  .toList()));
    }
    return blocks;
  }

  private static String nextStop(SystemDetail system) {
    return system.jobs().isEmpty()
        ? "None of its items has a job with a date."
        : "Its next stop in the plan is on " + PlanWords.date(system.jobs().get(0)) + ".";
  }

  /** Returns its next stop, and a line for each of its analyses. */
  static String summary(SystemDetail system) {
    return Labels.joined(
        "\n",
        nextStop(system),
        system.stop().isEmpty() ? "" : "Shutdown study: " + system.stop().get(0).verdict().reason(),
        system.schedule().isEmpty()
            ? ""
            : "Schedule: " + system.schedule().get(0).verdict().reason(),
        system.grouping().isEmpty()
            ? ""
            : "Shared stops: " + new StrategyComparison(system.grouping(), MOST_ROWS).summary());
  }

  private static List<Block> stop(List<StopPlanRow> rows) {
    StopPlanRow any = rows.get(0);
    StopPlanRow.Totals totals = any.totals();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading("The shutdown study"), new Block.Lead(any.verdict().reason())));
    if (any.verdict().status() == StopPlanRow.Status.OK) {
      blocks.add(
          new Block.Tiles(
              List.of(
                  new KeyFigure(
                      "Chance to last " + PlainWords.hours(any.asked().missionH()),
                      Labels.nines(totals.systemReliability()),
                      Labels.nines(totals.systemReliabilityBefore()) + " if nothing is done."),
                  new KeyFigure(
                      "Work",
                      PlainWords.hours(totals.systemDurationH()),
                      "The stop lasts " + PlainWords.hours(any.asked().stopH()) + "."),
                  new KeyFigure(
                      "Cost",
                      totals.systemCost() == null ? "Unknown" : Labels.price(totals.systemCost()),
                      any.asked().budget() == null
                          ? "There is no budget."
                          : "The budget is " + Labels.price(any.asked().budget()) + "."))));
    }
    SystemCharts.stop(rows).ifPresent(blocks::add);
    blocks.add(
        new Grid(
            "Stop plan",
            Labels.firstOf(MOST_ROWS, rows.size(), "stop_plans"),
            true,
            List.of(
                Grid.text("Item"),
                Grid.text("State"),
                Grid.text("Action"),
                Grid.number("Takes"),
                Grid.number("Chance to last")),
            rows.stream()
                .sorted(Comparator.comparing(row -> row.work().action() == Option.Action.NONE))
                .limit(MOST_ROWS)
                .map(SystemSection::row)
                .toList()));
    return blocks;
  }

  private static Row row(StopPlanRow row) {
    boolean acts = row.work().action() != Option.Action.NONE;
    return Row.of(
            Labels.item(row.item().key()),
            state(row.item()),
            Labels.constant(row.work().action()),
            acts ? PlainWords.hours(row.work().durationH()) : Labels.NONE,
            Labels.chance(row.work().itemReliability()))
        .linkedTo(Links.item(row.item().key()))
        .strongIf(acts);
  }

  private static List<Block> schedule(List<ScheduleRow> rows, @Nullable AvailabilityCurve curve) {
    ScheduleRow any = rows.get(0);
    List<Block> blocks =
        new ArrayList<>(
            List.of(new Block.Heading("The schedule"), new Block.Lead(any.verdict().reason())));
    ScheduleRow.Totals totals = any.totals();
    if (totals != null) {
      blocks.add(
          new Block.Tiles(
              List.of(
                  new KeyFigure(
                      "Lowest availability",
                      Labels.nines(totals.systemMinAvailability()),
                      "After "
                          + PlainWords.hours(totals.lowestAtH())
                          + ". The floor is "
                          + Labels.nines(any.asked().minAvailability())
                          + "."),
                  new KeyFigure(
                      "Cost of renewals",
                      Labels.price(totals.systemCost()),
                      "Over " + PlainWords.hours(any.asked().horizonH()) + "."))));
    }
    if (curve != null) {
      blocks.add(SystemCharts.availability(curve));
    }
    SystemCharts.renewals(rows).ifPresent(blocks::add);
    blocks.add(
        new Grid(
            "Renewals by item",
            Labels.firstOf(MOST_ROWS, rows.size(), "schedules"),
            true,
            List.of(
                Grid.text("Item"),
                Grid.text("State"),
                Grid.number("First after"),
                Grid.number("Then every"),
                Grid.number("Renewals"),
                Grid.number("Cost")),
            rows.stream().limit(MOST_ROWS).map(SystemSection::row).toList()));
    return blocks;
  }

  private static Row row(ScheduleRow row) {
    ScheduleRow.Work work = row.work();
    return Row.of(
            Labels.item(row.item().key()),
            state(row.item()),
            Labels.hours(work == null ? null : work.firstH()),
            Labels.hours(work == null || work.actions() < 2 ? null : work.intervalH()),
            work == null ? Labels.NONE : PlainWords.whole(work.actions()),
            work == null ? Labels.NONE : Labels.price(work.cost()))
        .linkedTo(Links.item(row.item().key()));
  }

  private static String state(SystemItem item) {
    return Labels.joined(
        ", ",
        item.failed() ? "failed" : "",
        item.ageH() == null ? "age unknown, taken as new" : PlainWords.hours(item.ageH()) + " old",
        item.thinData() ? "thin data" : "");
  }
}
