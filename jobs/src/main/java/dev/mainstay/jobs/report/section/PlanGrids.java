package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.task.Workload;
import dev.mainstay.jobs.report.gather.Pareto;
import dev.mainstay.jobs.report.gather.PlanSummary;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.Section;
import java.util.List;
import java.util.Optional;

/** The first screen's tables and warnings that come from the plan. */
public record PlanGrids(PlanSummary plan) {
  Optional<Block> overload() {
    Workload crew = plan.load().overloaded();
    if (crew == null) {
      return Optional.empty();
    }
    long others = plan.load().crewsOverloaded() - 1;
    return Optional.of(
        new Block.Notes(
            "",
            List.of(
                "Capacity can never meet the plan"
                    + (crew.site() == null ? "" : " at " + Labels.name(crew.site()))
                    + ": it needs "
                    + PlainWords.hours(crew.demand().steadyLabourH())
                    + " of labour a week, and has "
                    + PlainWords.hours(requireNonNull(crew.limit()).capacityH())
                    + "."
                    + (others == 0
                        ? ""
                        : " The same holds for " + PlainWords.count(others, "more site") + ".")
                    + " The savings and the forecast take repeat jobs to be done on time, so they promise too much.")));
  }

  Optional<Block> worstAssets() {
    Pareto pareto = plan.pareto();
    double total = pareto.total();
    List<Grid.Row> rows =
        pareto.heaviest().stream()
            .filter(asset -> asset.amount() > 0)
            .map(
                asset ->
                    Grid.Row.of(
                            Labels.name(asset.assetId()),
                            Labels.money(asset.amount()),
                            Labels.chance(asset.amount() / total))
                        .linkedTo(Links.asset(asset.assetId())))
            .toList();
    return unlessEmpty(
        new Grid(
            plan.costed() ? "Costliest assets" : "Assets with the most failures",
            plan.costed()
                ? "The expected cost of all their components, under today's practice."
                : "",
            false,
            List.of(
                Grid.text("Asset"),
                Grid.number(plan.costed() ? "Cost a year" : "Failures"),
                Grid.number("Share")),
            rows));
  }

  /** Returns a detail for each of the worst assets, which shows how its figure is made up. */
  public List<Section> assets() {
    String figure = plan.costed() ? "Cost a year" : "Failures";
    return plan.pareto().heaviest().stream()
        .filter(asset -> asset.amount() > 0)
        .map(
            asset ->
                new Section(
                    Links.asset(asset.assetId()),
                    Labels.name(asset.assetId()),
                    "Asset",
                    List.of(
                        new Grid(
                            figure + " by component",
                            "In all, "
                                + Labels.money(asset.amount())
                                + (plan.costed() ? " under today's practice." : "."),
                            true,
                            List.of(Grid.text("Item"), Grid.number(figure), Grid.number("Share")),
                            asset.components().stream()
                                .map(
                                    part ->
                                        Grid.Row.of(
                                                Labels.item(part.item()),
                                                Labels.money(part.amount()),
                                                Labels.chance(part.amount() / asset.amount()))
                                            .withBar(part.amount() / asset.amount())
                                            .linkedTo(Links.item(part.item())))
                                .toList()),
                        new Block.Link(
                            "Its items in the work list", Links.list("asset", asset.assetId())))))
        .toList();
  }

  Optional<Block> missingCosts() {
    List<Grid.Row> rows =
        plan.missingCosts().stream()
            .map(
                row ->
                    Grid.Row.of(
                            Labels.group(row.group()),
                            row.moneyAtStake() == null
                                ? "A failure and a planned job"
                                : "A failure",
                            PlainWords.whole(row.items()),
                            row.moneyAtStake() == null
                                ? PlainWords.number(row.jobsAtStake()) + " jobs"
                                : Labels.money(row.moneyAtStake()))
                        .linkedTo(Links.group(row.group())))
            .toList();
    return unlessEmpty(
        new Grid(
            "Costs most worth finding out",
            "What a guess loses in a year, if a failure is as likely to cost 3, 10 or 30 planned jobs.",
            false,
            List.of(
                Grid.text("Peer group"),
                Grid.text("The cost of"),
                Grid.number("Items"),
                Grid.number("At stake")),
            rows));
  }

  private static Optional<Block> unlessEmpty(Grid grid) {
    return grid.rows().isEmpty() ? Optional.empty() : Optional.of(grid);
  }
}
