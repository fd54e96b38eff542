package dev.mainstay.jobs.ingest.place;

import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.internal.records.Turns;
import dev.mainstay.jobs.ingest.row.AssetIds;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An id's orders at a place, with none elsewhere between them; or only its entry in the register.
 *
 * @param cameAfter when it was installed, or last seen elsewhere
 * @param leftBy when it was retired, or next seen elsewhere
 */
public record Sighting(
    String place,
    Asset asset,
    Orders orders,
    long cameAfter,
    long leftBy,
    boolean isThereNow,
    long rowId)
    implements Serializable {
  /**
   * Whose orders they are.
   *
   * @param hasOwnRecords whether readings or parameters go by its id, so that it must keep it
   * @param hasMoved whether it was seen in more than one place
   */
  public record Asset(
      String id,
      @Nullable String site,
      @Nullable String assetClass,
      @Nullable Long retired,
      boolean registered,
      boolean hasOwnRecords,
      boolean hasMoved)
      implements Serializable {}

  /** Rising times, by what was done. */
  public record Orders(double[] failures, double[] renewals, double[] others)
      implements Serializable {}

  /** Returns whether the orders name only the place. */
  boolean isOfPlace() {
    return asset.id().equals(place);
  }

  List<Turns.Visit> visits() {
    return Stream.of(
            visits(orders.failures(), WorkType.CORRECTIVE),
            visits(orders.renewals(), WorkType.PREVENTIVE),
            visits(orders.others(), WorkType.OTHER))
        .flatMap(some -> some)
        .sorted(Comparator.comparingLong(Turns.Visit::time))
        .toList();
  }

  private Stream<Turns.Visit> visits(double[] times, WorkType type) {
    return Arrays.stream(times)
        .mapToObj(time -> new Turns.Visit((long) time, AssetIds.unpadded(asset.id()), type));
  }
}
