package dev.mainstay.jobs.ingest;

import static dev.mainstay.jobs.ingest.Assembly.only;

import dev.mainstay.core.history.Chronicler;
import dev.mainstay.core.history.Event;
import dev.mainstay.core.history.Events;
import dev.mainstay.core.history.History;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.Watch;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.jobs.ingest.Fact.OrderRow;
import dev.mainstay.jobs.ingest.Fact.ReadingRow;
import dev.mainstay.jobs.item.OrderCosts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes one component's history from its rows. */
final class Components {
  private static final long MONTH = 30 * PlantTime.DAY;

  private Components() {}

  /**
   * Returns the component, unless none of its rows counts.
   *
   * @param orders those of its order rows that count, sorted by start
   */
  static Optional<AssetHistory.Component> of(
      String name,
      List<OrderRow> orders,
      List<Fact.OfItem> rows,
      Operation ofAsset,
      Ledger ledger) {
    Tenure tenure = ofAsset.tenure();
    Rules rules = tenure.rules();
    List<ReadingRow> readings = Readings.admit(only(ReadingRow.class, rows), rules, ledger);
    List<Lifetime> lifetimes =
        only(Fact.LifeRow.class, rows).stream().map(Fact.LifeRow::life).toList();
    if (orders.isEmpty() && readings.isEmpty() && lifetimes.isEmpty()) {
      return Optional.empty();
    }
    List<Event> events =
        Events.merge(orders.stream().map(OrderRow::order).toList(), rules.choices().mergeWithinH());
    events.forEach(event -> noteMerged(event, orders, ledger));
    Operation operation = ofAsset.of(events);
    boolean hasUptime =
        !events.isEmpty() && !Double.isNaN(events.get(events.size() - 1).whole().uptimeH());
    // Uptime is recorded only at events, and a default as-of date says nothing of the time since.
    boolean running =
        !hasUptime
            || rules.asOfGiven()
            || operation.clock().isMeasured()
            || !readings.isEmpty()
            || tenure.isRetired();
    Watch watch = tenure.watch();
    History history = Chronicler.write(events, operation.clock(), watch, running);

    ledger.remarkIf(!tenure.isRetired() && history.timeline().hasGoneSilent(), Remark.GONE_SILENT);
    ledger.remarkIf(history.timeline().renewsLikeRoutine(), Remark.FREQUENT_RENEWALS);
    ledger.remarkIf(history.timeline().repeatsFailures(), Remark.REPEATED_FAILURES);
    if (!events.isEmpty()) {
      Event last = events.get(events.size() - 1);
      ledger.remarkIf(
          !running && rules.asOf() - last.start() > 2 * PlantTime.DAY, Remark.NO_RUNNING_SPELL);
      ledger.remarkIf(
          tenure.installed() == null && Double.isNaN(events.get(0).whole().uptimeH()),
          Remark.NO_INSTALLATION_DATE);
    }
    AssetHistory.Work work =
        new AssetHistory.Work(operation.usage(), costs(events), isDown(events, orders, rules));
    return Optional.of(
        new AssetHistory.Component(
            name,
            !orders.isEmpty(),
            history,
            work,
            lifetimes,
            Readings.aged(readings, history, operation.clock(), watch)));
  }

  private static void noteMerged(Event event, List<OrderRow> orders, Ledger ledger) {
    long first = orders.get(event.firstOrder()).place();
    for (int i = 1; i < event.orders(); i++) {
      OrderRow row = orders.get(event.firstOrder() + i);
      ledger.leaveOut(
          row.place(),
          "merged",
          "The order is one event with " + ledger.mention(first, row.place()) + ".");
      ledger.remarkIf(
          row.order().type() == WorkType.CORRECTIVE && row.order().start() - event.start() > MONTH,
          Remark.LONG_EVENT);
    }
  }

  private static OrderCosts costs(List<Event> events) {
    Map<WorkType, OrderCosts.Tally> byType = new EnumMap<>(WorkType.class);
    for (Event event : events) {
      if (event.whole().cost() > 0) {
        byType.merge(
            event.type(), new OrderCosts.Tally(1, event.whole().cost()), OrderCosts.Tally::plus);
      }
    }
    return new OrderCosts(
        byType.getOrDefault(WorkType.CORRECTIVE, OrderCosts.Tally.NONE),
        byType.getOrDefault(WorkType.PREVENTIVE, OrderCosts.Tally.NONE),
        byType.getOrDefault(WorkType.SERVICE, OrderCosts.Tally.NONE),
        byType.getOrDefault(WorkType.INSPECTION, OrderCosts.Tally.NONE));
  }

  // An order that has been open for over a month is forgotten paperwork more often than an outage.
  private static boolean isDown(List<Event> events, List<OrderRow> orders, Rules rules) {
    for (int i = events.size() - 1; i >= 0; i--) {
      Event event = events.get(i);
      if (event.type().changesAge()) {
        boolean open =
            orders.get(event.firstOrder()).status() == Fact.Status.OPEN
                && event.whole().end() == event.start();
        return event.type() == WorkType.CORRECTIVE
            && ((rules.asOfGiven() && event.restart() > rules.asOf())
                || (open && rules.asOf() - event.start() <= MONTH));
      }
    }
    return false;
  }
}
