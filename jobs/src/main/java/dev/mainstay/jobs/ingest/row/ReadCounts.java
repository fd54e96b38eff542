package dev.mainstay.jobs.ingest.row;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.ingest.file.TextGuess;
import dev.mainstay.jobs.ingest.mapping.InputRow;
import dev.mainstay.jobs.ingest.mapping.InputRows;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What reading a slice, or a whole file, counted. */
public final class ReadCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private final int slice;
  private final Map<String, Map<String, Long>> codes = new TreeMap<>();

  private long rows;
  // The days on which an order began, counted back from the horizon so that they take little room.
  private final BitSet orderDays = new BitSet();
  private long horizon = Long.MIN_VALUE;
  private long first = Long.MAX_VALUE;
  private long last = Long.MIN_VALUE;
  private long earliestSeen = Long.MAX_VALUE;
  private long latestSeen = Long.MIN_VALUE;
  private final Map<TextGuess, Long> guesses = new EnumMap<>(TextGuess.class);
  private @Nullable String failure;

  ReadCounts(int slice) {
    this.slice = slice;
  }

  public long rows() {
    return rows;
  }

  /** Returns, for each coded column, how many rows had each code. */
  Map<String, Map<String, Long>> codes() {
    return codes;
  }

  /** Returns the first and last day in any row, rejected or not; empty if there are no dates. */
  public static String dateRange(List<ReadCounts> tallies) {
    ReadCounts all = new ReadCounts(-1);
    tallies.forEach(all::add);
    return all.earliestSeen > all.latestSeen
        ? ""
        : PlantTime.date(all.earliestSeen) + " to " + PlantTime.date(all.latestSeen);
  }

  /** Returns whether any row that counts has a date that is not in the future. */
  public boolean isDated() {
    return first <= last;
  }

  public long first() {
    return first;
  }

  public long dayAfterLast() {
    return PlantTime.startOfDay(last) + PlantTime.DAY;
  }

  /** Returns the start of each day on which an order began, rising. */
  public LongStream orderDays() {
    return orderDays.stream().mapToLong(day -> horizon - day * PlantTime.DAY).sorted();
  }

  int slice() {
    return slice;
  }

  public Map<TextGuess, Long> guesses() {
    return guesses;
  }

  @Nullable String failure() {
    return failure;
  }

  void count(InputRow row) {
    rows++;
    for (Object value : row.values()) {
      if (value instanceof Long time) {
        earliestSeen = Math.min(earliestSeen, time);
        latestSeen = Math.max(latestSeen, time);
      }
    }
  }

  void date(ParsedRow parsed, long horizon) {
    if (parsed instanceof ParsedRow.OrderRow row
        && row.status() != ParsedRow.Status.TASK
        && OrderParser.undone(row.status(), row.order().type(), 0) == null) {
      cover(row.order().start(), row.order().end(), horizon);
      if (row.order().start() < horizon) {
        this.horizon = horizon;
        orderDays.set(
            (int) ((horizon - PlantTime.startOfDay(row.order().start())) / PlantTime.DAY));
      }
    } else if (parsed instanceof ParsedRow.ReadingRow row && row.time() != null) {
      cover(row.time(), row.time(), horizon);
    } else if (parsed instanceof ParsedRow.SignalRows rows) {
      Arrays.stream(rows.samples().times())
          .forEach(time -> cover((long) time, (long) time, horizon));
    } else if (parsed instanceof ParsedRow.MeterRow row) {
      cover(row.time(), row.time(), horizon);
    }
  }

  void finish(InputRows read) {
    addCodes(read.codes());
    guesses.putAll(read.guesses());
  }

  void fail(@Nullable String message) {
    failure = message;
  }

  void add(ReadCounts other) {
    rows += other.rows;
    orderDays.or(other.orderDays);
    horizon = Math.max(horizon, other.horizon);
    last = Math.max(last, other.last);
    first = Math.min(first, other.first);
    earliestSeen = Math.min(earliestSeen, other.earliestSeen);
    latestSeen = Math.max(latestSeen, other.latestSeen);
    other.guesses.forEach((guess, row) -> guesses.merge(guess, row, Math::min));
    addCodes(other.codes);
  }

  private void cover(long from, long to, long horizon) {
    if (from < horizon) {
      first = Math.min(first, from);
      last = Math.max(last, to < horizon ? to : from);
    }
  }

  private void addCodes(Map<String, Map<String, Long>> more) {
    more.forEach(
        (column, counts) ->
            counts.forEach(
                (code, count) ->
                    codes
                        .computeIfAbsent(column, none -> new TreeMap<>())
                        .merge(code, count, Long::sum)));
  }
}
