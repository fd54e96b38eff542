package dev.mainstay.jobs.ingest.asset;

import static dev.mainstay.jobs.ingest.asset.AssetAssembly.only;
import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import dev.mainstay.jobs.item.ItemKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one asset's history from its rows. */
final class AssetBuilder {
  private AssetBuilder() {}

  static AssetHistory history(
      String assetId, List<ParsedRow> parsedRows, HistoryRules rules, IssueLog log) {
    List<KeyedRow> entries = only(KeyedRow.class, parsedRows);
    List<KeyedRow> registered =
        entries.stream().filter(entry -> entry.table() == InputTable.ASSETS).toList();
    ServiceTime service = ServiceTime.of(parsedRows, log);
    KeyedRow register =
        service.dated(
            KeyedRows.merge(registered, log).orElse(new KeyedRow(InputTable.ASSETS, List.of(), 0)));

    List<KeyedRow> given = parameters(entries, log);
    List<ParsedRow.OfItem> read = only(ParsedRow.OfItem.class, parsedRows);
    String assetClass =
        label(
            register.text("asset_class"), classes(read, given), AssetWarning.SEVERAL_CLASSES, log);
    ClockedRows clocked = new ClockedRows(assetClass, rules.choices().clocks(), log);
    List<KeyedRow> parameters = clocked.parameters(given);
    List<ParsedRow.OfItem> rows = clocked.ofItems(read);
    List<OrderRow> tasks =
        only(OrderRow.class, rows.stream().filter(AssetAssembly::isTask).toList());
    rows.removeIf(AssetAssembly::isTask);
    boolean ordered = rows.stream().anyMatch(OrderRow.class::isInstance);

    String site =
        label(
            register.text("site"),
            rows.stream().map(row -> row.subject().site()),
            AssetWarning.SEVERAL_SITES,
            log);
    String peers = Objects.toString(assetClass, "");
    log.warnIf(ordered && assetClass == null, AssetWarning.NO_CLASS);
    log.warnIf(
        ordered && registered.isEmpty() && rules.hasRegister(), AssetWarning.NOT_IN_REGISTER);

    Map<String, List<ParsedRow.OfItem>> byComponent = new TreeMap<>();
    (rules.text() == null
            ? rows
            : DescribedOrders.sorted(assetId, assetClass, rows, rules.text(), rules, log))
        .forEach(
            row ->
                byComponent
                    .computeIfAbsent(row.subject().component(), none -> new ArrayList<>())
                    .add(row));
    ObservationPeriod recorded =
        ObservationPeriod.of(
            register,
            ordered || (rows.isEmpty() && !registered.isEmpty()),
            rules.habits().period().of(peers, site),
            rules,
            log);
    Map<String, List<OrderRow>> orders = admitted(byComponent, recorded, log);
    Activity activity = Activity.of(orders.values(), parsedRows, recorded);
    ObservationPeriod period =
        rules
            .habits()
            .peers(peers)
            .map(
                rhythms ->
                    recorded.narrowedTo(
                        activity, rhythms, rules.habits().growing().contains(peers)))
            .orElse(recorded);
    log.warnIf(period.silentSince() != null, AssetWarning.PRESUMED_RETIRED);
    log.warnIf(
        !ordered && rules.firstOrder() != null && period.from() != null, AssetWarning.NO_ORDERS);

    List<ParsedRow.MeterRow> meters = meterRows(parsedRows, orders);
    List<TimeSpan> absences = service.absences(register);
    List<Order> work =
        meters.isEmpty() && absences.isEmpty()
            ? List.of()
            : orders.values().stream().flatMap(List::stream).map(OrderRow::order).toList();
    OperatingTime operatingTime =
        clocked.operatingTime(period, register, meters, work).stoppedIn(absences, work);
    orders.values().forEach(own -> RecordedHours.warnIfAtRest(own, operatingTime.clock(), log));
    FollowUpOrders.mergeLinked(orders, tasks, log);
    Map<String, Double> followUpH = new HashMap<>();
    orders.forEach(
        (name, own) ->
            followUpH.put(
                name, FollowUpOrders.mergeUnlinked(own, List.of(peers, name), period, log)));

    Overhauls overhauls = Overhauls.of(orders.getOrDefault(ItemKey.WHOLE, List.of()), peers, rules);
    List<AssetHistory.Component> components = new ArrayList<>();
    byComponent.forEach(
        (name, own) ->
            ComponentBuilder.of(
                    name,
                    requireNonNull(orders.get(name)),
                    requireNonNull(followUpH.get(name)),
                    overhauls,
                    own,
                    operatingTime,
                    log)
                .ifPresent(components::add));
    log.warnIf(components.size() > 1 && overhauls.presumed(), AssetWarning.WHOLE_RENEWALS);

    Long silentSince = period.silentSince();
    double costUnits = register.number("cost_units");
    return new AssetHistory(
        new AssetHistory.Identity(
            assetId,
            assetClass,
            site,
            operatingTime.usage(),
            period.isRetired(),
            silentSince == null ? null : PlantTime.date(silentSince),
            Double.isNaN(costUnits) ? null : costUnits),
        components,
        ComponentBuilder.uneventful(overhauls, operatingTime),
        parameters,
        AssetTraits.of(rules.choices().factors(), register, site, rows, orders),
        activity,
        Overhauls.evidence(orders, period),
        log.warnings());
  }

  /** Returns, for each component, the orders that count, sorted by start. */
  private static Map<String, List<OrderRow>> admitted(
      Map<String, List<ParsedRow.OfItem>> byComponent, ObservationPeriod period, IssueLog log) {
    Map<String, List<OrderRow>> orders = new TreeMap<>();
    byComponent.forEach(
        (name, own) -> {
          List<OrderRow> counted = OrderDeduplication.counted(only(OrderRow.class, own), log);
          orders.put(
              name,
              new ArrayList<>(RecordedHours.checked(period.admit(counted, log), period, log)));
        });
    return orders;
  }

  private static List<KeyedRow> parameters(List<KeyedRow> entries, IssueLog log) {
    Map<String, List<KeyedRow>> byComponent = new TreeMap<>();
    for (KeyedRow entry : entries) {
      if (entry.table() == InputTable.PARAMETERS) {
        byComponent
            .computeIfAbsent(entry.text("component", ""), none -> new ArrayList<>())
            .add(entry);
      }
    }
    return byComponent.values().stream()
        .flatMap(rows -> KeyedRows.merge(rows, log).stream())
        .toList();
  }

  private static List<ParsedRow.MeterRow> meterRows(
      List<ParsedRow> parsedRows, Map<String, List<OrderRow>> orders) {
    List<ParsedRow.MeterRow> rows = only(ParsedRow.MeterRow.class, parsedRows);
    for (List<OrderRow> own : orders.values()) {
      for (int i = 0; i < own.size(); i++) {
        OrderRow row = own.get(i);
        // On all but a first order, 0 is a field that nobody filled in.
        if (row.meterH() > 0 || (row.meterH() == 0 && i == 0)) {
          rows.add(
              new ParsedRow.MeterRow(
                  row.subject().assetId(),
                  row.order().start(),
                  row.meterH(),
                  null,
                  null,
                  row.onClock(),
                  row.rowId()));
        }
      }
    }
    return rows;
  }

  private static Stream<@Nullable String> classes(
      List<ParsedRow.OfItem> rows, List<KeyedRow> parameters) {
    return Stream.concat(
        rows.stream().map(row -> row.subject().assetClass()),
        parameters.stream().map(entry -> entry.text("asset_class")));
  }

  /** Returns the register's word, or else the commonest of the others. */
  private static @Nullable String label(
      @Nullable String registered,
      Stream<@Nullable String> others,
      AssetWarning ifSeveral,
      IssueLog log) {
    Map<String, Integer> counts = new TreeMap<>();
    others.filter(Objects::nonNull).forEach(word -> counts.merge(word, 1, Integer::sum));
    log.warnIf(counts.size() > 1, ifSeveral);
    return registered != null || counts.isEmpty()
        ? registered
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
