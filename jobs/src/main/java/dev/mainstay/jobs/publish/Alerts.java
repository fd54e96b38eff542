package dev.mainstay.jobs.publish;

import static java.util.Objects.requireNonNullElse;
import static org.apache.spark.sql.functions.count;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.ingest.IngestSummary.Source;
import dev.mainstay.jobs.ingest.NewestOrder;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.Sorted;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Compares a run with the calendar and with the last one, for the signs of an export that has gone
 * wrong.
 *
 * @param quietDays how old the newest order may be; null to go by the plant's rhythm
 * @param refused whether an alert keeps a run from being published
 */
record Alerts(
    double shareLost,
    double growth,
    double intervalChange,
    double shareChanged,
    @Nullable Integer quietDays,
    boolean refused)
    implements Serializable {
  // A table of a few rows halves or doubles in the ordinary course of work.
  private static final int LEAST_ROWS = 5;
  private static final int SITES_NAMED = 5;
  private static final String QUIET_DAYS = "publish.alerts.quiet_days";
  private static final String STALE = "export_stale";
  // Orders are often entered or closed a week or two after the work.
  private static final long LEAST_QUIET_DAYS = 14;

  static final List<String> SITE_COLUMNS = List.of("site", "failures");
  static final List<String> ADVICE_COLUMNS =
      List.of("asset_id", "component", "policy", "interval_h");

  private record ItemFailures(boolean last, String site, long failures) {}

  /** A site's failures in both runs. {@code after} is null if it is gone. */
  private record Shortfall(String site, long before, @Nullable Long after) {}

  private record ItemAdvice(
      boolean last, ItemKey key, @Nullable String policy, @Nullable Double intervalH) {}

  private enum Change {
    NONE,
    INTERVAL,
    POLICY,
    LOST
  }

  private record Count(Change change, long items) {
    Count plus(Count other) {
      return new Count(change, items + other.items);
    }
  }

  static Alerts of(Settings settings) {
    return new Alerts(
        settings.number("publish.alerts.share_lost", 0, 1),
        settings.number("publish.alerts.growth", 1, 1e9),
        settings.number("publish.alerts.interval_change", 0, 1e9),
        settings.number("publish.alerts.share_changed", 0, 1),
        settings.text(QUIET_DAYS).equals("auto")
            ? null
            : settings.integer(QUIET_DAYS, 1, Integer.MAX_VALUE),
        settings.flag("publish.refuse_on_alert"));
  }

  /** Looks at how old the newest order is. Unlike the others, this holds for a first run too. */
  List<Alert> ofAge(@Nullable RunRecord last, IngestSummary input, LocalDate today) {
    NewestOrder newest = input.newestOrder();
    if (newest == null) {
      return List.of();
    }
    List<Alert> alerts = new ArrayList<>();
    // Without an as-of date, only a scheduled run is held to the calendar: old records may be
    // studied.
    boolean scheduled = refused || (last != null && followsTheCalendar(last));
    LocalDate date = !newest.asOfGiven() && scheduled ? today : input.asOfDate();
    if (isStale(newest, date)) {
      alerts.add(
          new Alert(
              STALE,
              String.format(
                  Locale.ROOT,
                  "The newest work order is of %s, %,d days before %s. Check that the export still runs; if the plant was idle, set %s.",
                  newest.date(),
                  ChronoUnit.DAYS.between(newest.day(), date),
                  date,
                  QUIET_DAYS)));
    }
    NewestOrder before = last == null ? null : last.inputs().newestOrder();
    if (before != null && newest.day().isBefore(before.day())) {
      alerts.add(
          new Alert(
              "export_older",
              "The newest work order is of %s, but the last run had one of %s."
                  .formatted(newest.date(), before.date())));
    }
    return alerts;
  }

  private boolean isStale(NewestOrder newest, LocalDate date) {
    long age = ChronoUnit.DAYS.between(newest.day(), date);
    Long pause = newest.longestPauseDays();
    return quietDays != null
        ? age > quietDays
        : pause != null && age > Math.max(LEAST_QUIET_DAYS, 2 * pause);
  }

  /** Returns whether a run's orders were up to date when it was made, or were expected to be. */
  private boolean followsTheCalendar(RunRecord run) {
    NewestOrder newest = run.inputs().newestOrder();
    return (newest != null
            && !isStale(
                newest, LocalDate.ofInstant(Instant.parse(run.publishedAt()), ZoneOffset.UTC)))
        || (newest != null
            && !newest.asOfGiven()
            && run.alerts() != null
            && run.alerts().stream().anyMatch(alert -> alert.code().equals(STALE)));
  }

  /** Compares the rows that each input table gave. */
  List<Alert> ofInput(List<Source> last, List<Source> sources) {
    Map<String, Long> now = rowsUsed(sources);
    List<Alert> alerts = new ArrayList<>();
    rowsUsed(last)
        .forEach(
            (table, before) -> {
              long rows = now.getOrDefault(table, 0L);
              String message =
                  String.format(
                      Locale.ROOT,
                      "The usable rows of %s went from %,d to %,d.",
                      table,
                      before,
                      rows);
              boolean telling = rows == 0 || Math.abs(rows - before) >= LEAST_ROWS;
              if (telling && before - rows > shareLost * before) {
                alerts.add(new Alert("input_shrank", message));
              } else if (telling && rows > growth * before) {
                alerts.add(new Alert("input_grew", message));
              }
            });
    return alerts;
  }

  /** Compares {@code reliability}. A site can stay in the register while its orders go missing. */
  Optional<Alert> ofSites(Records<Row> last, Records<Row> now) {
    Records<Shortfall> missing =
        failures(last, true)
            .union(failures(now, false))
            .flatMapGroups(ItemFailures::site, Shortfall.class, this::shortfall)
            .cached();
    long count = missing.count();
    if (count == 0) {
      return Optional.empty();
    }
    String named =
        Sorted.first(missing, count, SITES_NAMED, Alerts::largestFirst, Shortfall::site)
            .records()
            .stream()
            .limit(SITES_NAMED)
            .map(Alerts::describe)
            .collect(Collectors.joining(" "));
    String others =
        count > SITES_NAMED
            ? String.format(Locale.ROOT, " In all, %,d sites are missing or short.", count)
            : "";
    return Optional.of(new Alert("site_missing", named + others));
  }

  /** Compares {@code recommendations}, over the items that had advice and are still there. */
  Optional<Alert> ofIntervals(Records<Row> last, Records<Row> now) {
    Records<Change> changes =
        advice(last, true)
            .filter(item -> item.policy() != null)
            .union(advice(now, false))
            .flatMapGroups(ItemAdvice::key, Change.class, this::change);
    Map<Change, Long> counts = new EnumMap<>(Change.class);
    PartialTotals.<Change, Count>of(
            changes,
            Count.class,
            (change, totals) -> totals.merge(change, new Count(change, 1), Count::plus))
        .collect()
        .forEach(count -> counts.merge(count.change(), count.items(), Long::sum));
    long compared = counts.values().stream().mapToLong(items -> items).sum();
    long changed = compared - requireNonNullElse(counts.remove(Change.NONE), 0L);
    if (changed <= shareChanged * compared) {
      return Optional.empty();
    }
    String how =
        counts.entrySet().stream()
            .map(count -> describe(count.getKey(), count.getValue()))
            .collect(Collectors.joining("; "));
    return Optional.of(
        new Alert(
            "intervals_changed",
            String.format(
                Locale.ROOT,
                "%,d of the %,d items that had advice have changed since the last run: %s.",
                changed,
                compared,
                how)));
  }

  private static Map<String, Long> rowsUsed(List<Source> sources) {
    return sources.stream()
        .collect(Collectors.toMap(Source::table, Source::used, Long::sum, TreeMap::new));
  }

  private static Records<ItemFailures> failures(Records<Row> rows, boolean last) {
    return rows.filter(row -> !row.isNullAt(0))
        .map(ItemFailures.class, row -> new ItemFailures(last, row.getString(0), row.getLong(1)));
  }

  private List<Shortfall> shortfall(List<ItemFailures> site) {
    Map<Boolean, Long> sums =
        site.stream()
            .collect(Collectors.toMap(ItemFailures::last, ItemFailures::failures, Long::sum));
    Long before = sums.get(true);
    Long after = sums.get(false);
    return before != null
            && (after == null
                || (before - after > shareLost * before && before - after >= LEAST_ROWS))
        ? List.of(new Shortfall(site.get(0).site(), before, after))
        : List.of();
  }

  private static int largestFirst(Shortfall one, Shortfall other) {
    int bySize = Long.compare(other.before(), one.before());
    return bySize != 0 ? bySize : one.site().compareTo(other.site());
  }

  private static String describe(Shortfall site) {
    String name = Words.quote(site.site());
    return site.after() == null
        ? "Site " + name + " is gone."
        : String.format(
            Locale.ROOT,
            "The failures on record at site %s went from %,d to %,d.",
            name,
            site.before(),
            site.after());
  }

  private static Records<ItemAdvice> advice(Records<Row> rows, boolean last) {
    return rows.map(
        ItemAdvice.class,
        row ->
            new ItemAdvice(
                last,
                new ItemKey(row.getString(0), row.getString(1)),
                row.getString(2),
                row.getAs(3)));
  }

  /** Returns nothing for an item that is in one run only. */
  private List<Change> change(List<ItemAdvice> runs) {
    if (runs.size() < 2) {
      return List.of();
    }
    ItemAdvice before = runs.get(runs.get(0).last() ? 0 : 1);
    ItemAdvice after = runs.get(runs.get(0).last() ? 1 : 0);
    boolean moved =
        before.intervalH() != null
            && after.intervalH() != null
            && Math.abs(after.intervalH() - before.intervalH())
                > intervalChange * before.intervalH();
    if (!Objects.equals(before.policy(), after.policy())) {
      return List.of(after.policy() == null ? Change.LOST : Change.POLICY);
    }
    return List.of(moved ? Change.INTERVAL : Change.NONE);
  }

  private String describe(Change change, long items) {
    String what =
        switch (change) {
          case LOST -> "the advice is lost";
          case POLICY -> "the policy is another";
          default ->
              String.format(Locale.ROOT, "the interval moved by over %.0f%%", 100 * intervalChange);
        };
    return String.format(Locale.ROOT, "%s for %,d", what, items);
  }
}
