package dev.mainstay.jobs.report.workbook;

import static dev.mainstay.jobs.report.workbook.Worksheet.Column.date;
import static dev.mainstay.jobs.report.workbook.Worksheet.Column.number;
import static dev.mainstay.jobs.report.workbook.Worksheet.Column.text;

import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.decision.DecisionRow;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.PlanWords;
import dev.mainstay.jobs.report.workbook.Worksheet.Column;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.spark.Records;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row of the sheet on which people decide. Its headings are those of the decisions input, so the
 * saved workbook is read back as it is.
 *
 * @param given null in a row that is still to be filled in
 * @param proposal what the plan has for the item
 */
record DecisionSheet(
    @Nullable String assetId,
    @Nullable String assetClass,
    @Nullable String component,
    String proposal,
    DecisionRow.@Nullable Given given) {
  static final List<Column<DecisionSheet>> COLUMNS =
      List.of(
          text("asset_id", 18, DecisionSheet::assetId),
          text("asset_class", 16, DecisionSheet::assetClass),
          text("component", 14, DecisionSheet::component),
          text("In the plan", 70, DecisionSheet::proposal),
          text(
              "decision",
              0,
              row -> row.decided().map(each -> PlainWords.name(each.decision())).orElse(null)),
          number("every_h", row -> row.decided().map(DecisionRow.Given::everyH).orElse(null)),
          number(
              "every_clock", row -> row.decided().map(DecisionRow.Given::everyClock).orElse(null)),
          date("decided", row -> row.decided().map(DecisionRow.Given::decided).orElse(null)),
          date("until", row -> row.decided().map(DecisionRow.Given::until).orElse(null)),
          text("by", 16, row -> row.decided().map(DecisionRow.Given::by).orElse(null)),
          text("why", 50, row -> row.decided().map(DecisionRow.Given::why).orElse(null)));

  private static final Comparator<String> BY_NAME =
      Comparator.nullsFirst(Comparator.naturalOrder());
  // Decisions come first, so that a sheet which is cut short loses none.
  private static final Comparator<DecisionSheet> ORDER =
      Comparator.comparing((DecisionSheet row) -> row.given() == null)
          .thenComparing(DecisionSheet::assetClass, BY_NAME)
          .thenComparing(DecisionSheet::assetId, BY_NAME)
          .thenComparing(DecisionSheet::component, BY_NAME)
          .thenComparing(row -> String.valueOf(row.given()));

  /** Returns every decision that was read, and a row for each item that awaits one. */
  static Records<DecisionSheet> rows(Store store, Records<PlanLine> lines) {
    return store
        .read(DecisionRow.TABLE)
        .map(
            DecisionSheet.class,
            row ->
                new DecisionSheet(
                    row.given().assetId(),
                    row.given().assetClass(),
                    row.given().component(),
                    Labels.constant(row.outcome().status()),
                    row.given()))
        .union(
            lines
                .filter(PlanLine::awaitsDecision)
                .map(
                    DecisionSheet.class,
                    line ->
                        new DecisionSheet(
                            line.key().assetId(),
                            line.advice().subject().assetClass(),
                            line.key().component(),
                            proposal(line),
                            null)));
  }

  private static String proposal(PlanLine line) {
    String work =
        line.frequency() == null
            ? PlanWords.work(line)
            : PlanWords.work(line) + ", every " + PlanWords.every(line);
    Double best = AdviceFigures.interval(line.advice());
    return Labels.joined(
        " ",
        work + ". Today: " + PlanWords.today(line) + ".",
        line.standing().basis() == Task.Basis.CRITICAL && line.advice().action() != null
            ? "Critical: accepting gives "
                + (best == null
                    ? "no planned work."
                    : "about " + Labels.span(best, line.advice()) + ".")
            : "");
  }

  static int compare(DecisionSheet one, DecisionSheet other) {
    return ORDER.compare(one, other);
  }

  private Optional<DecisionRow.Given> decided() {
    return Optional.ofNullable(given);
  }
}
