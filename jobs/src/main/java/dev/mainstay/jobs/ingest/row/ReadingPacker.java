package dev.mainstay.jobs.ingest.row;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.item.InspectedItem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the readings of one slice by item and signal, so that many cross the shuffle as one row,
 * and dense ones as their means.
 */
final class ReadingPacker {
  private static final int MOST_HELD = 1_000_000;
  // So many readings of a gauge in one slice come from a logger, and no person will check them row
  // by row.
  private static final int DENSE = 1000;
  // An hour's mean seldom mixes two duties.
  private static final double LONGEST_PERIOD_H = 1;
  // What loggers write for "no reading". A gauge's are found among its wild readings.
  private static final Set<Double> PLACEHOLDERS =
      Set.of(999.0, 999.9, 999.99, 9999.0, 99999.0, 999999.0);

  private final Map<Key, Held> held = new LinkedHashMap<>();
  private int count;

  private record Key(
      ParsedRow.Subject subject,
      @Nullable String signal,
      boolean timed,
      boolean aged,
      boolean onClock) {}

  private record Held(
      long firstRow,
      DoubleStream.Builder times,
      DoubleStream.Builder ages,
      DoubleStream.Builder values,
      List<ParsedRow.ReadingRow> rows) {}

  /** Takes a row's time and age for a value of a signal, which is null for the item's one gauge. */
  void add(ParsedRow.ReadingRow row, @Nullable String signal, double value) {
    Held own =
        held.computeIfAbsent(
            new Key(row.subject(), signal, row.time() != null, row.ageH() != null, row.onClock()),
            absent ->
                new Held(
                    row.rowId(),
                    DoubleStream.builder(),
                    DoubleStream.builder(),
                    DoubleStream.builder(),
                    new ArrayList<>()));
    count++;
    if (signal == null && own.rows.size() <= DENSE) {
      own.rows.add(row);
    }
    if (Math.abs(value) < 999 || !PLACEHOLDERS.contains(Math.abs(value))) {
      own.values.add(value);
      if (row.time() != null) {
        own.times.add(row.time().doubleValue());
      }
      if (row.ageH() != null) {
        own.ages.add(row.ageH());
      }
    }
  }

  boolean isFull() {
    return count >= MOST_HELD;
  }

  void flush(Consumer<ParsedRow> out) {
    held.forEach(
        (key, own) -> {
          if (key.signal == null && own.rows.size() <= DENSE) {
            own.rows.forEach(out);
          } else {
            Samples all =
                Samples.sorted(
                    List.of(
                        new Samples(
                            own.times.build().toArray(),
                            own.ages.build().toArray(),
                            own.values.build().toArray())));
            out.accept(
                new ParsedRow.SignalRows(
                    key.subject,
                    requireNonNullElse(key.signal, InspectedItem.GAUGE),
                    all.summarised(DENSE, LONGEST_PERIOD_H),
                    key.onClock,
                    own.firstRow));
          }
        });
    held.clear();
    count = 0;
  }
}
