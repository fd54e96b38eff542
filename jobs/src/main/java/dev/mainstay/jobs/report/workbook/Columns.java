package dev.mainstay.jobs.report.workbook;

import static dev.mainstay.jobs.report.workbook.Worksheet.Column.date;
import static dev.mainstay.jobs.report.workbook.Worksheet.Column.number;
import static dev.mainstay.jobs.report.workbook.Worksheet.Column.text;
import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Action;
import dev.mainstay.jobs.optimize.advice.Recommendation.Interval;
import dev.mainstay.jobs.optimize.advice.Recommendation.OnClock;
import dev.mainstay.jobs.optimize.advice.Recommendation.Sensitivity;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.PlanWords;
import dev.mainstay.jobs.report.workbook.Worksheet.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The columns of the sheets that list items. */
final class Columns {
  private static final Column<PlanLine> ASSET = text("Asset", 18, line -> line.key().assetId());
  private static final Column<PlanLine> COMPONENT =
      text("Component", 14, line -> line.key().component());
  private static final Column<PlanLine> CLASS =
      text("Class", 16, line -> line.advice().subject().assetClass());
  private static final Column<PlanLine> SITE =
      text("Site", 12, line -> line.advice().subject().site());
  private static final Column<PlanLine> WORK = text("Work", 24, PlanWords::work);
  private static final Column<PlanLine> EVERY = text("Every", 14, PlanWords::every);
  private static final Column<PlanLine> EVERY_H =
      number("Every (h)", line -> frequency(line).map(Task.Frequency::everyH).orElse(null));
  private static final Column<PlanLine> INTERVAL =
      number("Interval (h)", line -> AdviceFigures.interval(line.advice()));
  private static final Column<PlanLine> ON_CLOCK =
      number("Interval (clock)", line -> clock(line).map(OnClock::intervalClock).orElse(null));
  private static final Column<PlanLine> CLOCK_UNIT =
      text("Clock", 0, line -> clock(line).map(OnClock::clockUnit).orElse(null));
  private static final Column<PlanLine> THRESHOLD =
      new Column<>(
          "Replace at reading",
          0,
          (line, cells) -> cells.number(AdviceFigures.threshold(line.advice()), CellStyle.GENERAL));
  private static final Column<PlanLine> DUE = date("Next due", PlanLine::date);
  private static final Column<PlanLine> OVERDUE =
      text("Overdue", 0, line -> line.isOverdue() ? "yes" : null);
  private static final Column<PlanLine> RISK =
      new Column<>(
          "Risk in 90 days",
          0,
          (line, cells) ->
              cells.number(line.advice().outlook().failureProbability90d(), CellStyle.PERCENT));
  private static final Column<PlanLine> CAUTION =
      text(
          "Caution",
          24,
          line ->
              PlanWords.flags(line).stream()
                  .filter(flag -> !flag.equals("overdue"))
                  .collect(Collectors.joining(", ")));

  static final List<Column<PlanLine>> DUE_LIST =
      List.of(
          DUE,
          OVERDUE,
          ASSET,
          COMPONENT,
          CLASS,
          SITE,
          WORK,
          EVERY,
          EVERY_H,
          THRESHOLD,
          RISK,
          CAUTION,
          text("Instruction", 100, Columns::instruction));

  static final List<Column<PlanLine>> RECOMMENDATIONS =
      List.of(
          ASSET,
          COMPONENT,
          CLASS,
          SITE,
          text("Advice", 26, line -> Labels.advice(line.advice())),
          number("Today (h)", PlanLine::todayH),
          INTERVAL,
          number(
              "Low (h)",
              line -> action(line).map(Action::interval).map(Interval::intervalLowH).orElse(null)),
          number(
              "High (h)",
              line -> action(line).map(Action::interval).map(Interval::intervalHighH).orElse(null)),
          new Column<>(
              "Overhaul 1 in",
              0,
              (line, cells) ->
                  cells.whole(action(line).map(Action::periodsPerOverhaul).orElse(null))),
          THRESHOLD,
          DUE,
          OVERDUE,
          RISK,
          number("Cost per h", line -> AdviceFigures.costRate(line.advice())),
          number("Saving a year", PlanLine::savingPerYear),
          CAUTION,
          text("Reason", 120, line -> line.advice().verdict().reason()),
          number(
              "Break-even ratio",
              line -> sensitivity(line).map(Sensitivity::breakEvenRatio).orElse(null)),
          number(
              "Interval at 3 (h)",
              line -> sensitivity(line).map(Sensitivity::intervalAtRatio3H).orElse(null)),
          number(
              "Interval at 10 (h)",
              line -> sensitivity(line).map(Sensitivity::intervalAtRatio10H).orElse(null)),
          number(
              "Interval at 30 (h)",
              line -> sensitivity(line).map(Sensitivity::intervalAtRatio30H).orElse(null)));

  static final List<Column<PlanLine>> TASKS =
      List.of(
          date("Planned", PlanLine::date),
          date("Due", line -> task(line).dates().dueDate()),
          ASSET,
          COMPONENT,
          CLASS,
          SITE,
          WORK,
          EVERY,
          EVERY_H,
          text("Changed", 0, line -> line.changes() ? "yes" : null),
          new Column<>(
              "Extra cost",
              0,
              (line, cells) ->
                  cells.number(
                      frequency(line).map(Task.Frequency::extraCostShare).orElse(null),
                      CellStyle.PERCENT)),
          number("Labour (h)", line -> task(line).work().labourH()),
          number("Cost of waiting", line -> task(line).dates().delayCost()),
          text("Plan", 14, line -> task(line).work().planId()),
          text("System", 14, line -> task(line).work().systemId()));

  private Columns() {}

  /**
   * Returns the recommendations' columns, with the interval on its class's clock beside that in
   * hours.
   */
  static List<Column<PlanLine>> withClocks() {
    List<Column<PlanLine>> all = new ArrayList<>(RECOMMENDATIONS);
    all.addAll(all.indexOf(INTERVAL), List.of(ON_CLOCK, CLOCK_UNIT));
    return all;
  }

  /** With wear or in a system, what falls due is more than the work's name tells. */
  private static String instruction(PlanLine line) {
    Recommendation row = line.advice();
    return Labels.joined(
        " ",
        PlanWords.departure(line),
        row.outlook().cluster() == null && AdviceFigures.system(row) == null
            ? ""
            : row.verdict().reason());
  }

  private static Task task(PlanLine line) {
    return requireNonNull(line.task());
  }

  private static Optional<Task.Frequency> frequency(PlanLine line) {
    return Optional.ofNullable(line.frequency());
  }

  private static Optional<OnClock> clock(PlanLine line) {
    return Optional.ofNullable(line.advice().onClock());
  }

  private static Optional<Sensitivity> sensitivity(PlanLine line) {
    return Optional.ofNullable(line.advice().appraisal().sensitivity());
  }

  private static Optional<Action> action(PlanLine line) {
    return Optional.ofNullable(line.advice().action());
  }
}
