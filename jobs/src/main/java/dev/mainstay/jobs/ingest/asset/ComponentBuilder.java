package dev.mainstay.jobs.ingest.asset;

import static dev.mainstay.jobs.ingest.asset.AssetAssembly.only;

import dev.mainstay.core.history.Chronicler;
import dev.mainstay.core.history.Event;
import dev.mainstay.core.history.Events;
import dev.mainstay.core.history.History;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.Watch;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.ReadingRow;
import dev.mainstay.jobs.item.BookedWork;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.OrderCosts;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes one component's history from its rows. */
final class ComponentBuilder {
  private static final long MONTH = 30 * PlantTime.DAY;

  private ComponentBuilder() {}

  /**
   * Returns the component, unless none of its rows counts.
   *
   * @param own those of its order rows that count, sorted by start
   */
  static Optional<AssetHistory.Component> of(
      String name,
      List<OrderRow> own,
      double followUpH,
      Overhauls overhauls,
      List<ParsedRow.OfItem> rows,
      OperatingTime ofAsset,
      IssueLog log) {
    ObservationPeriod period = ofAsset.period();
    HistoryRules rules = period.rules();
    List<ReadingRow> readings = WearReadings.admit(only(ReadingRow.class, rows), log);
    List<Lifetime> lifetimes =
        only(ParsedRow.LifeRow.class, rows).stream().map(ParsedRow.LifeRow::life).toList();
    List<ParsedRow.SignalRows> signals = only(ParsedRow.SignalRows.class, rows);
    boolean read = !readings.isEmpty() || !signals.isEmpty();
    Long renewed = period.lastRenewalBefore(rows, own);
    if (own.isEmpty() && renewed == null && !read && lifetimes.isEmpty()) {
      return Optional.empty();
    }
    List<OrderRow> orders = name.equals(ItemKey.WHOLE) ? own : overhauls.among(own);
    List<Event> events = events(orders, rules);
    events.forEach(event -> noteMerged(name, event, orders, log));
    OperatingTime operatingTime = ofAsset.of(events);
    boolean hasUptime =
        !events.isEmpty() && !Double.isNaN(events.get(events.size() - 1).whole().uptimeH());
    // Uptime is recorded only at events, and a default as-of date says nothing of the time since.
    boolean running =
        !hasUptime
            || rules.asOfGiven()
            || operatingTime.clock().isMeasured()
            || read
            || period.isRetired();
    Watch watch = renewed == null ? period.watch() : period.watchOfPartFitted(renewed);
    History history = Chronicler.write(events, operatingTime.clock(), watch, running);

    log.warnIf(!period.isRetired() && history.timeline().hasGoneSilent(), AssetWarning.GONE_SILENT);
    log.warnIf(history.timeline().renewsLikeRoutine(), AssetWarning.FREQUENT_RENEWALS);
    log.warnIf(history.timeline().repeatsFailures(), AssetWarning.REPEATED_FAILURES);
    if (!events.isEmpty()) {
      Event last = events.get(events.size() - 1);
      log.warnIf(
          !running && rules.asOf() - last.start() > 2 * PlantTime.DAY,
          AssetWarning.NO_RUNNING_SPELL);
      log.warnIf(
          watch.installed() == null && Double.isNaN(events.get(0).whole().uptimeH()),
          AssetWarning.NO_INSTALLATION_DATE);
    }
    AssetHistory.Work work =
        new AssetHistory.Work(
            operatingTime.usage(),
            costs(events, orders, rules),
            isDown(events, orders, rules),
            Math.max(followUpH, rules.choices().mergeWithinH()),
            own.isEmpty() ? null : booked(name, events, orders));
    return Optional.of(
        new AssetHistory.Component(
            name,
            !own.isEmpty(),
            history,
            work,
            lifetimes,
            WearReadings.aged(readings, history, operatingTime.clock(), watch, rules.fileIndex()),
            read
                ? new SignalReadings(events, history, operatingTime.clock(), watch).log(signals)
                : null));
  }

  /** Returns the history of a component that has no row of its own. */
  static History uneventful(Overhauls overhauls, OperatingTime ofAsset) {
    ObservationPeriod period = ofAsset.period();
    return Chronicler.write(
        events(overhauls.orders(), period.rules()), ofAsset.clock(), period.watch(), true);
  }

  private static List<Event> events(List<OrderRow> orders, HistoryRules rules) {
    return Events.merge(
        orders.stream().map(OrderRow::order).toList(), rules.choices().mergeWithinH());
  }

  private static void noteMerged(
      String component, Event event, List<OrderRow> orders, IssueLog log) {
    long first = orders.get(event.firstOrder()).rowId();
    for (int i = 1; i < event.orders(); i++) {
      OrderRow row = orders.get(event.firstOrder() + i);
      if (!row.subject().component().equals(component)) {
        // An overhaul still counts for the rest of the asset.
        continue;
      }
      log.leaveOut(
          row.rowId(),
          "merged",
          "The order is one event with " + log.mention(first, row.rowId()) + ".");
      log.warnIf(
          row.order().type() == WorkType.CORRECTIVE && row.order().start() - event.start() > MONTH,
          AssetWarning.LONG_EVENT);
    }
  }

  private static OrderCosts costs(List<Event> events, List<OrderRow> orders, HistoryRules rules) {
    Map<WorkType, OrderCosts.Tally> byType = new EnumMap<>(WorkType.class);
    for (Event event : events) {
      if (event.whole().cost() > 0) {
        OrderRow dearest =
            Collections.max(
                orders.subList(event.firstOrder(), event.firstOrder() + event.orders()),
                Comparator.comparingDouble(row -> row.order().cost() > 0 ? row.order().cost() : 0));
        byType.merge(
            event.type(),
            OrderCosts.Tally.of(event.whole().cost(), rules.fileIndex().origin(dearest.rowId())),
            OrderCosts.Tally::plus);
      }
    }
    return new OrderCosts(
        byType.getOrDefault(WorkType.CORRECTIVE, OrderCosts.Tally.NONE),
        byType.getOrDefault(WorkType.PREVENTIVE, OrderCosts.Tally.NONE),
        byType.getOrDefault(WorkType.SERVICE, OrderCosts.Tally.NONE),
        byType.getOrDefault(WorkType.INSPECTION, OrderCosts.Tally.NONE));
  }

  // An overhaul of the whole asset is booked to that, and not again to each component.
  private static BookedWork booked(String component, List<Event> events, List<OrderRow> orders) {
    BookedWork.Builder booked = new BookedWork.Builder(events.size());
    for (Event event : events) {
      boolean own = false;
      double cost = Double.NaN;
      for (OrderRow row : orders.subList(event.firstOrder(), event.firstOrder() + event.orders())) {
        own |= row.subject().component().equals(component);
        double more = row.order().cost();
        cost = Double.isNaN(more) ? cost : Double.isNaN(cost) ? more : cost + more;
      }
      if (own) {
        booked.add(event.start(), event.type(), event.whole().downtimeH(), cost);
      }
    }
    return booked.build();
  }

  // An order that has been open for over a month is forgotten paperwork more often than an outage.
  private static boolean isDown(List<Event> events, List<OrderRow> orders, HistoryRules rules) {
    for (int i = events.size() - 1; i >= 0; i--) {
      Event event = events.get(i);
      if (event.type().changesAge()) {
        boolean open =
            orders.get(event.firstOrder()).status() == ParsedRow.Status.OPEN
                && event.whole().end() == event.start();
        return event.type() == WorkType.CORRECTIVE
            && ((rules.asOfGiven() && event.restart() > rules.asOf())
                || (open && rules.asOf() - event.start() <= MONTH));
      }
    }
    return false;
  }
}
