package dev.mainstay.jobs.report.section;

import dev.mainstay.jobs.optimize.plan.budget.BudgetRow;
import dev.mainstay.jobs.optimize.plan.budget.Replacement;
import dev.mainstay.jobs.report.chart.BudgetCharts;
import dev.mainstay.jobs.report.gather.PlanReview;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The budget for planned work, and the programme of replacements. */
public final class BudgetSection {
  private BudgetSection() {}

  /** Returns nothing where neither was asked for. */
  public static Optional<Section> of(PlanReview review) {
    List<Block> blocks = new ArrayList<>();
    if (!review.curve().isEmpty()) {
      blocks.addAll(
          BudgetCharts.of(
              review.curve(),
              review.budgets().stream()
                  .filter(row -> row.kind() == BudgetRow.Kind.PLANNED_WORK)
                  .mapToDouble(BudgetRow::budget)
                  .sum()));
    }
    Map<Integer, List<BudgetRow>> years =
        review.budgets().stream()
            .filter(row -> row.kind() == BudgetRow.Kind.REPLACEMENTS)
            .collect(Collectors.groupingBy(BudgetRow::year, TreeMap::new, Collectors.toList()));
    if (!years.isEmpty()) {
      blocks.add(
          new Grid(
              "Money for replacements",
              "The budgets table has each site's.",
              true,
              List.of(Grid.text("Year"), Grid.number("Budget"), Grid.number("Spent")),
              years.values().stream().map(BudgetSection::year).toList()));
    }
    if (review.replacements().all() > 0) {
      blocks.add(
          new Grid(
              "Assets to replace, by rank",
              review.replacements().rest("replacements"),
              true,
              List.of(
                  Grid.text("Asset"),
                  Grid.number("Year"),
                  Grid.number("Cost"),
                  Grid.number("Failures avoided"),
                  Grid.number("Gain"),
                  Grid.number("90% bounds"),
                  Grid.prose("Why")),
              review.replacements().rows().stream().map(BudgetSection::row).toList()));
    }
    return blocks.isEmpty()
        ? Optional.empty()
        : Optional.of(new Section("budget", "Budget", "Where money does most good.", blocks));
  }

  private static Grid.Row year(List<BudgetRow> sites) {
    double budget = sites.stream().mapToDouble(BudgetRow::budget).sum();
    double spent = sites.stream().mapToDouble(BudgetRow::spent).sum();
    return Grid.Row.of(
            Integer.toString(sites.get(0).year()), Labels.price(budget), Labels.price(spent))
        .withBar(budget > 0 ? spent / budget : 0);
  }

  private static Grid.Row row(Replacement row) {
    Replacement.Worth worth = row.worth();
    return Grid.Row.of(
            Labels.name(row.asset().assetId()),
            Objects.toString(row.year(), Labels.NONE),
            Labels.price(row.cost()),
            Labels.number(worth == null ? null : worth.failuresAvoided()),
            Labels.money(worth == null ? null : worth.gain()),
            worth == null
                ? Labels.NONE
                : Labels.money(worth.gainLow()) + " to " + Labels.money(worth.gainHigh()),
            row.reason())
        .strongIf(row.year() != null);
  }
}
