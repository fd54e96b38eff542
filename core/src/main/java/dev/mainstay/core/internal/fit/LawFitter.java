package dev.mainstay.core.internal.fit;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Weibull;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Fits one law after another to a peer group. A fit that fails gives nothing, and the first cause
 * is kept, so no one law can end a run.
 */
final class LawFitter {
  /**
   * The weight of the priors in plain maximum likelihood: enough to pin what the data leave free.
   */
  static final double NO_PRIOR = 1e-7;

  // The last step of a search starts within about a seventh, a third and one standard error of the
  // peak.
  private static final double EXACT = 1e-7;
  private static final double CLOSE = 0.01;
  private static final double NEAR = 0.05;
  private static final double ROUGH = 0.5;

  private final @Nullable Double shape;
  private final double priorWeight;
  private @Nullable Mode last;
  private @Nullable String fault;

  /** A regression at its mode. */
  record Mode(Regression regression, Newton.Peak peak, Estimate estimate) {
    Law law() {
      return estimate.law();
    }

    double logEvidence() {
      return peak.logIntegral();
    }
  }

  /** Takes the Weibull's shape if it is given, and 1 or {@link #NO_PRIOR}. */
  LawFitter(@Nullable Double shape, double priorWeight) {
    this.shape = shape;
    this.priorWeight = priorWeight;
  }

  /** Returns why the first fit to fail did so; null if none has. */
  @Nullable String fault() {
    return fault;
  }

  /**
   * Fits the Weibull. The first time, it also learns how far the factors' effects are to be shrunk.
   */
  Optional<Mode> weibull(Sample sample) {
    Optional<Mode> mode =
        fresh(
            new WeibullFamily(sample.summary(), shape, null),
            sample,
            last,
            Double.NEGATIVE_INFINITY);
    if (last == null && priorWeight == 1 && sample.design().columns() > 0) {
      mode = mode.flatMap(first -> attempt(() -> shrunk(first)));
    }
    last = mode.orElse(last);
    return mode;
  }

  private Optional<Mode> shrunk(Mode first) {
    Regression regression = first.regression();
    int from = regression.parameters();
    int to = first.peak().point().length - 1;
    double[] sds =
        Shrinkage.priorSds(
            regression.sample.design(),
            first.estimate().coefficients(),
            first.peak().covariance().getSubMatrix(from, to, from, to));
    return climb(
        new Regression(regression.family, regression.sample, sds, 1),
        first.peak().point(),
        Double.NEGATIVE_INFINITY);
  }

  /** Fits another law, with first guesses from a Weibull where there is one. */
  Optional<Mode> other(Law law, Sample sample, @Nullable Mode weibull, double leastEvidence) {
    Sample piloted =
        weibull == null
            ? sample
            : sample.piloted((Weibull) weibull.estimate().typical(sample.design()));
    return LawFamily.of(law, piloted.summary(), shape)
        .flatMap(family -> fresh(family, piloted, weibull, leastEvidence));
  }

  /** Fits the Weibull under a prior. */
  Optional<Mode> under(Prior prior, Sample sample, double[] effectSds) {
    return attempt(
        () -> {
          Regression regression =
              new Regression(
                  new WeibullFamily(sample.summary(), shape, prior),
                  sample,
                  effectSds,
                  priorWeight);
          return climb(
              regression,
              regression.start(0, new double[effectSds.length]),
              Double.NEGATIVE_INFINITY);
        });
  }

  /** Fits a law again, to nearly the same spells. */
  Optional<Mode> again(Mode mode, Sample sample) {
    Sample piloted = sample.with(mode.regression().sample.summary());
    return attempt(
        () ->
            climb(
                new Regression(
                    mode.regression().family, piloted, mode.regression().effectSds, priorWeight),
                mode.peak().point(),
                Double.NEGATIVE_INFINITY));
  }

  /** Fits a law again, to a part of the spells that it was fitted to. */
  Optional<Mode> again(LawFit fit, @Nullable Prior prior, Sample sample) {
    Estimate best = fit.best();
    Sample piloted = sample.anchored(best.logAnchor());
    // The spread may have lost its last pair of items.
    if (sample.hasSpread() != best.spread() > 0) {
      return Optional.empty();
    }
    Optional<LawFamily> family =
        fit.law() == Law.WEIBULL
            ? Optional.of(new WeibullFamily(piloted.summary(), shape, prior))
            : LawFamily.of(fit.law(), piloted.summary(), shape);
    return family.flatMap(
        each ->
            attempt(
                () ->
                    climb(
                        new Regression(each, piloted, fit.effectSds(), priorWeight),
                        fit.point(),
                        fit.law() == Law.WEIBULL ? NEAR : ROUGH,
                        Double.NEGATIVE_INFINITY)));
  }

  Optional<LawFit> finish(Mode mode) {
    return attempt(() -> Optional.of(LawFit.of(mode.regression(), mode.peak())));
  }

  // A factor stretches a life alike under every law, so its effect on the hazard grows with κ.
  private Optional<Mode> fresh(
      LawFamily family, Sample sample, @Nullable Mode near, double leastEvidence) {
    return attempt(
        () -> {
          double[] sds = new double[sample.design().columns()];
          double[] coefficients = new double[sds.length];
          Arrays.fill(sds, Shrinkage.FIRST_SD);
          if (near != null) {
            double ratio =
                family.law() == Law.WEIBULL
                    ? 1
                    : family.exponent(family.starts().get(0)) / near.estimate().exponent();
            sds = MathArrays.scale(ratio, near.regression().effectSds);
            coefficients = MathArrays.scale(ratio, near.estimate().coefficients());
          }
          Regression regression = new Regression(family, sample, sds, priorWeight);
          return climb(
              regression,
              regression.start(near == null ? 0 : near.estimate().spread(), coefficients),
              leastEvidence);
        });
  }

  private Optional<Mode> climb(Regression regression, double[] start, double leastEvidence) {
    return climb(
        regression,
        start,
        priorWeight < 1 ? EXACT : regression.family.law() == Law.WEIBULL ? CLOSE : NEAR,
        leastEvidence);
  }

  private static Optional<Mode> climb(
      Regression regression, double[] start, double tolerance, double leastEvidence) {
    return regression
        .fit(start, tolerance, leastEvidence)
        .map(peak -> new Mode(regression, peak, Estimate.at(peak.point(), regression)));
  }

  private <T> Optional<T> attempt(Supplier<Optional<T>> fit) {
    try {
      return fit.get();
    } catch (RuntimeException e) {
      fault = requireNonNullElse(fault, requireNonNullElse(e.getMessage(), e.toString()));
      return Optional.empty();
    }
  }
}
