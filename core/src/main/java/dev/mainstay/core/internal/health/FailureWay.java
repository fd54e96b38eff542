package dev.mainstay.core.internal.health;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * One way of failing: a cluster of failures whose signals drifted alike, with its own index and
 * law.
 */
public final class FailureWay {
  // An index at 1/20 of its rise is about where a person first sees it leave the flat.
  private static final double TIME_CONSTANTS_FROM_ONSET = 3;

  final HealthIndex index;
  final RunawayLaw law;
  private final DriftVariation variation;
  private final double share;
  private final int failures;

  /** Takes the parts that failed in this way. */
  FailureWay(HealthIndex index, RunawayLaw law, double share, List<Deviations> failed) {
    this.index = index;
    this.law = law;
    this.variation = DriftVariation.of(failed, index, law);
    this.share = share;
    this.failures = failed.size();
  }

  public HealthIndex index() {
    return index;
  }

  /** Returns the share of new parts that will fail in this way. */
  public double share() {
    return share;
  }

  /** Returns whether any signal moves before such a failure. */
  public boolean warns() {
    return Arrays.stream(index.weights()).anyMatch(weight -> weight != 0);
  }

  public int failures() {
    return failures;
  }

  public double medianLife() {
    return Math.exp(law.mean(RunawayLaw.LIFE));
  }

  /** Returns the usual hours from the onset to the failure. */
  public double warning() {
    return Math.min(medianLife(), TIME_CONSTANTS_FROM_ONSET * Math.exp(law.mean(RunawayLaw.ONSET)));
  }

  /** Returns the index at which parts fail, on average. */
  public double failureLevel() {
    return law.mean(RunawayLaw.END);
  }

  public double startLevel() {
    return law.mean(RunawayLaw.START);
  }

  public double noiseSd() {
    return Math.sqrt(law.noise());
  }

  public double failureLevelSd() {
    return law.sd(RunawayLaw.END);
  }

  PathPosterior posterior(Deviations part) {
    return PathPosterior.of(
        variation.given(part, index, law), index.of(part), part.endAge(), part.failed());
  }

  /**
   * Returns ln of the odds of this way for a part, by its drift and by the age that it has reached.
   */
  double logOdds(Deviations part) {
    double survival =
        Erf.erfc(
            (Math.log(Math.max(Double.MIN_NORMAL, part.endAge())) - law.mean(RunawayLaw.LIFE))
                / law.sd(RunawayLaw.LIFE)
                / Math.sqrt(2));
    return Math.log(share)
        + Math.log(Math.max(Double.MIN_NORMAL, survival))
        + index.logLikelihood(part);
  }
}
