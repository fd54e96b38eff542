package dev.mainstay.jobs.report.gather;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.History;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.FactorRow;
import dev.mainstay.jobs.fit.Fit;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.ingest.text.PlantText;
import dev.mainstay.jobs.item.FactorColumns;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.change.Change;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.wear.Stock;
import dev.mainstay.jobs.optimize.wear.WearCostCurve;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.codec.Packing;
import dev.mainstay.jobs.table.spark.CollectBatch;
import dev.mainstay.jobs.table.spark.Records;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The histories, models and candidates of some items, fetched by one job. */
final class ItemLookup {
  private static final int MOST_ORDERS = 20;

  private final Map<ItemKey, Past> pasts;
  private final Map<ItemKey, FittedItem> fitted;
  private final Map<ItemKey, WornItem> worn;
  private final Map<ItemKey, Change> changes;
  private final Map<ItemKey, List<OrderLine>> orders;
  private final Map<ItemKey, WearCostCurve> wearCosts;
  private final Map<ItemKey, List<Candidate>> candidates;
  private final Map<PeerGroup, List<Stock>> stocks;

  private final Map<PeerGroup, List<FactorRow>> factors;

  private record Past(ItemKey key, History history) {}

  /** An order in an item's history. */
  private record Behind(ItemKey key, OrderLine order) {}

  ItemLookup(Run run, List<PlanLine> detailed, List<PlanLine> peers) {
    CollectBatch found =
        CollectBatch.collect(
            wanted(
                run,
                detailed.stream().map(PlanLine::advice).toList(),
                peers.stream().map(PlanLine::advice).toList()));
    changes = byKey(found.all(Change.class), change -> change.subject().key());
    orders =
        found
            .all(Behind.class)
            .collect(
                Collectors.groupingBy(
                    Behind::key, Collectors.mapping(Behind::order, Collectors.toList())));
    pasts = byKey(found.all(Past.class), Past::key);
    fitted = byKey(found.all(FittedItem.class), item -> item.profile().key());
    worn = byKey(found.all(WornItem.class), item -> item.profile().key());
    wearCosts = byKey(found.all(WearCostCurve.class), WearCostCurve::key);
    candidates =
        found
            .all(Candidate.class)
            .sorted(Comparator.comparing(Candidate::policy))
            .collect(Collectors.groupingBy(Candidate::key));
    stocks =
        found
            .all(Stock.class)
            .sorted(Comparator.comparing(Stock::supplier))
            .collect(Collectors.groupingBy(ItemLookup::groupOf));
    factors = found.all(FactorRow.class).collect(Collectors.groupingBy(FactorRow::group));
  }

  private static List<Records<?>> wanted(
      Run run, List<Recommendation> detailed, List<Recommendation> peers) {
    Set<ItemKey> keys =
        Stream.concat(detailed.stream(), peers.stream())
            .map(row -> row.subject().key())
            .collect(Collectors.toCollection(HashSet::new));
    Set<String> assets =
        detailed.stream()
            .map(row -> row.subject().key().assetId())
            .collect(Collectors.toCollection(HashSet::new));

    List<Records<?>> sets = new ArrayList<>();
    sets.add(
        run.read(Item.TABLE)
            .filter(item -> keys.contains(item.profile().key()))
            .map(Past.class, item -> new Past(item.profile().key(), item.history())));
    sets.add(run.read(FittedItem.TABLE).filter(item -> keys.contains(item.profile().key())));
    sets.add(run.read(WearCostCurve.TABLE).filter(curve -> keys.contains(curve.key())));
    sets.add(run.read(WornItem.TABLE).filter(item -> keys.contains(item.profile().key())));
    sets.add(ofAssets(run.store(), Candidate.TABLE, assets));
    sets.add(run.read(Change.TABLE).filter(change -> keys.contains(change.subject().key())));
    if (run.settings().flag(PlantText.SETTING)) {
      sets.add(
          ofAssets(run.store(), OrderLine.TABLE, assets)
              .flatMap(
                  Behind.class,
                  order ->
                      order.items().stream()
                          .filter(keys::contains)
                          .map(key -> new Behind(key, order))
                          .toList())
              .flatMapGroups(
                  Behind::key,
                  Behind.class,
                  own ->
                      own.stream()
                          .sorted(
                              Comparator.comparing((Behind each) -> each.order().start())
                                  .reversed())
                          .limit(MOST_ORDERS)
                          .toList()));
    }
    Set<Long> estimate =
        peers.stream()
            .filter(row -> row.outlook().cluster() != null)
            .map(row -> Packing.fingerprint(AdviceFigures.group(row)))
            .collect(Collectors.toCollection(HashSet::new));
    if (!estimate.isEmpty()) {
      sets.add(
          run.read(Stock.TABLE)
              .filter(stock -> estimate.contains(Packing.fingerprint(groupOf(stock)))));
    }
    if (!FactorColumns.asked(run.settings()).isEmpty()) {
      Set<Long> shown =
          peers.stream()
              .map(row -> Packing.fingerprint(AdviceFigures.group(row)))
              .collect(Collectors.toCollection(HashSet::new));
      sets.add(
          run.read(FactorRow.TABLE)
              .filter(
                  row ->
                      (row.subject().scope() == Fit.Scope.CLASS
                              || row.subject().assetClass() == null)
                          && shown.contains(Packing.fingerprint(row.group()))));
    }
    return sets;
  }

  private static <T> Records<T> ofAssets(Store store, OutputTable<T> table, Set<String> assets) {
    return store.typed(
        table,
        store
            .rows(table, table.sparkType().fieldNames())
            .filter(row -> assets.contains(row.<String>getAs("asset_id"))));
  }

  ItemDetail item(PlanLine line) {
    ItemKey key = line.key();
    return new ItemDetail(
        line,
        requireNonNull(fitted.get(key)),
        requireNonNull(pasts.get(key)).history(),
        worn.get(key),
        wearCosts.containsKey(key) ? wearCosts.get(key).rates() : null,
        candidates.getOrDefault(key, List.of()),
        changes.get(key),
        orders.getOrDefault(key, List.of()));
  }

  GroupDetail group(GroupTotals summary) {
    return new GroupDetail(
        summary.group(),
        summary.totals(),
        summary.sample().stream().map(this::item).toList(),
        item(summary.typical()),
        stocks.getOrDefault(summary.group(), List.of()),
        factors.getOrDefault(summary.group(), List.of()));
  }

  private static PeerGroup groupOf(Stock stock) {
    return new PeerGroup(stock.assetClass(), null, stock.component());
  }

  private static <T> Map<ItemKey, T> byKey(Stream<T> records, Function<T, ItemKey> key) {
    return records.collect(Collectors.toMap(key, record -> record));
  }
}
