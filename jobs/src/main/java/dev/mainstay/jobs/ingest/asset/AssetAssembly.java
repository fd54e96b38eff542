package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.RowIssue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Works through the rows that share a key. */
public final class AssetAssembly {
  private AssetAssembly() {}

  public static List<Assembled> of(List<ParsedRow> parsedRows, HistoryRules rules) {
    IssueLog log = new IssueLog(rules.fileIndex());
    if (parsedRows.get(0) instanceof RowIssue) {
      only(RowIssue.class, parsedRows).forEach(log::add);
    } else if (!(parsedRows.get(0).key() instanceof String assetId)) {
      KeyedRows.merge(only(KeyedRow.class, parsedRows), log)
          .map(Assembled.SharedRow::new)
          .ifPresent(log::add);
    } else if (parsedRows.stream()
        .allMatch(
            parsed ->
                parsed instanceof ParsedRow.LifeRow row
                    && row.unnamed()
                    && row.key().equals(assetId))) {
      // Lives without assets must still not be pooled across classes.
      Map<String, List<ParsedRow>> byClass = new TreeMap<>();
      for (ParsedRow.LifeRow row : only(ParsedRow.LifeRow.class, parsedRows)) {
        String name = Objects.requireNonNullElse(row.subject().assetClass(), assetId);
        byClass.computeIfAbsent(name, none -> new ArrayList<>()).add(row);
      }
      byClass.forEach(
          (name, rows) ->
              log.add(
                  AssetBuilder.history(
                      byClass.size() == 1 ? assetId : assetId + "/" + name, rows, rules, log)));
    } else {
      AssetsOfNumber.of(parsedRows, rules, log)
          .forEach(
              (id, all) -> {
                IssueLog own = new IssueLog(rules.fileIndex());
                List<ParsedRow> rows = knownByAsOf(all, rules, own);
                own.warnIf(AssetsOfNumber.hasSiteJoined(id, rows), AssetWarning.SITE_JOINED);
                if (rows.stream().anyMatch(AssetAssembly::standsAlone)) {
                  log.add(AssetBuilder.history(id, rows, rules, own));
                }
                own.results().forEach(log::add);
              });
    }
    return log.results();
  }

  /**
   * Leaves out what an export of the as-of date would not hold, so that nothing of the future is
   * known: not even that an asset exists.
   */
  private static List<ParsedRow> knownByAsOf(
      List<ParsedRow> rows, HistoryRules rules, IssueLog log) {
    List<ParsedRow> known = new ArrayList<>(rows.size());
    // A default as-of date is only where the orders end, and later readings still show the rate of
    // use.
    boolean keepsMeter =
        !rules.asOfGiven() && rows.stream().anyMatch(row -> !isLate(row, rules.asOf()));
    for (ParsedRow row : rows) {
      if (isLate(row, rules.asOf()) && !(keepsMeter && row instanceof ParsedRow.MeterRow)) {
        log.add(rules.tooLate(row.rowId()));
      } else if (row instanceof ParsedRow.SignalRows signal) {
        Optional.of(signal.before(rules.asOf()))
            .filter(early -> early.samples().size() > 0)
            .ifPresent(known::add);
      } else {
        known.add(row);
      }
    }
    return known;
  }

  // A meter that is read as observation closes tells only of the past.
  private static boolean isLate(ParsedRow row, long asOf) {
    return (row instanceof ParsedRow.OrderRow order
            && !isTask(row)
            && order.status() != ParsedRow.Status.CANCELLED
            && order.order().start() >= asOf)
        || (row instanceof ParsedRow.ReadingRow reading
            && reading.time() != null
            && reading.time() >= asOf)
        || (row instanceof ParsedRow.MeterRow meter && meter.time() > asOf);
  }

  /** Returns whether a row says something without the asset's orders. */
  static boolean standsAlone(ParsedRow row) {
    return !isTask(row) && !(row instanceof ParsedRow.Stay);
  }

  static boolean isTask(ParsedRow row) {
    return row instanceof ParsedRow.OrderRow order && order.status() == ParsedRow.Status.TASK;
  }

  static <T> List<T> only(Class<T> kind, List<? extends ParsedRow> parsedRows) {
    List<T> chosen = new ArrayList<>();
    for (ParsedRow parsed : parsedRows) {
      if (kind.isInstance(parsed)) {
        chosen.add(kind.cast(parsed));
      }
    }
    return chosen;
  }
}
