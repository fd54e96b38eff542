package dev.mainstay.jobs.ingest.place;

import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.row.InputCounts;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.shuffle.AssetShuffle;
import dev.mainstay.jobs.table.spark.Records;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A sample of the input's places, which shows whether any asset must be followed through them.
 *
 * <p>That takes three more shuffles, and most inputs do not need it. So the sample is gathered
 * while the assets are first put together.
 */
public final class Places implements Serializable {
  private static final long serialVersionUID = 1;
  // The rows whose places the driver looks at. Up to so many, it sees all.
  private static final long SAMPLE_ROWS = 200_000;

  private final Map<String, List<Sighting>> byName = new TreeMap<>();

  /** Returns one in how many places is sampled; 0 if no order names its place. */
  public static int every(InputCounts read) {
    boolean located =
        read.input().files().stream()
            .anyMatch(
                file -> file.table() == InputTable.WORK_ORDERS && file.layout().fills("location"));
    long rows = read.total(InputTable.WORK_ORDERS).rows() + read.total(InputTable.ASSETS).rows();
    // An odd number, since names that count up would otherwise be sampled unevenly.
    return located ? (int) (rows / SAMPLE_ROWS) | 1 : 0;
  }

  /** Returns what the rows of one key show of one in every so many places. */
  public static List<Sighting> sightings(List<ParsedRow> rows, long asOf, int every) {
    Predicate<@Nullable String> sampled = place -> place != null && place.hashCode() % every == 0;
    if (every == 0 || rows.stream().map(AssetRows::place).noneMatch(sampled)) {
      return List.of();
    }
    return AssetRows.of(rows).stream()
        .flatMap(asset -> asset.sightings(asOf).stream())
        .filter(sighting -> sampled.test(sighting.place()))
        .toList();
  }

  public void add(Sighting sighting) {
    List<Sighting> seen = byName.computeIfAbsent(sighting.place(), none -> new ArrayList<>());
    if (seen.size() <= Place.MOST_SIGHTINGS) {
      seen.add(sighting);
    }
  }

  public void add(Places other) {
    other.byName.values().forEach(seen -> seen.forEach(this::add));
  }

  public PlaceHabit habit(int every) {
    return PlaceHabit.of(places().toList(), Math.max(1, every));
  }

  public boolean needFollowing(PlaceHabit habit) {
    return places().anyMatch(place -> !habit.stays(place).isEmpty());
  }

  private Stream<Place> places() {
    return byName.values().stream().flatMap(seen -> Place.of(seen).stream());
  }

  /** Returns the rows with each history under one id, and with its stays in places. */
  public static JavaRDD<AssetShuffle.Group> followed(
      JavaRDD<AssetShuffle.Group> groups,
      PlaceHabit habit,
      long asOf,
      long inputBytes,
      SparkSession spark) {
    Records<ParsedRow> stays =
        Records.of(
                spark,
                Sighting.class,
                groups.flatMap(group -> sightings(group.parsedRows(), asOf, 1).iterator()))
            .flatMapGroups(
                Sighting::place,
                ParsedRow.class,
                seen ->
                    Place.of(seen).stream()
                        .<ParsedRow>flatMap(place -> habit.stays(place).stream())
                        .toList());
    Records<ParsedRow> rows =
        Records.of(spark, ParsedRow.class, groups.flatMap(group -> group.parsedRows().iterator()));
    JavaRDD<ParsedRow> reassigned =
        AssetShuffle.byKey(rows.union(stays), inputBytes)
            .flatMap(group -> reassigned(group.parsedRows()).iterator());
    return AssetShuffle.byKey(Records.of(spark, ParsedRow.class, reassigned), inputBytes);
  }

  private static List<ParsedRow> reassigned(List<ParsedRow> rows) {
    return rows.stream().noneMatch(ParsedRow.Stay.class::isInstance)
        ? rows
        : AssetRows.of(rows).stream().flatMap(asset -> asset.reassigned().stream()).toList();
  }
}
