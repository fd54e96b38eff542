package dev.mainstay.jobs.report.chart;

import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.report.gather.WeeklyLoad;
import dev.mainstay.jobs.report.gather.WeeklyLoad.Figure;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Series;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The planned work of each week, against capacity. */
public final class LoadChart {
  private static final String TITLE = "Planned work by week";

  private LoadChart() {}

  public static Block of(WeeklyLoad load) {
    LocalDate first = load.firstWeek();
    if (first == null || sum(load, Figure.JOBS_DUE) == 0) {
      return Grid.empty(TITLE, "No planned work falls due within the horizon.");
    }
    boolean inHours = sum(load, Figure.LABOUR_DUE) > 0;
    double[] edges =
        IntStream.rangeClosed(0, load.weeks())
            .mapToDouble(week -> (double) first.plusWeeks(week).toEpochDay())
            .toArray();
    double[] done = load.byWeek(inHours ? Figure.LABOUR : Figure.JOBS);
    double capacity = inHours ? load.byWeek(Figure.CAPACITY)[0] : 0;
    double highest = Arrays.stream(done).max().orElseThrow();
    return new Chart(
        TITLE,
        caption(load, first, inHours, capacity),
        Axis.of("", Axis.Scale.DATE, edges[0], edges[load.weeks()]),
        Axis.counting(
            inHours ? "Hours of labour" : "Jobs", Math.max(1.3 * capacity, 1.1 * highest)),
        List.of(Series.bars("", edges, done)),
        capacity > 0
            ? List.of(Chart.Guide.atY(capacity, "Capacity " + PlainWords.hours(capacity), true))
            : List.of());
  }

  private static String caption(
      WeeklyLoad load, LocalDate first, boolean inHours, double capacity) {
    if (!inHours) {
      return PlainWords.count(Math.round(load.byWeek(Figure.JOBS)[0]), "job")
          + " in the first week, and "
          + PlainWords.number(sum(load, Figure.JOBS) / load.weeks())
          + " a week on average. To level them, give labour_h and plan.capacity_h_per_week.";
    }
    long unsized = (long) load.byWeek(Figure.TASKS_WITHOUT_LABOUR)[0];
    String leftOut =
        unsized == 0
            ? ""
            : " It leaves out " + PlainWords.count(unsized, "task") + " with no labour_h.";
    double[] backlog = load.byWeek(Figure.BACKLOG);
    int waits = (int) Arrays.stream(backlog).takeWhile(hours -> hours > 0).count();
    if (sum(load, Figure.BACKLOG) == 0) {
      return (capacity > 0
              ? "No work has to wait."
              : "The work takes "
                  + PlainWords.hours(sum(load, Figure.LABOUR) / load.weeks())
                  + " a week on average. To level it, give plan.capacity_h_per_week.")
          + leftOut;
    }
    String clears =
        waits == 0
            ? ""
            : waits == backlog.length
                ? " Today's backlog does not clear within the horizon."
                : " Today's backlog clears in the week of "
                    + Labels.date(first.plusWeeks(waits))
                    + ".";
    return "Up to "
        + PlainWords.hours(Arrays.stream(load.byWeek(Figure.LABOUR_DUE)).max().orElseThrow())
        + " fall due in one week. Waiting for room costs "
        + Labels.money(sum(load, Figure.BACKLOG_COST))
        + "."
        + clears
        + leftOut;
  }

  private static double sum(WeeklyLoad load, Figure figure) {
    return Arrays.stream(load.byWeek(figure)).sum();
  }
}
