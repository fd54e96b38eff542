package dev.mainstay.jobs.ingest.asset;

import static dev.mainstay.jobs.ingest.asset.AssetAssembly.only;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.OrderParser;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * When a serial number was in a place, as far as its taking turns with others shows.
 *
 * @param stays in order; a start or an end that is not known lies infinitely far off
 * @param orders the starts of its orders, each of which shows that it was somewhere
 */
record ServiceTime(List<ParsedRow.Stay> stays, long[] orders) {
  private static final ServiceTime ALWAYS = new ServiceTime(List.of(), new long[0]);

  static ServiceTime of(List<ParsedRow> rows, IssueLog log) {
    List<ParsedRow.Stay> stays = only(ParsedRow.Stay.class, rows);
    if (stays.isEmpty()) {
      return ALWAYS;
    }
    for (ParsedRow.Stay stay : stays) {
      log.warnIf(
          true,
          stay.assetId().equals(stay.place())
              ? AssetWarning.PLACE_OF_SERIALS
              : stay.isBounded() ? AssetWarning.TIME_IN_PLACE : AssetWarning.ORDERS_OF_ITS_PLACE);
    }
    return new ServiceTime(
        stays.stream()
            .filter(ParsedRow.Stay::isBounded)
            .sorted(Comparator.comparingLong(ParsedRow.Stay::sometime))
            .toList(),
        only(ParsedRow.OrderRow.class, rows).stream()
            .filter(
                row ->
                    row.status() != ParsedRow.Status.TASK
                        && OrderParser.undone(row.status(), row.order().type(), 0) == null)
            .mapToLong(row -> row.order().start())
            .toArray());
  }

  /** Fills in the dates that the register lacks from the first fitting and the last removal. */
  KeyedRow dated(KeyedRow register) {
    if (stays.isEmpty()) {
      return register;
    }
    long from = stays.get(0).from();
    long until = stays.get(stays.size() - 1).until();
    KeyedRow fitted =
        from == Long.MIN_VALUE || hasOrderBetween(Long.MIN_VALUE, from)
            ? register
            : register.filled("installed", from);
    return until == Long.MAX_VALUE || hasOrderBetween(until, Long.MAX_VALUE)
        ? fitted
        : fitted.filled("retired", until);
  }

  /** Returns the spans from its delivery or a removal to its next fitting. */
  List<TimeSpan> absences(KeyedRow register) {
    List<TimeSpan> absences = new ArrayList<>();
    long removed = requireNonNullElse(register.time("installed"), Long.MAX_VALUE);
    for (ParsedRow.Stay stay : stays) {
      if (removed < stay.from() && !hasOrderBetween(removed, stay.from())) {
        absences.add(new TimeSpan(removed, stay.from()));
      }
      removed = stay.until();
    }
    return absences;
  }

  private boolean hasOrderBetween(long from, long until) {
    return Arrays.stream(orders).anyMatch(time -> time > from && time < until);
  }
}
