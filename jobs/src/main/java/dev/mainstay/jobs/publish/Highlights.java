package dev.mainstay.jobs.publish;

import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.codec.Names;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** How many items have each status, and the few that save most by a model that passed its check. */
public record Highlights(Map<String, Long> byStatus, List<Saving> largest) implements Serializable {
  public static final String PLANNED = Names.of(Status.OK);

  private static final int SHOWN = 5;
  private static final Comparator<Saving> LARGEST_FIRST =
      Comparator.comparingDouble(Saving::perYear)
          .reversed()
          .thenComparing(Saving::assetId)
          .thenComparing(Saving::component);

  /** One item's advice, and what it saves. */
  public record Saving(
      String assetId,
      String component,
      String policy,
      @Nullable Double intervalH,
      double perYear,
      boolean thinData,
      boolean oddRecord)
      implements Serializable {}

  static Highlights of(Store store) {
    return store
        .rows(
            Recommendation.TABLE,
            "status",
            "asset_id",
            "component",
            "policy",
            "interval_h",
            "saving_per_year",
            "thin_data",
            "odd_record",
            "failed_check",
            "unproven")
        .map(Highlights::ofItem)
        .fold(new Highlights(Map.of(), List.of()), Highlights::plus);
  }

  private static Highlights ofItem(Row item) {
    Map<String, Long> status = Map.of(item.getAs("status"), 1L);
    Double perYear = item.getAs("saving_per_year");
    if (perYear == null
        || perYear <= 0
        || item.<Boolean>getAs("failed_check")
        || Boolean.TRUE.equals(item.getAs("unproven"))) {
      return new Highlights(status, List.of());
    }
    Saving saving =
        new Saving(
            item.getAs("asset_id"),
            item.getAs("component"),
            item.getAs("policy"),
            item.getAs("interval_h"),
            perYear,
            item.<Boolean>getAs("thin_data"),
            item.<Boolean>getAs("odd_record"));
    return new Highlights(status, List.of(saving));
  }

  private Highlights plus(Highlights other) {
    Map<String, Long> counts = new TreeMap<>(byStatus);
    other.byStatus.forEach((status, count) -> counts.merge(status, count, Long::sum));
    Stream<Saving> both = Stream.concat(largest.stream(), other.largest.stream());
    return new Highlights(counts, both.sorted(LARGEST_FIRST).limit(SHOWN).toList());
  }

  public long total() {
    return byStatus.values().stream().mapToLong(Long::longValue).sum();
  }

  public long planned() {
    return byStatus.getOrDefault(PLANNED, 0L);
  }
}
