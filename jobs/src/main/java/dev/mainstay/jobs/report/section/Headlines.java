package dev.mainstay.jobs.report.section;

import dev.mainstay.jobs.optimize.plan.Status;
import dev.mainstay.jobs.optimize.plan.Words;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Fact;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.survey.Change;
import dev.mainstay.jobs.report.survey.Measure;
import dev.mainstay.jobs.report.survey.Survey;
import dev.mainstay.jobs.report.survey.Totals;
import java.util.List;

/** The four figures at the top of the page. */
record Headlines(int dueSoonDays, Survey survey) {
  Block tiles() {
    return new Block.Tiles(List.of(saving(), due(), changes(), doubt()));
  }

  private Fact saving() {
    String label = "Expected saving a year";
    Totals totals = survey.totals();
    if (count(Measure.COMPARED) == 0) {
      return new Fact(label, "Unknown", "No item has both advice and the costs to price it.");
    }
    double saving = totals.sum(Measure.SAVING);
    String over =
        count(Measure.COMPARED) == totals.inService()
            ? ""
            : ", for the " + Words.count(count(Measure.COMPARED), "item") + " that can be priced";
    return new Fact(
        label,
        Labels.money(saving),
        Labels.joined(
            " ",
            "Against today's practice" + over + ".",
            saving < 0 ? "Your limits, or the weight on risk, cost more than today." : "",
            part(Measure.SAVING_ON_THIN_DATA, "thin data"),
            part(Measure.SAVING_ON_ESTIMATED_COSTS, "estimated costs"),
            part(Measure.SAVING_ON_ODD_RECORDS, "odd records")));
  }

  private String part(Measure measure, String footing) {
    double part = survey.totals().sum(measure);
    String amount =
        Labels.money(part).equals(Labels.money(survey.totals().sum(Measure.SAVING)))
            ? "All"
            : Labels.money(part);
    return part > 0 ? amount + " of it rests on " + footing + "." : "";
  }

  private Fact due() {
    long undated = count(Measure.UNDATED);
    return new Fact(
        "Overdue",
        Words.whole(count(Measure.OVERDUE)),
        Labels.joined(
            " ",
            count(Measure.OVERDUE) > 0 ? "By the advised intervals." : "",
            (survey.dueSoon() == 0 ? "No" : Words.whole(survey.dueSoon()))
                + (count(Measure.OVERDUE) > 0 ? " more" : survey.dueSoon() == 0 ? " work" : "")
                + " due within "
                + Words.count(dueSoonDays, "day")
                + ".",
            undated == 0 ? "" : Words.whole(undated) + " cannot be dated."));
  }

  private Fact changes() {
    return new Fact(
        "Intervals to change",
        Words.whole(count(Measure.SHOULD_CHANGE)),
        "Planned work should start, stop, or move by "
            + Words.percent(Change.NOTABLE)
            + " or more.");
  }

  private Fact doubt() {
    Totals totals = survey.totals();
    long without = totals.inService() - totals.count(Status.OK);
    long thin = count(Measure.THIN_DATA);
    long uncosted = totals.count(Status.NEEDS_COSTS);
    return new Fact(
        "On thin data or without advice",
        Labels.share(thin + without, totals.inService()),
        Words.whole(thin)
            + " on thin data, "
            + Words.whole(uncosted)
            + " without costs"
            + (without == uncosted
                ? ""
                : ", " + Words.whole(without - uncosted) + " without advice for other reasons")
            + ".");
  }

  private long count(Measure measure) {
    return survey.totals().count(measure);
  }
}
