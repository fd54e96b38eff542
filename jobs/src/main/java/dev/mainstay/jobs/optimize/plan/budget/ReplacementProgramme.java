package dev.mainstay.jobs.optimize.plan.budget;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.NewItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.plan.task.Successor;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.Sorted;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.lang3.stream.Streams;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Chooses which assets to replace, and in which year. */
public final class ReplacementProgramme {
  public static final String SETTING = "plan.replacement_budget_per_year";

  /**
   * How far the programme looks.
   *
   * @param horizon the years that it fills
   * @param longestLife the most years for which any asset is counted on
   */
  public record Terms(LocalDate asOf, int horizon, int longestLife, Seed seed)
      implements Serializable {}

  private record Funded(AssetAppraisal appraisal, @Nullable Integer year) {}

  private record Members(List<AssetItem> items) {}

  private record Going(String assetId, ItemKey first, LocalDate date, double price) {}

  private record Fresh(ItemKey key, Successor successor) {}

  private record Successors(List<Fresh> items) {}

  /**
   * What the programme adds up to. Amounts are in whole units, so that no order of adding matters.
   */
  private record Tally(
      long paying,
      long funded,
      long cost,
      long gain,
      long undiscounted,
      long unknown,
      String unknownClass)
      implements Serializable {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, "");

    static Tally of(Funded asset) {
      AssetAppraisal own = asset.appraisal();
      boolean unknown = own.obstacle() == AssetAppraisal.Obstacle.UNKNOWN_SUCCESSOR;
      return new Tally(
          own.pays() ? 1 : 0,
          asset.year() == null ? 0 : 1,
          asset.year() == null ? 0 : Math.round(own.price()),
          asset.year() == null ? 0 : Math.round(requireNonNull(own.years()).gains()[asset.year()]),
          own.discounted() ? 0 : 1,
          unknown ? 1 : 0,
          unknown ? String.valueOf(own.asset().successorClass()) : "");
    }

    Tally plus(Tally other) {
      return new Tally(
          paying + other.paying,
          funded + other.funded,
          cost + other.cost,
          gain + other.gain,
          undiscounted + other.undiscounted,
          unknown + other.unknown,
          unknownClass.compareTo(other.unknownClass) > 0 ? unknownClass : other.unknownClass);
    }
  }

  private ReplacementProgramme() {}

  /** Writes {@code replacements}, and gives each item of an asset that is to go its successor. */
  public static Budgeted spend(
      Run run, @Nullable Budget budget, Terms terms, Records<PlannedItem> items) {
    Records<NewItem> next = run.read(NewItem.TABLE);
    if (next.count() == 0) {
      run.write(
          Replacement.TABLE, Records.of(run.spark(), Replacement.class, List.<Replacement>of()));
      return new Budgeted(
          items,
          List.of(),
          budget == null
              ? List.of()
              : List.of(
                  SETTING
                      + " is set, but no asset in service has the parameter cost_replacement, so nothing is replaced."));
    }
    Records<AssetItem> members =
        items
            .lookUp(
                PlannedItem::key,
                next,
                NewItem::key,
                Members.class,
                (item, found) ->
                    new Members(found.stream().map(each -> AssetItem.of(item, each)).toList()))
            .flatMap(AssetItem.class, Members::items)
            .cached();
    Records<AssetAppraisal> assets =
        members
            .flatMapGroups(
                item -> item.key().assetId(),
                AssetAppraisal.class,
                own -> List.of(AssetAppraisal.of(own, terms)))
            .cached();
    Allocation allocation =
        budget == null
            ? null
            : Allocation.of(
                assets
                    .filter(AssetAppraisal::pays)
                    .map(
                        Allocation.Claim.class,
                        asset ->
                            new Allocation.Claim(
                                asset.first(), budget.holderOf(asset.asset().site()), asset.bid()))
                    .cached(),
                budget.byHolder());
    Records<Funded> funded =
        allocation == null
            ? assets.map(
                Funded.class, asset -> new Funded(asset, asset.pays() ? asset.bestYear() : null))
            : assets.lookUp(
                AssetAppraisal::first,
                allocation.awards(),
                award -> award.claim().key(),
                Funded.class,
                (asset, award) ->
                    new Funded(asset, award.isEmpty() ? null : award.get(0).option()));
    writeRanked(
        run,
        funded
            .map(Replacement.class, asset -> asset.appraisal().row(asset.year(), terms))
            .cached());
    Tally tally =
        funded.reduce(
            part -> Streams.of(part).map(Tally::of).reduce(Tally.NONE, Tally::plus), Tally::plus);
    Records<PlannedItem> succeeded =
        tally.funded() == 0 ? items : withSuccessors(items, members, funded, terms.asOf());
    return new Budgeted(
        succeeded,
        budget == null || allocation == null
            ? List.of()
            : budget.byHolder().keySet().stream()
                .flatMap(
                    holder ->
                        BudgetRow.of(
                            BudgetRow.Kind.REPLACEMENTS,
                            budget,
                            holder,
                            terms.asOf().getYear(),
                            allocation.of(holder, terms.horizon()),
                            0)
                            .stream())
                .toList(),
        notes(tally, budget, allocation, terms));
  }

  private static void writeRanked(Run run, Records<Replacement> rows) {
    long count = rows.count();
    Sorted<Replacement> sorted =
        Sorted.first(rows, count, count, Replacement::compare, row -> row.asset().assetId());
    long[] starts = sorted.starts();
    run.write(
        Replacement.TABLE,
        Records.of(
            run.spark(),
            Replacement.class,
            sorted
                .records()
                .rdd()
                .mapPartitionsWithIndex(
                    (partition, part) -> {
                      AtomicLong rank = new AtomicLong(starts[partition]);
                      return IteratorUtils.transformedIterator(
                          part, row -> row.ranked(rank.incrementAndGet()));
                    },
                    false)));
    rows.release();
  }

  private static Records<PlannedItem> withSuccessors(
      Records<PlannedItem> items,
      Records<AssetItem> members,
      Records<Funded> funded,
      LocalDate asOf) {
    Records<Going> going =
        funded
            .filter(asset -> asset.year() != null)
            .map(
                Going.class,
                asset ->
                    new Going(
                        asset.appraisal().asset().assetId(),
                        asset.appraisal().first(),
                        asOf.plusYears(requireNonNull(asset.year())),
                        asset.appraisal().price()));
    Records<Fresh> fresh =
        members
            .lookUp(
                item -> item.key().assetId(),
                going,
                Going::assetId,
                Successors.class,
                (item, found) ->
                    new Successors(
                        found.stream()
                            .map(
                                asset ->
                                    new Fresh(
                                        item.key(),
                                        new Successor(
                                            asset.date(),
                                            item.key().equals(asset.first()) ? asset.price() : 0,
                                            item.next().model())))
                            .toList()))
            .flatMap(Fresh.class, Successors::items);
    return items.lookUp(
        PlannedItem::key,
        fresh,
        Fresh::key,
        PlannedItem.class,
        (item, found) -> found.isEmpty() ? item : item.replacedBy(found.get(0).successor()));
  }

  private static List<String> notes(
      Tally tally, @Nullable Budget budget, @Nullable Allocation allocation, Terms terms) {
    List<String> notes = new ArrayList<>();
    String within = " within " + PlainWords.count(terms.horizon(), "year");
    if (tally.paying() == 0) {
      notes.add("No asset is worth replacing" + within + ".");
    } else {
      double shortfall =
          allocation == null
              ? 0
              : allocation.totals().values().stream()
                  .mapToDouble(totals -> totals.bound() - totals.gain())
                  .sum();
      notes.add(
          "Replacing pays for %s%s, and the plan replaces %s for %s. That gains %s in present value, and %s."
              .formatted(
                  PlainWords.count(tally.paying(), "asset"),
                  within,
                  PlainWords.whole(tally.funded()),
                  PlainWords.money((double) tally.cost()),
                  PlainWords.money((double) tally.gain()),
                  shortfall < 0.5
                      ? "no other choice gains more"
                      : "no other choice could gain over "
                          + PlainWords.money(shortfall)
                          + " more"));
    }
    if (budget != null
        && budget.byHolder().values().stream().allMatch(years -> StatUtils.sum(years) == 0)) {
      notes.add(
          SETTING
              + " is 0 in every year from "
              + terms.asOf().getYear()
              + ", so nothing is replaced. For no limit, set it to unlimited.");
    }
    if (tally.unknown() > 0) {
      notes.add(
          "Nothing is known of the successor_class of %s, such as %s, so they are not ranked. Correct the name, or give that class shape and scale_h."
              .formatted(PlainWords.count(tally.unknown(), "asset"), tally.unknownClass()));
    }
    if (tally.undiscounted() > 0) {
      notes.add(
          "No discount_per_year is given for "
              + PlainWords.count(tally.undiscounted(), "asset")
              + ", so savings in decades count as much as money now. That favours replacing.");
    }
    return notes;
  }
}
