package dev.mainstay.jobs.ingest.fleet;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.history.History;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.internal.health.SignalLog;
import dev.mainstay.core.law.ItemTraits;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.asset.AssetHistory;
import dev.mainstay.jobs.ingest.asset.Clocks;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.item.ClassClock;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.OrderCosts;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.table.codec.FlatRecord;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.jspecify.annotations.Nullable;

/**
 * What the whole input adds to each asset: the components of its class, and the parameters that it
 * shares with others.
 *
 * @param shared by class and component, either of which may be empty
 */
public record ItemBuilder(
    Map<String, Set<String>> components,
    Map<List<String>, KeyedRow> shared,
    KeyedRow defaults,
    Clocks clocks)
    implements Serializable {
  private static final FlatRecord<Parameters> PARAMETERS =
      FlatRecord.of(Parameters.class, InputTable.PARAMETERS.columnNames());

  /** An item, with what only ingest needs of it. */
  public record Member(
      Item item,
      History history,
      List<InspectedItem.Reading> readings,
      @Nullable SignalLog signals) {
    /** Returns the item with its readings, or nothing if the input says nothing of its wear. */
    public List<InspectedItem> inspected() {
      boolean wears = signals != null || !item.parameters().wear().equals(Parameters.NONE.wear());
      return wears ? List.of(new InspectedItem(item, readings, signals)) : List.of();
    }
  }

  public static ItemBuilder of(FleetCounts fleetCounts, KeyedRow defaults, Clocks clocks) {

    requireClock(defaults, clocks);
    Map<String, Set<String>> components = new HashMap<>();
    fleetCounts.orderedComponents.forEach(
        (name, ordered) -> components.put(name, new HashSet<>(ordered)));
    Map<List<String>, KeyedRow> shared = new HashMap<>();
    for (KeyedRow entry : fleetCounts.sharedParameters) {
      String assetClass = entry.text("asset_class", "");
      String component = entry.text("component", "");
      requireClock(entry, clocks);
      shared.put(List.of(assetClass, component), entry);
      Set<String> known = components.get(assetClass);
      if (known != null && !component.isEmpty()) {
        known.add(component);
      }
    }
    return new ItemBuilder(components, shared, defaults, clocks);
  }

  /** A row for all classes applies to those with a clock, of which there must be one. */
  private static void requireClock(KeyedRow entry, Clocks clocks) {
    String assetClass = entry.text("asset_class");
    if (assetClass == null ? clocks.byClass().isEmpty() : clocks.find(assetClass) == null) {
      entry
          .clockColumn()
          .ifPresent(
              column -> {
                throw UserError.invalid("The parameter " + Clocks.missing(column, assetClass));
              });
    }
  }

  public boolean defaultsSpeakOfWear() {
    return defaults.clockColumn().isPresent()
        || !parameters("", "", Map.of()).wear().equals(Parameters.NONE.wear());
  }

  /** Returns the assets' items: those each names itself, and those its class is known to have. */
  public Iterator<Member> members(Iterator<AssetHistory> assets) {
    // Most items have no row of their own, and so have the parameters of their peers.
    Map<List<String>, Parameters> ofPeers = new HashMap<>();
    return new LazyIteratorChain<>() {
      @Override
      protected @Nullable Iterator<Member> nextIterator(int count) {
        return assets.hasNext() ? members(assets.next(), ofPeers).iterator() : null;
      }
    };
  }

  private List<Member> members(AssetHistory asset, Map<List<String>, Parameters> ofPeers) {
    AssetHistory.Identity identity = asset.identity();
    Map<String, AssetHistory.Component> all = new TreeMap<>();
    asset.components().forEach(component -> all.put(component.name(), component));
    Map<String, KeyedRow> own = new HashMap<>();
    asset.parameters().forEach(entry -> own.put(entry.text("component", ""), entry));
    Set<String> others = new HashSet<>(own.keySet());
    others.remove("");
    others.addAll(components.getOrDefault(identity.assetClass(), Set.of()));
    // Parameters for a part are for its positions, and name no item beside them.
    Stream.concat(others.stream(), all.keySet().stream())
        .filter(name -> !ItemKey.partOf(name).equals(name))
        .map(ItemKey::partOf)
        .toList()
        .forEach(others::remove);
    if (all.isEmpty() && others.isEmpty()) {
      others.add(ItemKey.WHOLE);
    }
    AssetHistory.Work none =
        new AssetHistory.Work(identity.usage(), OrderCosts.NONE, false, 0, null);
    others.forEach(
        name ->
            all.putIfAbsent(
                name,
                new AssetHistory.Component(
                    name, false, asset.uneventful(), none, List.of(), List.of(), null)));
    String assetClass = identity.classOrEmpty();
    List<Member> members = new ArrayList<>();
    all.forEach(
        (name, component) -> {
          Parameters parameters =
              own.isEmpty()
                  ? ofPeers.computeIfAbsent(
                      List.of(assetClass, name), absent -> parameters(assetClass, name, own))
                  : parameters(assetClass, name, own);
          Parameters successor =
              parameters.planning().costReplacement() == null
                  ? null
                  : ofPeers.computeIfAbsent(
                      List.of(
                          requireNonNullElse(parameters.planning().successorClass(), assetClass),
                          name),
                      key -> parameters(key.get(0), name, Map.of()));
          members.add(member(identity, component, parameters, successor, asset.traits().of(name)));
        });
    return members;
  }

  private Member member(
      AssetHistory.Identity asset,
      AssetHistory.Component component,
      Parameters parameters,
      @Nullable Parameters successor,
      @Nullable ItemTraits traits) {
    AssetHistory.Work work = component.work();

    ItemKey key = new ItemKey(asset.assetId(), component.name());
    ItemProfile profile =
        new ItemProfile(
            key,
            asset.assetClass(),
            asset.site(),
            work.usage(),
            asset.retired(),
            asset.silentSince(),
            clocks.find(asset.assetClass()),
            asset.costUnits());

    Item item =
        new Item(
            profile,
            parameters,
            component.history().timeline(),
            component.lifetimes(),
            work.costs(),
            work.down() && !asset.retired(),
            new Recording(
                component.history().starts(),
                component.history().ends(),
                work.mergedH() * work.usage()),
            traits,
            successor,
            work.booked());
    return new Member(item, component.history(), component.readings(), component.signals());
  }

  private Parameters parameters(String assetClass, String component, Map<String, KeyedRow> own) {
    ClassClock clock = clocks.find(assetClass);
    String part = ItemKey.partOf(component);
    @Nullable Object[] cells = new Object[InputTable.PARAMETERS.fields().size()];
    @Nullable KeyedRow[] leastSpecificFirst = {
      defaults,
      shared.get(List.of("", "")),
      shared.get(List.of("", part)),
      shared.get(List.of("", component)),
      assetClass.isEmpty() ? null : shared.get(List.of(assetClass, "")),
      shared.get(List.of(assetClass, part)),
      shared.get(List.of(assetClass, component)),
      own.get(""),
      own.get(part),
      own.get(component)
    };
    for (KeyedRow entry : leastSpecificFirst) {
      if (entry != null) {
        (clock == null ? entry : entry.inHours(clock.perHour())).writeInto(cells);
      }
    }
    return PARAMETERS.fromCells(cells);
  }
}
