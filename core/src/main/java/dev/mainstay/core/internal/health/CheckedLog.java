package dev.mainstay.core.internal.health;

import dev.mainstay.core.internal.health.SignalLog.Renewal;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An item's log, with its orders held against its signals. Orders are dated early or late, some
 * renewals have none, and some planned work renews nothing.
 *
 * @param unbooked the renewals that only the signals show
 * @param redated the orders that did not stand where the signals show the new part
 * @param serviced the preventive orders that were taken to leave the part in place
 */
public record CheckedLog(SignalLog log, int unbooked, int redated, int serviced) {
  // As for a gauge: fewer orders say nothing of their kind.
  private static final int ORDERS_TO_JUDGE = 3;
  // Enough to fix what is normal.
  private static final int MOST_ITEMS_SAMPLED = 100;

  /**
   * What an item's signals show, by the hours since its first reading.
   *
   * @param recoveries the most closely dated first
   * @param carriedOn the preventive orders after which a signal stayed far from normal
   */
  private record Evidence(SignalLog log, double end, List<Recovery> recoveries, long carriedOn) {
    static Evidence of(SignalLog log, Regimes regimes) {
      if (!log.restsOnOrders()) {
        return new Evidence(log, 0, List.of(), 0);
      }
      MonitoredPart whole = new SignalLog(log.series(), List.of(), null).parts(List.of()).get(0);
      List<Signal> scores = regimes.scores(whole);
      return new Evidence(
          log,
          whole.endAge(),
          scores.stream()
              .flatMap(signal -> Recovery.in(signal).stream())
              .filter(
                  each ->
                      scores.stream()
                          .noneMatch(signal -> Recovery.isContradictedBy(signal, each.middle())))
              .sorted(Comparator.comparingDouble(each -> each.after() - each.before()))
              .toList(),
          log.renewals().stream()
              .filter(order -> !order.failed())
              .mapToDouble(order -> whole.endAge() - order.hoursAgo())
              .filter(
                  age -> scores.stream().anyMatch(signal -> Recovery.isContradictedBy(signal, age)))
              .count());
    }

    double age(Renewal order) {
      return end - order.hoursAgo();
    }

    boolean confirms(Renewal order) {
      return recoveries.stream().anyMatch(each -> each.distance(age(order)) == 0);
    }

    long renewedAsPlanned() {
      return log.renewals().stream().filter(order -> !order.failed() && confirms(order)).count();
    }
  }

  /** Checks a peer group's logs, and returns them in the same order. */
  public static List<CheckedLog> of(List<SignalLog> logs, Collection<String> duty, Seed seed) {
    // Between failures alone, since planned work may have left worn parts in place.
    Regimes regimes =
        Regimes.of(
            Trace.spread(logs.size(), MOST_ITEMS_SAMPLED)
                .mapToObj(logs::get)
                .filter(SignalLog::restsOnOrders)
                .flatMap(
                    log ->
                        log
                            .with(log.renewals().stream().filter(Renewal::failed).toList())
                            .parts(List.of())
                            .stream())
                .toList(),
            duty,
            seed);
    List<Evidence> items = logs.stream().map(log -> Evidence.of(log, regimes)).toList();
    long carriedOn = items.stream().mapToLong(Evidence::carriedOn).sum();
    boolean plannedWorkRenews =
        carriedOn < ORDERS_TO_JUDGE
            || carriedOn <= items.stream().mapToLong(Evidence::renewedAsPlanned).sum();
    return items.stream().map(item -> checked(item, plannedWorkRenews)).toList();
  }

  private static CheckedLog checked(Evidence item, boolean plannedWorkRenews) {
    SignalLog log = item.log;
    List<Renewal> orders = new ArrayList<>(log.renewals());
    orders.removeIf(order -> !(plannedWorkRenews || order.failed() || item.confirms(order)));
    int serviced = log.renewals().size() - orders.size();
    Set<Renewal> settled = new HashSet<>(orders.stream().filter(item::confirms).toList());
    int unbooked = 0;
    int redated = 0;
    for (Recovery recovery : item.recoveries) {
      // An order is of this renewal if it is nearer to it than the signals' warning was long.
      int nearest =
          IntStream.range(0, orders.size())
              .boxed()
              .filter(i -> recovery.distance(item.age(orders.get(i))) <= recovery.warning())
              .min(Comparator.comparingDouble(i -> recovery.distance(item.age(orders.get(i)))))
              .orElse(-1);
      Renewal shown =
          new Renewal(item.end - recovery.middle(), nearest >= 0 && orders.get(nearest).failed());
      // A mean of dense readings may straddle the renewal, which is no fault of the order.
      boolean misdated =
          nearest >= 0
              && recovery.distance(item.age(orders.get(nearest)))
                  > recovery.after() - recovery.before();
      if (nearest < 0) {
        orders.add(shown);
        unbooked++;
      } else if (settled.contains(orders.get(nearest))) {
        continue;
      } else if (shown.failed() && orders.get(nearest).hoursAgo() > shown.hoursAgo()) {
        // The failure stands, and the readings that followed it were of the broken part.
        log = log.without(orders.get(nearest).hoursAgo(), shown.hoursAgo());
        shown = orders.get(nearest);
      } else {
        orders.set(nearest, shown);
      }
      redated += misdated ? 1 : 0;
      settled.add(shown);
    }
    orders.sort(Comparator.comparingDouble(order -> -order.hoursAgo()));
    return new CheckedLog(log.with(orders), unbooked, redated, serviced);
  }
}
