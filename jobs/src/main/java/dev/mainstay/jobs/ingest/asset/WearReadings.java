package dev.mainstay.jobs.ingest.asset;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Clock;
import dev.mainstay.core.history.History;
import dev.mainstay.core.history.Watch;
import dev.mainstay.jobs.ingest.row.FileIndex;
import dev.mainstay.jobs.ingest.row.ParsedRow.ReadingRow;
import dev.mainstay.jobs.item.InspectedItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Puts an item's wear readings in order. */
final class WearReadings {

  private static final Comparator<ReadingRow> BY_TIME =
      Comparator.comparingLong((ReadingRow row) -> Objects.requireNonNullElse(row.time(), 0L))
          .thenComparingDouble(WearReadings::age)
          .thenComparingDouble(ReadingRow::level);

  private WearReadings() {}

  /** Returns the readings that count: those without a date, then the others by date. */
  static List<ReadingRow> admit(List<ReadingRow> rows, IssueLog log) {
    List<ReadingRow> undated = rows.stream().filter(row -> row.time() == null).toList();
    List<ReadingRow> dated = rows.stream().filter(row -> row.time() != null).toList();
    List<ReadingRow> used = sortedOnce(undated, log);
    used.addAll(sortedOnce(dated, log));
    return used;
  }

  static List<InspectedItem.Reading> aged(
      List<ReadingRow> rows, History history, Clock clock, Watch watch, FileIndex files) {
    if (rows.isEmpty()) {
      return List.of();
    }
    long[] times =
        rows.stream()
            .filter(row -> row.time() != null)
            .mapToLong(row -> requireNonNull(row.time()))
            .toArray();
    double[] since = history.hoursSince(times, clock, watch);
    int undated = rows.size() - times.length;
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new InspectedItem.Reading(
                    i < undated ? null : since[i - undated],
                    rows.get(i).ageH(),
                    rows.get(i).level(),
                    files.origin(rows.get(i).rowId())))
        .toList();
  }

  private static List<ReadingRow> sortedOnce(List<ReadingRow> rows, IssueLog log) {
    List<ReadingRow> used = new ArrayList<>();
    for (ReadingRow row : rows.stream().sorted(BY_TIME).toList()) {
      if (!used.isEmpty() && BY_TIME.compare(used.get(used.size() - 1), row) == 0) {
        log.repeats(row.rowId(), used.get(used.size() - 1).rowId());
      } else {
        used.add(row);
      }
    }
    return used;
  }

  private static double age(ReadingRow row) {
    return Objects.requireNonNullElse(row.ageH(), -1.0);
  }
}
