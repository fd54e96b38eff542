package dev.mainstay.jobs.report.workbook;

import dev.mainstay.jobs.optimize.plan.Recommendation;
import dev.mainstay.jobs.optimize.plan.Words;
import dev.mainstay.jobs.report.page.Fact;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.survey.Measure;
import dev.mainstay.jobs.report.survey.Totals;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The due list, the recommendations, and a sheet of notes.
 *
 * @param mostRows the most items on a sheet
 */
public record PlanWorkbook(LocalDate asOf, Totals totals, int mostRows) {
  /** Excel's limit, less the headings and the line that says what was left out. */
  public static final int MOST_ROWS = 1_048_576 - 2;

  private static final List<Fact> TERMS =
      List.of(
          Fact.of("Order", "The most urgent first: by due date, then by risk."),
          Fact.of("Units", "Hours are operating hours. Money is in the currency of your costs."),
          Fact.of("Next due", "When the next action falls. An overdue item has the as-of date."),
          Fact.of(
              "Instruction",
              "For an inspected item, or one in a system: what to do. A worn part may be due for replacement at once."),
          Fact.of(
              "Today",
              "Today's interval, as given or as the history shows. Empty if there is no planned work, or no advice."),
          Fact.of("Low, High", "90% bounds on the best interval, given how uncertain the fit is."),
          Fact.of(
              "Overhaul 1 in", "One stop in this many is an overhaul; the others are services."),
          Fact.of("Replace at reading", "Replace the part when an inspection finds this level."),
          Fact.of("Risk in 90 days", "The chance of a failure within 90 days if nothing is done."),
          Fact.of("Saving a year", "The expected long-run saving against today's practice."),
          Fact.of(
              "Thin data", "The model rests on fewer than 10 failures, or on few wear readings."),
          Fact.of(
              "Odd record",
              "The item's orders look like a fault of bookkeeping; its reason says which."),
          Fact.of(
              "Estimated costs",
              "A cost comes from work orders, which seldom include lost production."));

  /** Writes the file and closes the stream. The rows come most urgent first, and are read twice. */
  public void write(Supplier<Stream<Recommendation>> rows, OutputStream out) throws IOException {
    Sheet<Recommendation> due =
        list("Due list", Columns.DUE_LIST, rows, totals.count(Measure.DATED));
    Sheet<Recommendation> all =
        list("Recommendations", Columns.RECOMMENDATIONS, rows, totals.count(Measure.ITEMS));
    List<Fact> notes = new ArrayList<>();
    notes.add(Fact.of("As of", asOf.toString()));
    notes.add(
        Fact.of(
            due.name(), Labels.joined(" ", "Items whose next action has a date.", due.footnote())));
    notes.add(
        Fact.of(
            all.name(),
            all.footnote().isEmpty() ? "Every item, with or without advice." : all.footnote()));
    notes.addAll(TERMS);
    List<Sheet.Column<Fact>> columns =
        List.of(
            new Sheet.Column<>("Topic", 22, (note, cells) -> cells.text(note.label())),
            new Sheet.Column<>("Note", 130, (note, cells) -> cells.text(note.value())));
    Xlsx.write(
        List.of(due, all, new Sheet<>("Notes", columns, notes::stream, notes.size(), "")), out);
  }

  private Sheet<Recommendation> list(
      String name,
      List<Sheet.Column<Recommendation>> columns,
      Supplier<Stream<Recommendation>> rows,
      long count) {
    String cut =
        "Only the "
            + Words.whole(mostRows)
            + " most urgent of "
            + Words.count(count, "item")
            + " fit on this sheet. The recommendations table has them all.";
    return new Sheet<>(name, columns, rows, Math.min(count, mostRows), count > mostRows ? cut : "");
  }
}
