package dev.mainstay.jobs.fit;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.item.Profile;
import dev.mainstay.jobs.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * An item as the optimisers need it.
 *
 * @param parameters the user's, with missing costs estimated from the peer group where possible
 * @param model null where none could be fitted
 */
public record FittedItem(
    Profile profile,
    Parameters parameters,
    boolean costsEstimated,
    @Nullable LifeModel model,
    State state) {

  public static final Table<FittedItem> TABLE = Table.stage("fitted_items", 1, FittedItem.class);

  /**
   * Where the item stands at the as-of date. The user's {@code age_h} and {@code failed} win.
   *
   * @param ageH the age to put into the life model; null if unknown
   * @param sinceRenewalH operating hours since the last planned renewal; null if unknown
   */
  public record State(@Nullable Double ageH, @Nullable Double sinceRenewalH, boolean failed) {}
}
