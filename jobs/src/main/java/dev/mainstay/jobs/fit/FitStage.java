package dev.mainstay.jobs.fit;

import dev.mainstay.core.internal.fit.Fitter;
import dev.mainstay.core.internal.fit.PeerSummary;
import dev.mainstay.jobs.actuals.Actual;
import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.actuals.Actuals;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.stage.Stage;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.TableRows;
import dev.mainstay.jobs.table.spark.LazyBroadcast;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;

/**
 * Brings each peer group together once. Where it lies, its candidates are fitted; then, once the
 * groups have compared notes, they are weighed and checked, and each member gets its life.
 */
public final class FitStage implements Stage {
  private static final int TASKS_PER_CORE = 2;

  /**
   * A peer group, or a part of a large one.
   *
   * @param candidates of each cohort; none but in the first part
   */
  record GroupCandidates(
      LargeGroups.Part part,
      List<Item> items,
      List<Fitter.Candidates> candidates,
      PeerSummary summary) {
    static GroupCandidates of(List<Item> items, LargeGroups large, FitSettings settings) {
      LargeGroups.Part part = large.partOf(items.get(0));
      List<Fitter.Candidates> candidates = new ArrayList<>();
      PeerSummary summary = PeerSummary.NONE;
      for (Cohort cohort :
          part.index() > 0
              ? List.<Cohort>of()
              : Cohort.of(items, PeerFit.outliers(items), settings)) {
        Fitter.Candidates own = cohort.candidates();
        candidates.add(own);
        summary = cohort.kind().apart() ? summary : summary.plus(own.summary());
      }
      return new GroupCandidates(part, items, candidates, summary);
    }

    PeerFit fit(Experience fleet, LargeGroups large, FitSettings settings) {
      return PeerFit.of(items, candidates, fleet, large, settings);
    }
  }

  /** A part, with its group's fit if the group is large, and so was fitted beforehand. */
  private record WithKnownFit(GroupCandidates group, List<PeerFit> known) {
    FittedPart fitted(Experience fleet, LargeGroups large, FitSettings settings) {
      return new FittedPart(
          group.items(),
          group.part().index() == 0,
          known.isEmpty() ? group.fit(fleet, large, settings) : known.get(0),
          settings);
    }
  }

  @Override
  public String name() {
    return "fit";
  }

  @Override
  public List<Table<?>> reads() {
    return List.of(Item.TABLE);
  }

  @Override
  public List<Table<?>> writes() {
    return List.of(
        FittedItem.TABLE,
        Fit.TABLE,
        LawRow.TABLE,
        FactorRow.TABLE,
        ForecastCheck.TABLE,
        NewItem.TABLE,
        Actual.TABLE,
        ActualTotals.TABLE);
  }

  @Override
  public void run(Run run) {
    LocalDate asOf = run.asOf();
    fit(
        run.settings(),
        run.read(Item.TABLE),
        FitResult.class,
        part -> part.rows(asOf),
        results -> {
          Records<FitOutput> rows = results.as(FitOutput.class);
          Records<NewItem.Wanted> wanted = results.as(NewItem.Wanted.class);
          run.write(
              NewItem.TABLE,
              wanted.count() == 0
                  ? Records.of(run.spark(), NewItem.class, List.<NewItem>of())
                  : NewItem.of(wanted, results.as(NewItem.ClassFit.class)));
          Actuals.write(
              run,
              results
                  .as(FitResult.OfRecord.class)
                  .map(ActualTotals.class, FitResult.OfRecord::totals));
          run.write(
              rows,
              List.of(
                  new TableRows<>(Fit.TABLE, FitOutput::fits),
                  new TableRows<>(LawRow.TABLE, FitOutput::laws),
                  new TableRows<>(FactorRow.TABLE, FitOutput::factors),
                  new TableRows<>(ForecastCheck.TABLE, FitOutput::checks)));
          return run.write(
              FittedItem.TABLE,
              rows.flatMap(
                  FittedItem.class, row -> row.item() == null ? List.of() : List.of(row.item())));
        });
  }

  /** Returns what the peer groups' checks come to, without writing anything. */
  public static CheckSummary checks(Settings settings, Records<Item> items) {
    return fit(settings, items, ForecastCheck.class, FittedPart::checks, CheckSummary::of);
  }

  /**
   * Fits the items, makes records of each group, and hands those on. They are cached until that use
   * returns.
   */
  public static <R, T> T fit(
      Settings given,
      Records<Item> items,
      Class<R> result,
      Function<FittedPart, Iterable<R>> rows,
      java.util.function.Function<Records<R>, T> use) {
    FitSettings settings = FitSettings.of(given);
    LargeGroups large = LargeGroups.among(items);
    Records<GroupCandidates> groups =
        items
            .flatMapGroups(
                large::partOf,
                TASKS_PER_CORE,
                GroupCandidates.class,
                members -> List.of(GroupCandidates.of(members, large, settings)))
            .cached();
    LazyBroadcast<Experience> shared =
        new LazyBroadcast<>(
            items.spark(),
            settings.borrow()
                ? groups.reduce(FitStage::experience, Experience::plus)
                : Experience.none());
    Records<PeerFit> ofLarge =
        large.sizes().isEmpty()
            ? Records.of(items.spark(), PeerFit.class, List.<PeerFit>of())
            : groups
                .filter(group -> group.part().index() == 0 && large.parts(group.part().group()) > 1)
                .map(PeerFit.class, group -> group.fit(shared.fetch(), large, settings));
    JavaRDD<FittedPart> fitted =
        groups
            .lookUp(
                group -> group.part().group(),
                ofLarge,
                PeerFit::group,
                WithKnownFit.class,
                WithKnownFit::new)
            .rdd()
            .mapPartitions(
                some -> {
                  Experience fleet = shared.fetch();
                  return IteratorUtils.transformedIterator(
                      some, each -> each.fitted(fleet, large, settings));
                });
    Records<R> results =
        Records.of(items.spark(), result, fitted.flatMap(part -> rows.call(part).iterator()))
            .cached();
    T outcome = use.apply(results);
    results.release();
    groups.release();
    return outcome;
  }

  private static Experience experience(Iterator<GroupCandidates> groups) {
    Experience all = Experience.none();
    while (groups.hasNext()) {
      GroupCandidates group = groups.next();
      all = all.plus(group.part().group().component(), group.summary());
    }
    return all;
  }
}
