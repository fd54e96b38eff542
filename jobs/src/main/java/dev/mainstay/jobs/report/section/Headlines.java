package dev.mainstay.jobs.report.section;

import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.report.gather.FleetSummary;
import dev.mainstay.jobs.report.gather.Measure;
import dev.mainstay.jobs.report.gather.Totals;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.KeyFigure;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.ListLine;
import java.util.List;

/** The four figures at the top of the page. */
record Headlines(int dueSoonDays, FleetSummary summary) {
  Block tiles() {
    return new Block.Tiles(
        List.of(
            saving().linkedTo(Links.list("sort", "-saving")),
            due().linkedTo(Links.list("period", "overdue")),
            changes().linkedTo(Links.list("flag", ListLine.CHANGED)),
            doubt().linkedTo(Links.list("flag", ListLine.DOUBTFUL))));
  }

  private KeyFigure saving() {
    String label = "Expected saving a year";
    Totals totals = summary.totals();
    if (count(Measure.COMPARED) == 0) {
      return new KeyFigure(label, "Unknown", "No item has both advice and the costs to price it.");
    }
    double saving = totals.sum(Measure.SAVING);
    String over =
        count(Measure.COMPARED) == totals.inService()
            ? ""
            : ", for the "
                + PlainWords.count(count(Measure.COMPARED), "item")
                + " that can be priced";
    return new KeyFigure(
        label,
        Labels.money(saving),
        Labels.joined(
            " ",
            "Against today's practice" + over + ".",
            saving < 0 ? "Your limits, or the weight on risk, cost more than today." : "",
            part(Measure.SAVING_ON_THIN_DATA, "thin data"),
            part(Measure.SAVING_ON_ESTIMATED_COSTS, "estimated costs"),
            part(Measure.SAVING_ON_ODD_RECORDS, "odd records"),
            totals.sum(Measure.SAVING_GIVEN_UP) > 0
                ? "It is net of "
                    + Labels.money(totals.sum(Measure.SAVING_GIVEN_UP))
                    + " that decisions, criticality and the budget give up."
                : "",
            ForecastChecks.savingApart(totals)));
  }

  private String part(Measure measure, String footing) {
    double part = summary.totals().sum(measure);
    String amount =
        Labels.money(part).equals(Labels.money(summary.totals().sum(Measure.SAVING)))
            ? "All"
            : Labels.money(part);
    return part > 0 ? amount + " of it rests on " + footing + "." : "";
  }

  private KeyFigure due() {
    long undated = count(Measure.TASKS) - count(Measure.DATED);
    return new KeyFigure(
        "Overdue",
        PlainWords.whole(count(Measure.OVERDUE)),
        Labels.joined(
            " ",
            count(Measure.DOWN) == 0
                ? ""
                : PlainWords.count(count(Measure.DOWN), "item")
                    + (count(Measure.DOWN) == 1 ? " is" : " are")
                    + " down.",
            "Of "
                + PlainWords.count(count(Measure.TASKS), "task")
                + ", "
                + PlainWords.whole(summary.dueSoon())
                + (summary.dueSoon() == 1 ? " has" : " have")
                + " a job within "
                + PlainWords.count(dueSoonDays, "day")
                + ".",
            undated == 0 ? "" : PlainWords.whole(undated) + " cannot be dated."));
  }

  private KeyFigure changes() {
    return new KeyFigure(
        "Intervals to change",
        PlainWords.whole(count(Measure.CHANGED)),
        "Tasks that are new, or differ from today's."
            + (count(Measure.STOPPED) == 0
                ? ""
                : " Planned work stops on "
                    + PlainWords.count(count(Measure.STOPPED), "more item")
                    + "."));
  }

  private KeyFigure doubt() {
    Totals totals = summary.totals();
    long without = totals.inService() - totals.count(Status.OK);
    long thin = count(Measure.THIN_DATA);
    long uncosted = totals.count(Status.NEEDS_COSTS);
    return new KeyFigure(
        "On thin data or without advice",
        Labels.share(thin + without, totals.inService()),
        PlainWords.whole(thin)
            + " on thin data, "
            + PlainWords.whole(uncosted)
            + " without costs"
            + (without == uncosted
                ? ""
                : ", " + PlainWords.whole(without - uncosted) + " without advice for other reasons")
            + ".");
  }

  private long count(Measure measure) {
    return summary.totals().count(measure);
  }
}
