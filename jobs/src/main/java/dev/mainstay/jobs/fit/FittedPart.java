package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.MemberLives;
import dev.mainstay.core.internal.forecast.Calibration;
import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.RecentPractice;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Parameters;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** A peer group where it lies, with its fit: all of it, or one part of a large one. */
public final class FittedPart {
  private final List<Item> items;
  private final boolean first;
  private final PeerFit peers;
  private final FitSettings settings;

  FittedPart(List<Item> items, boolean first, PeerFit peers, FitSettings settings) {
    this.items = items;
    this.first = first;
    this.peers = peers;
    this.settings = settings;
  }

  public List<Item> items() {
    return items;
  }

  /** Combines each item with what is fitted of it. */
  public <R> List<R> map(BiFunction<Item, FittedItem, R> combine) {
    return eachItem((fit, fitted) -> combine.apply(fit.item(), fitted));
  }

  List<ForecastCheck> checks() {
    return first ? List.of(peers.check()) : List.of();
  }

  List<FitResult> rows(LocalDate asOf) {
    List<FitResult> rows = new ArrayList<>(eachItem(ItemFit::rows));
    if (first) {
      rows.addAll(peers.rows());
      peers.ofMost(Parameters.NONE.costs()).ifPresent(rows::add);
    }
    items.stream().flatMap(NewItem.Wanted::of).forEach(rows::add);
    ActualTotals.of(items, asOf).forEach(totals -> rows.add(new FitResult.OfRecord(totals)));
    return rows;
  }

  private <R> List<R> eachItem(BiFunction<ItemFit, FittedItem, R> combine) {
    List<R> results = new ArrayList<>();
    for (Cohort cohort : Cohort.of(items, peers.outliers(), settings)) {
      GroupFit group = peers.fitOf(cohort);
      GroupCosts usual = cohort.kind().apart() ? GroupCosts.of(cohort.items()) : peers.costs();
      MemberLives lives = new MemberLives(group);
      RecentPractice practice =
          RecentPractice.of(
              cohort.histories(), requireNonNullElse(group.repair(), RepairModel.MINIMAL));
      List<Calibration> calibrations = cohort.calibrations(group);
      for (int i = 0; i < calibrations.size(); i++) {
        ItemFit fit = new ItemFit(cohort.items().get(i), group, lives, settings);
        results.add(
            combine.apply(
                fit, fitted(fit, cohort.kind().apart(), usual, practice, calibrations.get(i))));
      }
    }
    return results;
  }

  private FittedItem fitted(
      ItemFit fit,
      boolean apart,
      GroupCosts usual,
      RecentPractice practice,
      Calibration calibration) {
    Item item = fit.item();
    Parameters.Costs given = item.parameters().costs();
    Parameters.Costs costs = usual.complete(given);
    LifeModel model = fit.model();
    boolean estimated =
        (costs.costPreventive() != null && !costs.costPreventive().equals(given.costPreventive()))
            || !Objects.equals(costs.costCorrective(), given.costCorrective())
            || (model != null
                && model.repairModel().ageing() != null
                && !Objects.equals(costs.costService(), given.costService()));

    Timeline timeline = item.timeline();
    PlannedWork work = practice.workOf(item.history());
    boolean dated = item.recording() != null && timeline.observedHours() > 0;
    // A life that the user gave is forecast as it was given.
    boolean calibrated = dated && fit.basis().method() != FitBasis.Method.GIVEN;
    RecordTerms terms =
        new RecordTerms(
            calibrated ? calibration.leaning(peers.skill().plainWeight()) : Calibration.NONE,
            peers.skill().swings(),
            fit.mergedH(),
            work == null ? null : work.shape(),
            dated ? practice.booksOf(item.history(), calibration.rates().recent()) : null,
            usual.remark(given));
    Double silentH =
        timeline.hasGoneSilent() && !item.profile().retired()
            ? timeline.hours()[timeline.steps() - 1]
            : null;
    return new FittedItem(
        item.profile(),
        item.parameters().withCosts(costs),
        estimated,
        model,
        fit.state(),
        fit.basis(),
        work == null ? null : work.practice(),
        new FittedItem.Oddities(silentH, apart, timeline.renewsLikeRoutine()),
        peers.check(),
        terms);
  }
}
