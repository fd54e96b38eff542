package dev.mainstay.core.law;

import dev.mainstay.core.internal.fit.PeerSummary;
import java.io.Serializable;
import org.apache.commons.math3.util.MathArrays;

/**
 * What one peer group, or several together, can tell others.
 *
 * @param laws how many groups each {@link Law} was chosen for, of those that had a choice
 * @deprecated A run no longer uses it. It keeps working, on the fitter that a run uses.
 */
@Deprecated
public record Experience(Consensus shape, Consensus scale, double[] laws) implements Serializable {
  public static final Experience NONE = of(PeerSummary.NONE, new double[Law.values().length]);

  static Experience of(PeerSummary summary, double[] laws) {
    return new Experience(new Consensus(summary), new Consensus(summary), laws);
  }

  /** Adds exactly, so the order does not matter. */
  public Experience plus(Experience other) {
    return of(shape.summary().plus(other.shape.summary()), MathArrays.ebeAdd(laws, other.laws));
  }
}
