package dev.mainstay.jobs.fit;

import dev.mainstay.core.internal.fit.GroupFit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one item, or one peer group, adds to the tables of fits.
 *
 * @param item null for a group
 */
record FitOutput(
    @Nullable FittedItem item,
    List<Fit> fits,
    List<LawRow> laws,
    List<FactorRow> factors,
    List<ForecastCheck> checks)
    implements FitResult {
  /** Takes the subject's own fit, if it has one. */
  static FitOutput of(
      @Nullable FittedItem item, Fit.Subject subject, List<Fit> fits, @Nullable GroupFit own) {
    return own == null || own.isPlain()
        ? new FitOutput(item, fits, List.of(), List.of(), List.of())
        : new FitOutput(
            item,
            fits,
            LawRow.of(subject, own),
            own.chosen().effects().stream().map(effect -> FactorRow.of(subject, effect)).toList(),
            List.of());
  }
}
