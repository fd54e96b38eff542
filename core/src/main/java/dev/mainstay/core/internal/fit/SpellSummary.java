package dev.mainstay.core.internal.fit;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Roots;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The rough size of a group's lives, from which priors and first guesses are taken.
 *
 * @param pilot a Weibull near the best one
 * @param logFailureAge the mean log of the ages at failure, which anchors the hazard
 * @param failureShape the shape of a Weibull whose log scatters as those ages do
 * @param logOldest of the greatest age seen
 * @param failuresByMode for each failure mode on record, commonest first
 */
record SpellSummary(
    Weibull pilot,
    double logFailureAge,
    double failureShape,
    double logOldest,
    double failures,
    double[] failuresByMode) {
  // Wide enough for a factor of 60 either way.
  private static final double SCALE_SD = 2.5;

  /** The log density of every law's scale, where it needs no bound: so it favours no law. */
  static final double FLAT_SCALE_PRIOR = LawFamily.logNormalDensity(0, 0, SCALE_SD);

  static SpellSummary of(List<ItemSpells> items, double[] counts, int modes) {
    double[] byMode = new double[modes];
    double[] moments = new double[3];
    double oldest = Double.NEGATIVE_INFINITY;
    for (ItemSpells item : items) {
      for (int i = 0; i < item.logAges().length; i++) {
        oldest = Math.max(oldest, item.logAges()[i]);
        add(moments, item.failures()[i], item.logAges()[i]);
        if (item.modes()[i] >= 0) {
          byMode[item.modes()[i]] += item.failures()[i];
        }
      }
      for (ItemSpells.Term term : item.others()) {
        oldest = Math.max(oldest, term.logAge());
        add(moments, term.failures(), term.logAge());
      }
    }
    double failures = moments[0];
    double mean = failures > 0 ? moments[1] / failures : Double.isFinite(oldest) ? oldest : 0;
    double variance = failures > 1 ? Math.max(0, moments[2] / failures - mean * mean) : 1;
    // The log of a Weibull life has the standard deviation π / (β √6).
    double shape = Roots.clamp(Math.PI / Math.sqrt(6 * variance), 0.3, 3);
    double due = 0;
    for (int i = 0; i < items.size(); i++) {
      due += counts[i] * items.get(i).underWeibull(shape, 0, mean).due();
      for (ItemSpells.Term term : items.get(i).others()) {
        due += counts[i] * term.weight() * Math.exp(shape * (term.logAge() - mean));
      }
    }
    double logRatio = failures > 0 && due > 0 ? Math.log(due / failures) / shape : 0;
    return new SpellSummary(
        Weibull.of(shape, Math.exp(mean + Roots.clamp(logRatio, -100, 100))),
        mean,
        shape,
        oldest,
        failures,
        byMode);
  }

  private static void add(double[] moments, double count, double logAge) {
    moments[0] += count;
    moments[1] += count * logAge;
    moments[2] += count * logAge * logAge;
  }

  SpellSummary piloted(Weibull other) {
    return new SpellSummary(
        other, logFailureAge, failureShape, logOldest, failures, failuresByMode);
  }

  SpellSummary anchored(double logAnchor) {
    return new SpellSummary(pilot, logAnchor, failureShape, logOldest, failures, failuresByMode);
  }

  double oldest() {
    return Math.exp(logOldest);
  }

  double logScale() {
    return Math.log(pilot.scale());
  }

  /**
   * Returns the prior of a scale that may lie so far past the record that nothing else bounds it.
   */
  double logPriorOfScale(double logScale) {
    return LawFamily.logNormalDensity(
        logScale, Math.min(logScale(), logOldest + SCALE_SD), SCALE_SD);
  }

  /**
   * Returns the logs of some ages at which wear-out may set in, whatever else the pilot blends in.
   */
  DoubleStream logWearScales() {
    return DoubleStream.of(logScale(), logScale() + 0.35, logOldest, logOldest + 0.5);
  }

  /**
   * Returns the log of the chance of the modes on record if they had nothing to do with age, under
   * a flat Dirichlet prior. With it, a law that ignores them can be compared with one that does
   * not.
   */
  double logEvidenceOfModes() {
    return Gamma.logGamma(failuresByMode.length)
        - Gamma.logGamma(Arrays.stream(failuresByMode).sum() + failuresByMode.length)
        + Arrays.stream(failuresByMode).map(count -> Gamma.logGamma(count + 1)).sum();
  }
}
