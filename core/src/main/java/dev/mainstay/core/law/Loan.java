package dev.mainstay.core.law;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.internal.fit.MetaAnalysis;
import dev.mainstay.core.internal.fit.Prior;
import org.jspecify.annotations.Nullable;

/**
 * What a thin peer group borrows from others.
 *
 * @param groups how many others it comes from
 * @param logScale null where the group's own failures are to set the scale alone
 * @deprecated A run no longer uses it. It keeps working, on the fitter that a run uses.
 */
@Deprecated
public record Loan(
    Source source, int groups, Consensus.Normal logShape, Consensus.@Nullable Normal logScale) {
  /** Whom it is from. */
  public enum Source {
    /** The same component in other classes. */
    COMPONENT,
    FLEET
  }

  static Loan of(Prior prior) {
    MetaAnalysis.Normal shape = requireNonNull(prior.logShape());
    MetaAnalysis.Normal scale = prior.logScale();
    return new Loan(
        Source.valueOf(prior.source().name()),
        prior.groups(),
        new Consensus.Normal(shape.mean(), shape.sd()),
        scale == null ? null : new Consensus.Normal(scale.mean(), scale.sd()));
  }

  public boolean includesScale() {
    return logScale != null;
  }
}
