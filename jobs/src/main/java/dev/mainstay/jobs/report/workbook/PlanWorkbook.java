package dev.mainstay.jobs.report.workbook;

import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.budget.Replacement;
import dev.mainstay.jobs.optimize.plan.change.Change;
import dev.mainstay.jobs.optimize.plan.decision.DecisionRow;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.gather.Measure;
import dev.mainstay.jobs.report.gather.PlanReview;
import dev.mainstay.jobs.report.gather.Totals;
import dev.mainstay.jobs.report.gather.Urgency;
import dev.mainstay.jobs.report.page.KeyFigure;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.Sorted;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The plan as a workbook, with a sheet for decisions and one of notes.
 *
 * @param mostRows the most items on a sheet
 */
public record PlanWorkbook(LocalDate asOf, Totals totals, int mostRows) {
  /** Excel's limit, less the headings and the line that says what was left out. */
  public static final int MOST_ROWS = 1_048_576 - 2;

  private static final List<KeyFigure> TERMS =
      List.of(
          KeyFigure.of(
              "Order",
              "The earliest job first, and on one date the critical, the overdue and the likeliest to fail."),
          KeyFigure.of(
              "Units", "Hours are operating hours. Money is in the currency of your costs."),
          KeyFigure.of("Next due", "The planned date of the next job, as in Tasks."),
          KeyFigure.of(
              "Instruction",
              "For an inspected item, or one in a system: what to do. A worn part may be due for replacement at once."),
          KeyFigure.of(
              "Today",
              "Today's interval, as given or as the history shows. Empty if there is no planned work, or no advice."),
          KeyFigure.of(
              "Low, High", "90% bounds on the best interval, given how uncertain the fit is."),
          KeyFigure.of(
              "Overhaul 1 in", "One stop in this many is an overhaul; the others are services."),
          KeyFigure.of(
              "Replace at reading", "Replace the part when an inspection finds this level."),
          KeyFigure.of(
              "Risk in 90 days", "The chance of a failure within 90 days if nothing is done."),
          KeyFigure.of("Saving a year", "The expected long-run saving against today's practice."),
          KeyFigure.of(
              "Break-even ratio", "Planned work pays once a failure costs this many planned jobs."),
          KeyFigure.of(
              "Interval at 3, 10, 30",
              "Where costs are missing or estimated: the best interval if a failure costs that many planned jobs."),
          KeyFigure.of("Extra cost", "What the standard interval costs over the item's optimum."),
          KeyFigure.of(
              "Cost of waiting",
              "The expected cost of the delay from the due date to the planned date."),
          KeyFigure.of(
              "Thin data", "The model rests on fewer than 10 failures, or on few wear readings."),
          KeyFigure.of(
              "Odd record",
              "The item's orders look like a fault of bookkeeping; its reason says which."),
          KeyFigure.of(
              "Estimated costs",
              "A cost comes from work orders, which seldom include lost production."));

  private static final Comparator<String> BY_NAME =
      Comparator.nullsFirst(Comparator.naturalOrder());
  private static final Comparator<ForecastRow> BY_SCOPE =
      Comparator.comparing((ForecastRow row) -> row.subject().scope())
          .thenComparing(row -> row.subject().site(), BY_NAME)
          .thenComparing(row -> row.subject().assetClass(), BY_NAME)
          .thenComparing(row -> row.subject().component(), BY_NAME)
          .thenComparing(ForecastRow::month);

  /** Writes the file and closes the stream. Takes the plan's lines, cached. */
  public void write(Store store, Records<PlanLine> rows, OutputStream out) throws IOException {
    long items = totals.count(Measure.ITEMS);
    long months = store.count(ForecastRow.TABLE);
    Worksheet<PlanLine> due =
        list("Due list", () -> Columns.DUE_LIST, totals.count(Measure.DATED), "tasks");
    Worksheet<PlanLine> all =
        list(
            "Recommendations",
            totals.count(Measure.CLOCKED) > 0 ? Columns::withClocks : () -> Columns.RECOMMENDATIONS,
            items,
            "recommendations");
    Worksheet<PlanLine> tasks = sheet("Tasks", () -> Columns.TASKS, totals.count(Measure.TASKS));
    Worksheet<ForecastRow> forecast = sheet("Forecast", () -> PlanColumns.FORECAST, months);
    List<KeyFigure> notes = notes(due, all);
    Worksheet<KeyFigure> last =
        new Worksheet<>(
            "Notes",
            () ->
                List.of(
                    Worksheet.Column.text("Topic", 22, KeyFigure::label),
                    Worksheet.Column.text("Note", 130, KeyFigure::value)),
            notes.size(),
            "");
    try (SheetBodies sheets = new SheetBodies()) {
      Sorted<PlanLine> urgent =
          Sorted.first(rows, items, mostRows, Urgency::compare, PlanLine::key);
      // In that order the items with a date come first, and then those with a task.
      Stream.of(due, all, tasks).forEach(sheet -> sheets.add(sheet, urgent));
      sheets.add(
          forecast,
          Sorted.first(
              store.read(ForecastRow.TABLE),
              months,
              mostRows,
              (one, other) -> BY_SCOPE.compare(one, other),
              row -> row.subject() + " " + row.month()));
      List<Worksheet<?>> more = addOthers(store, rows, sheets);
      List<Worksheet<?>> review = ReviewSheets.add(store, mostRows, sheets);
      List<Xlsx.Body> bodies = new ArrayList<>(sheets.make());
      bodies.add(Xlsx.Body.of(last.rows(0, notes.iterator())));
      Xlsx.write(
          Stream.of(List.of(due, all, tasks, forecast), more, review, List.of(last))
              .<Worksheet<?>>flatMap(List::stream)
              .toList(),
          bodies,
          out);
    }
  }

  /** Adds the sheet for decisions, and those for changes and replacements where there are any. */
  private List<Worksheet<?>> addOthers(Store store, Records<PlanLine> rows, SheetBodies bodies) {
    long decided = store.count(DecisionRow.TABLE);
    long open = decided + totals.count(Measure.UNDECIDED);
    long shown = Math.min(open, Math.min(MOST_ROWS, decided + mostRows));
    Worksheet<DecisionSheet> decisions =
        new Worksheet<>(
            "Decisions",
            () -> DecisionSheet.COLUMNS,
            shown,
            shown < open ? "Add a row for any other item." : "");
    bodies.add(
        decisions,
        Sorted.first(
            DecisionSheet.rows(store, rows), open, shown, DecisionSheet::compare, row -> row));
    List<Worksheet<?>> added = new ArrayList<>(List.of(decisions));
    long changes = store.count(Change.TABLE);
    if (changes > 0) {
      Worksheet<Change> sheet = sheet("Changes", () -> PlanColumns.CHANGES, changes);
      bodies.add(
          sheet,
          Sorted.first(
              store.read(Change.TABLE),
              changes,
              mostRows,
              PlanReview::byCause,
              row -> row.subject().key()));
      added.add(sheet);
    }
    long assets = store.count(Replacement.TABLE);
    if (assets > 0) {
      Worksheet<Replacement> sheet = sheet("Replacements", () -> PlanColumns.REPLACEMENTS, assets);
      int most = mostRows;
      bodies.add(
          sheet,
          Sorted.first(
              store.read(Replacement.TABLE).filter(row -> row.rank() <= most),
              Math.min(assets, most),
              most,
              (one, other) -> Long.compare(one.rank(), other.rank()),
              Replacement::asset));
      added.add(sheet);
    }
    return added;
  }

  private List<KeyFigure> notes(Worksheet<?> due, Worksheet<?> all) {
    List<KeyFigure> notes = new ArrayList<>();
    notes.add(KeyFigure.of("As of", asOf.toString()));
    notes.add(
        KeyFigure.of(
            due.name(), Labels.joined(" ", "Items whose next action has a date.", due.footnote())));
    notes.add(
        KeyFigure.of(
            all.name(),
            all.footnote().isEmpty() ? "Every item, with or without advice." : all.footnote()));
    notes.add(
        KeyFigure.of(
            "Tasks",
            "The plan to load: each item's standard interval, and the date that capacity allows."));
    notes.add(
        KeyFigure.of(
            "Forecast",
            "By month, under the plan and as now. Each scope covers every item, so filter to one before adding up."));
    notes.add(
        KeyFigure.of(
            "Decisions",
            "Write accept, override (with every_h) or defer (with until). Save the workbook into the input folder as decisions.xlsx, and run again."));
    notes.addAll(TERMS);
    return notes;
  }

  private <T> Worksheet<T> sheet(String name, Worksheet.Layout<T> layout, long count) {
    String cut =
        "Only the first "
            + PlainWords.whole(mostRows)
            + " of "
            + PlainWords.count(count, "row")
            + " fit on this sheet. The "
            + name.toLowerCase(Locale.ROOT)
            + " table has them all.";
    return new Worksheet<>(name, layout, Math.min(count, mostRows), count > mostRows ? cut : "");
  }

  private Worksheet<PlanLine> list(
      String name, Worksheet.Layout<PlanLine> layout, long count, String table) {
    String cut =
        "Only the "
            + PlainWords.whole(mostRows)
            + " most urgent of "
            + PlainWords.count(count, "item")
            + " fit on this sheet. The "
            + table
            + " table has them all.";
    return new Worksheet<>(name, layout, Math.min(count, mostRows), count > mostRows ? cut : "");
  }
}
