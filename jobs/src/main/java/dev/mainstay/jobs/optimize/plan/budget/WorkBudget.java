package dev.mainstay.jobs.optimize.plan.budget;

import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.plan.Every;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.task.Outlay;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.plan.task.TaskPlanner;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stretches or drops the tasks that lose least for the money that they free. */
public final class WorkBudget {
  public static final String SETTING = "plan.budget_per_year";

  // What a unit of money is asked to return, from nothing up to where hardly any work pays.
  private static final double[] PRICES =
      DoubleStream.concat(
              DoubleStream.of(0),
              DoubleStream.iterate(0.02, price -> price < 1000, price -> 1.4 * price))
          .toArray();
  private static final int TODAY = PRICES.length;
  private static final int FIGURES = 3;

  /**
   * An item's cut.
   *
   * @param every null if its work is dropped
   */
  private record Cut(ItemKey key, @Nullable Every every) {}

  private record Cuts(List<Cut> cuts) {}

  /** A holder's least spending, and then its figures at each price and today. */
  private record Sums(String holder, ExactSums least, ExactSums curve) {
    static Sums none(String holder) {
      return new Sums(holder, ExactSums.zeros(1), ExactSums.zeros(FIGURES * (TODAY + 1)));
    }

    void add(WorkOptions options) {
      least.add(0, options.least().planned());
      for (int point = 0; point <= TODAY; point++) {
        Outlay outlay = point == TODAY ? options.today() : options.at(PRICES[point]);
        curve.add(FIGURES * point, outlay.planned());
        curve.add(FIGURES * point + 1, outlay.failures());
        curve.add(FIGURES * point + 2, outlay.total());
      }
    }

    Sums plus(Sums other) {
      least.add(other.least);
      curve.add(other.curve);
      return this;
    }

    CurvePoint point(int point) {
      return new CurvePoint(
          point,
          point == TODAY,
          curve.get(FIGURES * point),
          curve.get(FIGURES * point + 1),
          curve.get(FIGURES * point + 2));
    }
  }

  private WorkBudget() {}

  /** Writes {@code budget_curve}, which is empty if there is no budget. */
  public static Budgeted spend(
      Run run,
      @Nullable Budget budget,
      List<Every> rungs,
      TaskPlanner tasks,
      Records<PlannedItem> items) {
    if (budget == null) {
      run.write(CurvePoint.TABLE, Records.of(run.spark(), CurvePoint.class, List.<CurvePoint>of()));
      return Budgeted.unchanged(items);
    }
    ArrayList<Every> ladder = new ArrayList<>(rungs);
    Records<WorkOptions> options =
        items
            .filter(item -> !item.item().profile().retired())
            .map(WorkOptions.class, item -> WorkOptions.of(item, ladder, tasks.seed()))
            .cached();
    List<Sums> holders =
        PartialTotals.<WorkOptions, Sums>of(
                options,
                Sums.class,
                (item, sums) ->
                    sums.computeIfAbsent(
                            budget.holderOf(item.site()), holder -> Sums.none((String) holder))
                        .add(item))
            .flatMapGroups(
                Sums::holder,
                Sums.class,
                parts -> parts.stream().reduce(Sums::plus).stream().toList())
            .collect()
            .stream()
            .sorted(Comparator.comparing(Sums::holder))
            .toList();
    run.write(
        CurvePoint.TABLE,
        Records.of(
            run.spark(),
            CurvePoint.class,
            curve(holders.stream().reduce(Sums.none(Budget.OTHERS), Sums::plus))));

    TreeMap<String, double[]> limits = new TreeMap<>();
    holders.forEach(
        sums ->
            limits.put(
                sums.holder(),
                new double[] {Math.max(0, budget.of(sums.holder())[0] - sums.least().get(0))}));
    Records<WorkOptions> free = options.filter(item -> item.outlays().size() > 1);
    Allocation allocation =
        Allocation.of(
            free.map(
                    Allocation.Claim.class,
                    item ->
                        new Allocation.Claim(item.key(), budget.holderOf(item.site()), item.bid()))
                .cached(),
            limits);
    Records<Cut> cuts =
        free.lookUp(
                WorkOptions::key,
                allocation.awards(),
                award -> award.claim().key(),
                Cuts.class,
                WorkBudget::cut)
            .flatMap(Cut.class, Cuts::cuts)
            .cached();
    return new Budgeted(
        items.lookUp(
            PlannedItem::key,
            cuts,
            Cut::key,
            PlannedItem.class,
            (item, found) -> found.isEmpty() ? item : tasks.stretched(item, found.get(0).every())),
        holders.stream()
            .flatMap(
                sums ->
                    BudgetRow.of(
                        BudgetRow.Kind.PLANNED_WORK,
                        budget,
                        sums.holder(),
                        run.asOf().getYear(),
                        allocation.of(sums.holder(), 1),
                        sums.least().get(0))
                        .stream())
            .toList(),
        notes(budget, holders, cuts));
  }

  private static Cuts cut(WorkOptions item, List<Allocation.Award> award) {
    int place = award.isEmpty() ? item.outlays().size() - 1 : award.get(0).option();
    return new Cuts(
        place == 0
            ? List.of()
            : List.of(
                new Cut(
                    item.key(),
                    place <= item.intervals().size() ? item.intervals().get(place - 1) : null)));
  }

  private static List<CurvePoint> curve(Sums fleet) {
    return IntStream.rangeClosed(0, TODAY)
        .filter(
            point ->
                point == 0
                    || point == TODAY
                    || fleet.point(point).plannedCostPerYear()
                        < fleet.point(point - 1).plannedCostPerYear())
        .mapToObj(fleet::point)
        .toList();
  }

  private static List<String> notes(Budget budget, List<Sums> holders, Records<Cut> cuts) {
    List<String> notes = new ArrayList<>();
    for (Sums sums : holders) {
      double money = budget.of(sums.holder())[0];
      if (sums.least().get(0) > money) {
        notes.add(
            "%s is %s%s, but the work that cannot be cut costs %s a year. It stays in the plan, which is so over budget: mandatory, critical and decided work, inspections, shared stops, and the longest overhaul intervals."
                .formatted(
                    SETTING,
                    PlainWords.money(money),
                    budget.words(sums.holder()),
                    PlainWords.money(sums.least().get(0))));
      } else if (money == 0 && sums.point(0).plannedCostPerYear() > 0) {
        notes.add(
            SETTING
                + " is 0"
                + budget.words(sums.holder())
                + ", so all planned work is dropped. For no limit, set it to unlimited.");
      }
    }
    long all = cuts.count();
    long dropped = cuts.filter(cut -> cut.every() == null).count();
    notes.add(
        all == 0
            ? "The budget for planned work cuts no task."
            : "The budget for planned work stretches "
                + PlainWords.count(all - dropped, "task")
                + " and drops "
                + PlainWords.whole(dropped)
                + ".");
    return notes;
  }
}
