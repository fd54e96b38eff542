package dev.mainstay.jobs.fit;

import dev.mainstay.core.internal.calendar.Swings;
import dev.mainstay.core.internal.forecast.Books;
import dev.mainstay.core.internal.forecast.Calibration;
import org.jspecify.annotations.Nullable;

/**
 * What an item's record says beside its life.
 *
 * @param mergedH for how long after a failure another is taken for its follow-up
 * @param practiceShape the Weibull shape of the waits for its planned work; null if that is done on
 *     time
 * @param books null if it has no dated record
 * @param costRemark a clause on a cost that stands out in its peer group; null if none does
 */
public record RecordTerms(
    Calibration calibration,
    Swings swings,
    double mergedH,
    @Nullable Double practiceShape,
    @Nullable Books books,
    @Nullable String costRemark) {
  static final RecordTerms NONE =
      new RecordTerms(Calibration.NONE, Swings.NONE, 0, null, null, null);
}
