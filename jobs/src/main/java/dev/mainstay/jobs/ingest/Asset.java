package dev.mainstay.jobs.ingest;

import static dev.mainstay.jobs.ingest.Assembly.only;
import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Chronicler;
import dev.mainstay.core.history.History;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.item.ItemKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one asset's history from its facts. */
final class Asset {
  private Asset() {}

  static AssetHistory history(String assetId, List<Fact> facts, Rules rules, Ledger ledger) {
    List<Entry> entries = only(Entry.class, facts);
    List<Entry> registered =
        entries.stream().filter(entry -> entry.table() == InputTable.ASSETS).toList();
    Entry register =
        Entries.merge(registered, ledger).orElse(new Entry(InputTable.ASSETS, List.of(), 0));
    List<Entry> parameters = parameters(entries, ledger);
    Tenure tenure = Tenure.of(register, rules, ledger);

    List<Fact.OfItem> rows = only(Fact.OfItem.class, facts);
    Map<String, List<Fact.OfItem>> byComponent = new TreeMap<>();
    rows.forEach(
        row ->
            byComponent
                .computeIfAbsent(row.subject().component(), none -> new ArrayList<>())
                .add(row));
    Map<String, List<Fact.OrderRow>> orders = new TreeMap<>();
    byComponent.forEach(
        (name, own) ->
            orders.put(
                name, tenure.admit(Orders.sift(only(Fact.OrderRow.class, own), ledger), ledger)));

    Operation operation =
        Operation.of(tenure, register.number("utilisation"), meterRows(facts, orders), ledger);
    List<AssetHistory.Component> components = new ArrayList<>();
    byComponent.forEach(
        (name, own) ->
            Components.of(name, requireNonNull(orders.get(name)), own, operation, ledger)
                .ifPresent(components::add));

    boolean ordered = rows.stream().anyMatch(Fact.OrderRow.class::isInstance);
    ledger.remarkIf(ordered && registered.isEmpty() && rules.hasRegister(), Remark.NOT_IN_REGISTER);
    ledger.remarkIf(
        !ordered && rules.firstOrder() != null && tenure.installed() != null, Remark.NO_ORDERS);
    AssetHistory.Identity identity =
        new AssetHistory.Identity(
            assetId,
            label(
                register.text("asset_class"),
                classes(rows, parameters),
                Remark.SEVERAL_CLASSES,
                ledger),
            label(
                register.text("site"),
                rows.stream().map(row -> row.subject().site()),
                Remark.SEVERAL_SITES,
                ledger),
            operation.usage(),
            tenure.isRetired());
    ledger.remarkIf(ordered && identity.assetClass() == null, Remark.NO_CLASS);
    ledger.remarkIf(components.size() > 1 && renewsWhole(orders), Remark.WHOLE_RENEWALS);
    History uneventful = Chronicler.write(List.of(), operation.clock(), tenure.watch(), true);
    return new AssetHistory(identity, components, uneventful, parameters, ledger.remarks());
  }

  private static boolean renewsWhole(Map<String, List<Fact.OrderRow>> orders) {
    return orders.getOrDefault(ItemKey.WHOLE, List.of()).stream()
        .anyMatch(row -> row.order().type() == WorkType.PREVENTIVE);
  }

  private static List<Entry> parameters(List<Entry> entries, Ledger ledger) {
    Map<String, List<Entry>> byComponent = new TreeMap<>();
    for (Entry entry : entries) {
      if (entry.table() == InputTable.PARAMETERS) {
        byComponent
            .computeIfAbsent(entry.text("component", ""), none -> new ArrayList<>())
            .add(entry);
      }
    }
    return byComponent.values().stream()
        .flatMap(rows -> Entries.merge(rows, ledger).stream())
        .toList();
  }

  private static List<Fact.MeterRow> meterRows(
      List<Fact> facts, Map<String, List<Fact.OrderRow>> orders) {
    List<Fact.MeterRow> rows = only(Fact.MeterRow.class, facts);
    for (List<Fact.OrderRow> own : orders.values()) {
      for (int i = 0; i < own.size(); i++) {
        Fact.OrderRow row = own.get(i);
        // On all but a first order, 0 is a field that nobody filled in.
        if (row.meterH() > 0 || (row.meterH() == 0 && i == 0)) {
          rows.add(
              new Fact.MeterRow(
                  row.subject().assetId(), row.order().start(), row.meterH(), row.place()));
        }
      }
    }
    return rows;
  }

  private static Stream<@Nullable String> classes(List<Fact.OfItem> rows, List<Entry> parameters) {
    return Stream.concat(
        rows.stream().map(row -> row.subject().assetClass()),
        parameters.stream().map(entry -> entry.text("asset_class")));
  }

  /** Returns the register's word, or else the commonest of the others. */
  private static @Nullable String label(
      @Nullable String registered,
      Stream<@Nullable String> others,
      Remark ifSeveral,
      Ledger ledger) {
    Map<String, Integer> counts = new TreeMap<>();
    others.filter(Objects::nonNull).forEach(word -> counts.merge(word, 1, Integer::sum));
    ledger.remarkIf(counts.size() > 1, ifSeveral);
    return registered != null || counts.isEmpty()
        ? registered
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
