package dev.mainstay.jobs.ingest.fleet;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.recordkeeping.Rhythm;
import dev.mainstay.jobs.ingest.asset.Assembled;
import dev.mainstay.jobs.ingest.asset.AssetAssembly;
import dev.mainstay.jobs.ingest.asset.AssetHistory;
import dev.mainstay.jobs.ingest.asset.HistoryRules;
import dev.mainstay.jobs.ingest.asset.RecordHabits;
import dev.mainstay.jobs.ingest.asset.RecordPeriod;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.mapping.Slice;
import dev.mainstay.jobs.ingest.place.PlaceHabit;
import dev.mainstay.jobs.ingest.place.Places;
import dev.mainstay.jobs.ingest.row.InputCounts;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.shuffle.AssetShuffle;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.ingest.text.PlantText;
import dev.mainstay.jobs.table.spark.LazyBroadcast;
import dev.mainstay.jobs.table.spark.Records;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The assets, put together by the rules that their own records call for.
 *
 * <p>The habits of a record show only in the whole fleet. So the assets are put together as they
 * stand, again if they must be followed through their places, again once descriptions have shown
 * their components, again if the record proves to have a period, and again if it has other habits.
 * Each pass reads the same shuffle files, and a clean record takes one.
 */
public record AssembledFleet(HistoryRules rules, Records<Assembled> results, FleetCounts counts) {

  public static AssembledFleet of(
      JavaRDD<AssetShuffle.Group> byId, HistoryRules plain, InputCounts read, SparkSession spark) {
    int every = Places.every(read);
    AssembledFleet first = assemble(byId, plain, every, spark);
    PlaceHabit places = first.counts.places.habit(every);
    JavaRDD<AssetShuffle.Group> groups = byId;
    if (first.counts.places.needFollowing(places)) {
      first.results.release();
      groups =
          Places.followed(byId, places, plain.asOf(), Slice.bytes(read.input().slices()), spark);
      first = assemble(groups, plain, 0, spark);
    }
    PlantText text = plain.text();
    if (text != null) {
      first = first.under(plain.with(text.withComponents(first.orders())), groups);
    }
    AssembledFleet bounded = first.under(first.withPeriod(read), groups);
    AssembledFleet last = bounded.under(bounded.withHabits(), groups);
    last.counts.doubtedPlace = places.doubted();
    return last;
  }

  /** Returns what was read from each order's description. */
  public Records<OrderLine> orders() {
    return rules.text() == null
        ? Records.of(results.spark(), OrderLine.class, List.of())
        : results.as(Assembled.ReadOrder.class).map(OrderLine.class, Assembled.ReadOrder::line);
  }

  private static AssembledFleet assemble(
      JavaRDD<AssetShuffle.Group> groups, HistoryRules rules, int everyPlace, SparkSession spark) {
    LazyBroadcast<HistoryRules> shared = new LazyBroadcast<>(spark, rules);
    Records<Assembled> results =
        Records.of(
                spark,
                Assembled.class,
                groups.mapPartitions(some -> assembled(some, shared.fetch(), everyPlace)))
            .cached();
    return new AssembledFleet(rules, results, FleetCounts.of(results));
  }

  private static Iterator<Assembled> assembled(
      Iterator<AssetShuffle.Group> groups, HistoryRules rules, int everyPlace) {
    return new LazyIteratorChain<>() {
      @Override
      protected @Nullable Iterator<Assembled> nextIterator(int count) {
        if (!groups.hasNext()) {
          return null;
        }
        List<ParsedRow> rows = groups.next().parsedRows();
        List<Assembled> results = new ArrayList<>();
        Places.sightings(rows, rules.asOf(), everyPlace)
            .forEach(sighting -> results.add(new Assembled.Sighted(sighting)));
        results.addAll(AssetAssembly.of(rows, rules));
        return results.iterator();
      }
    };
  }

  private AssembledFleet under(HistoryRules learnt, JavaRDD<AssetShuffle.Group> groups) {
    if (learnt.equals(rules)) {
      return this;
    }
    results.release();
    return assemble(groups, learnt, 0, results.spark());
  }

  private HistoryRules withPeriod(InputCounts read) {
    if (!rules.choices().findRecordPeriod()) {
      return rules;
    }
    long asOf =
        rules.asOfGiven() || !read.events().isDated()
            ? rules.asOf()
            : counts.habits.end(
                read.total(InputTable.WORK_ORDERS), read.total(InputTable.INSPECTIONS));
    RecordPeriod period =
        rules.firstOrder() == null
            ? RecordPeriod.ALWAYS
            : counts.habits.period(rules.firstOrder(), asOf);
    return rules.with(asOf, RecordHabits.of(period.isAlways() ? RecordPeriod.ALWAYS : period));
  }

  private HistoryRules withHabits() {
    HistoryRules.Choices choices = rules.choices();
    HabitCounts habits = counts.habits;
    Set<String> routine =
        habits.rhythms().keySet().stream()
            .filter(
                name ->
                    choices.findsRoutineWholeWork()
                        && habits.hasRoutineWholeWork(name)
                        && counts.hasParts(name))
            .collect(Collectors.toSet());
    return rules.with(
        rules.asOf(),
        new RecordHabits(
            rules.habits().period(),
            choices.followUpWithinH() == null ? habits.followUpDays() : Map.of(),
            choices.presumeRetired() && counts.hasQuietAssets && hasSilentAssets()
                ? habits.rhythms()
                : null,
            routine,
            choices.presumeRetired() ? habits.growingClasses() : Set.of()));
  }

  private boolean hasSilentAssets() {
    LazyBroadcast<HashMap<String, Rhythm.Peers>> peers =
        new LazyBroadcast<>(results.spark(), new HashMap<>(counts.habits.rhythms()));
    return results
        .as(AssetHistory.class)
        .rdd()
        .mapPartitions(assets -> List.of(anyIsSilent(assets, peers.fetch())).iterator())
        .collect()
        .contains(true);
  }

  private static boolean anyIsSilent(
      Iterator<AssetHistory> assets, Map<String, Rhythm.Peers> peers) {
    return IteratorUtils.matchesAny(
        assets,
        asset ->
            asset
                .activity()
                .hasSilenceBeyondChance(
                    requireNonNull(peers.get(asset.identity().classOrEmpty()))));
  }
}
