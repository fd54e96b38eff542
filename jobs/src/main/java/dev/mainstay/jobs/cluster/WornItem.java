package dev.mainstay.jobs.cluster;

import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.codec.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An inspected item as the planner and the report need it.
 *
 * @param note what is missing, or what a reader should know of its readings; a clause or several
 * @param estimate null where neither readings nor parameters give a model
 * @param failed whether the last reading of the part in place has reached the failure level
 * @param tracks its units that have readings, the oldest first
 * @param setAside its wild readings; null only in tables of release 1.0.0
 * @param health null for a gauge that has a failure level and a law of increments
 * @param risk null unless it can be replaced by its risk
 */
public record WornItem(
    ItemProfile profile,
    WearStatus status,
    WearScale scale,
    @Nullable String note,
    @StoredAs("wearing") @Nullable WearEstimate estimate,
    boolean failed,
    List<Track> tracks,
    @Nullable List<Reject> setAside,
    @Nullable Health health,
    @Nullable RiskTerms risk)
    implements ClusterOutput {

  public static final Table<WornItem> TABLE = Table.stage("worn_items", 1, WornItem.class);

  /**
   * One unit's readings, in the user's units.
   *
   * @param cluster counted from 1; null where the group has no clusters
   * @param hours ages where they are known, and else hours since the first reading
   * @param readings null where each level is one
   */
  public record Track(
      @Nullable Integer cluster, double[] hours, double[] levels, @Nullable Integer readings) {}

  WornItem with(@Nullable RiskTerms terms) {
    return new WornItem(
        profile, status, scale, note, estimate, failed, tracks, setAside, health, terms);
  }

  /** Returns a gauge's item with how far its part is from normal. */
  WornItem atDistance(@Nullable Double distance) {
    Health known = new Health(readings(), tracks.size(), distance, List.of(), null, false);
    return new WornItem(
        profile, status, scale, note, estimate, failed, tracks, setAside, known, risk);
  }

  static WornItem unfitted(ItemProfile profile, String why) {
    return new WornItem(
        profile,
        profile.retired() ? WearStatus.RETIRED : WearStatus.NEEDS_READINGS,
        new WearScale(0, true),
        why,
        null,
        false,
        List.of(),
        List.of(),
        null,
        null);
  }

  public int readings() {
    return health != null
        ? health.readings()
        : tracks.stream().mapToInt(track -> track.levels().length).sum();
  }
}
