package dev.mainstay.jobs.report.section;

import dev.mainstay.jobs.fit.CheckSummary;
import dev.mainstay.jobs.fit.ForecastCheck;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.gather.FleetSummary;
import dev.mainstay.jobs.report.gather.Measure;
import dev.mainstay.jobs.report.gather.Ranking;
import dev.mainstay.jobs.report.gather.Totals;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.ListLine;
import dev.mainstay.jobs.report.page.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** How each peer group's forecast fared against the history that was held back. */
public final class ForecastChecks {
  private ForecastChecks() {}

  /** Returns nothing where no group could be checked and no rate has changed. */
  public static Optional<Section> of(CheckSummary checks, FleetSummary summary) {
    if (checks.notable().isEmpty() && summary.totals().count(Measure.FAILED_CHECK) == 0) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    if (!checks.warnings().isEmpty()) {
      blocks.add(new Block.Notes("", checks.warnings()));
    }
    blocks.add(
        new Grid(
            "Failures in the part that was held back",
            "The models were fitted again without the last part of the history, and asked to forecast it. The forecast_checks table lists every group.",
            true,
            List.of(
                Grid.text("Peer group"),
                Grid.text("Verdict"),
                Grid.number("Came"),
                Grid.number("Forecast"),
                Grid.number("90% bounds"),
                Grid.prose("Finding")),
            checks.notable().stream().map(ForecastChecks::row).toList()));
    if (summary.totals().count(Measure.FAILED_CHECK) > 0) {
      blocks.add(
          new Block.Link(
              "The items that rest on a failed check", Links.list("flag", ListLine.FAILED_CHECK)));
    }
    return Optional.of(new Section("checks", "Forecast check", story(checks, summary), blocks));
  }

  /** Returns how the checks of life and of wear went, in the words that the whole page uses. */
  static String story(CheckSummary checks, FleetSummary summary) {
    List<PlanLine> worn = summary.first(Ranking.FAILED_WEAR_CHECK);
    long items = summary.totals().count(Measure.FAILED_CHECK);
    return Labels.joined(
        " ",
        checks.checked() == 0
            ? "No peer group has enough dated failures to check its forecast against."
            : "On held-back history, the forecast held in "
                + PlainWords.whole(checks.held())
                + " of "
                + PlainWords.count(checks.checked(), "peer group")
                + (checks.nearMisses() == 0
                    ? ""
                    : ", just missed in " + PlainWords.whole(checks.nearMisses()))
                + (checks.failed() == 0
                    ? ""
                    : " and failed in " + PlainWords.whole(checks.failed()))
                + ".",
        worn.isEmpty()
            ? ""
            : "The wear check failed for "
                + Labels.group(AdviceFigures.group(worn.get(0).advice()))
                + (worn.size() == 1 ? "." : " and others."),
        items == 0
            ? ""
            : "In all, the model of " + PlainWords.count(items, "item") + " failed its check.");
  }

  /** Returns a sentence on the saving that totals leave out; empty if there is none. */
  static String savingApart(Totals totals) {
    double apart = totals.sum(Measure.SAVING_ON_FAILED_CHECKS);
    double unproven = totals.sum(Measure.SAVING_UNPROVEN);
    String both =
        Labels.joined(
            ", and ",
            apart == 0 ? "" : Labels.money(apart) + " from models that failed their check",
            unproven == 0
                ? ""
                : Labels.money(unproven) + " from advice that the record cannot bear out yet");
    return both.isEmpty() ? "" : "Not counted: " + both + ".";
  }

  private static Grid.Row row(ForecastCheck check) {
    ForecastCheck.Comparison seen = check.comparison();
    return Grid.Row.of(
            Labels.group(check.group()),
            Labels.constant(check.verdict()),
            seen == null ? Labels.NONE : PlainWords.whole(seen.observed()),
            seen == null ? Labels.NONE : PlainWords.number(seen.predicted()),
            seen == null
                ? Labels.NONE
                : PlainWords.number(seen.predictedLow())
                    + " to "
                    + PlainWords.number(seen.predictedHigh()),
            StringUtils.capitalize(String.join("; ", check.findings())))
        .linkedTo(Links.group(check.group()))
        .strongIf(check.verdict().isFailure());
  }
}
