package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.RiskPeriod;
import dev.mainstay.core.numeric.Roots;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * A cheap score test of whether lives bend away from a Weibull, which spares most groups the fit of
 * any other law.
 *
 * <p>Each spell's Cox-Snell residual is taken given the item's earlier spells, under a gamma
 * multiplier of its hazard. If the model holds, the residuals are unit exponential. Failures seen
 * and expected are counted in bands of the residual, and their differences are projected on a
 * quadratic and a cubic in its log. The constant and the line are what the Weibull has fitted.
 *
 * @param upward standard normal under a Weibull; positive where both young and old fail too often
 * @param wave the same for the cubic
 * @param strictness 1 for a small group; more for a large one, where a fit costs more and a bend
 *     that matters shows plainly
 * @param outlasting the share of parts that outlast the oldest age seen
 */
record ScoreTest(double upward, double wave, double strictness, double outlasting) {
  private static final double[] EDGES = {
    0, 0.01, 0.04, 0.12, 0.3, 0.6, 1.1, 1.8, 2.8, Double.POSITIVE_INFINITY
  };
  // The scores at which a law starts to count: those of a test at about 10% and at 5%. It counts in
  // full one standard error further on.
  private static final double SUSPECT_OF_A_LONG_TAIL = 1.2;
  private static final double SUSPECT = 1.6;
  private static final double FAILURES_OF_A_SMALL_GROUP = 250;
  private static final double MOST_STRICTNESS = 1.8;

  // Failures can be said to have levelled off only if this share of the parts runs on.
  private static final double LEAST_OUTLASTING = 0.05;

  /** Sums the failures less the hazard, and the hazard, by band of the residual. */
  private static final class Bands {
    final double[] excess = new double[EDGES.length - 1];
    final double[] expected = new double[excess.length];
    final double unit;
    final double theta;
    double failures;
    double gathered;

    Bands(double unit, double theta) {
      this.unit = unit;
      this.theta = theta;
    }

    void add(double before, double across, double failed, double weight) {
      double from = before * (1 + theta * failures) / (1 + theta * gathered);
      double to =
          from + (1 / theta + failures) * Math.log1p(theta * across / (1 + theta * gathered));
      int band = 0;
      for (; unit * EDGES[band + 1] < to; band++) {
        expected[band] +=
            weight * Math.max(0, unit * EDGES[band + 1] - Math.max(from, unit * EDGES[band]));
      }
      expected[band] += weight * (to - Math.max(from, unit * EDGES[band]));
      excess[band] += failed;
      failures += failed;
      gathered += weight * across;
    }
  }

  static ScoreTest of(
      List<ObservedItem> items, FactorDesign design, Estimate weibull, SpellSummary spells) {
    double atOldest = weibull.typical(design).cumulativeHazard(spells.oldest());
    // Where few have failed, the bands shrink with the residuals.
    Bands bands = new Bands(Math.min(1, atOldest / 2), Math.max(weibull.spread(), 1e-6));
    for (ObservedItem item : items) {
      bands.failures = 0;
      bands.gathered = 0;
      Life life = weibull.life(weibull.level(design.row(item.member.traits().factors())));
      for (RiskPeriod period : item.periods) {
        if (period.unknown() == null) {
          double before = life.cumulativeHazard(period.entry());
          bands.add(
              before, life.cumulativeHazard(period.time()) - before, period.failed() ? 1 : 0, 1);
        }
      }
      for (int i = 0; i < item.lifetimes().size(); i++) {
        Lifetime given = item.lifetimes().get(i);
        Life own = weibull.life(weibull.level(design.row(item.traitsOf(i).factors())));
        double before = own.cumulativeHazard(given.entry());
        double count = (double) given.count();
        bands.add(
            before,
            own.cumulativeHazard((given.lastWorking() + given.time()) / 2) - before,
            given.failed() ? count : 0,
            count);
      }
    }
    double[] scores = scores(MathArrays.ebeSubtract(bands.excess, bands.expected), bands.expected);
    return new ScoreTest(
        scores[2],
        scores[3],
        Roots.clamp(Math.cbrt(spells.failures() / FAILURES_OF_A_SMALL_GROUP), 1, MOST_STRICTNESS),
        Math.exp(-atOldest));
  }

  // Gram-Schmidt makes each power of the band's number orthogonal to the lower ones.
  private static double[] scores(double[] excess, double[] expected) {
    RealVector weights = new ArrayRealVector(expected);
    List<RealVector> lower = new ArrayList<>();
    double[] scores = new double[4];
    for (int power = 0; power < scores.length; power++) {
      RealVector term = new ArrayRealVector(excess.length);
      for (int band = 0; band < excess.length; band++) {
        term.setEntry(band, Math.pow(band, power));
      }
      for (RealVector other : lower) {
        term = term.subtract(other.mapMultiply(other.ebeMultiply(weights).dotProduct(term)));
      }
      term = term.mapDivide(Math.sqrt(term.ebeMultiply(weights).dotProduct(term)));
      lower.add(term);
      scores[power] = term.dotProduct(new ArrayRealVector(excess));
    }
    return scores;
  }

  /** Returns from 0 to 1 how strongly the bend calls for a law. */
  double grounds(Law law) {
    double suspect = strictness * SUSPECT;
    double earlyFailures = Math.max(upward, (upward - wave) / Math.sqrt(2)) - suspect;
    double any = Math.hypot(upward, wave) - 2 * suspect;
    double excess =
        switch (law) {
          case LOG_NORMAL ->
              Math.max(-upward, (wave - upward) / Math.sqrt(2))
                  - strictness * SUSPECT_OF_A_LONG_TAIL;
          case COMPETING -> earlyFailures;
          case WEAK_SHARE ->
              Math.max(
                  earlyFailures,
                  outlasting > LEAST_OUTLASTING
                      ? Math.max(any, -upward - suspect)
                      : Math.min(any, upward + suspect));
          default -> 0;
        };
    return excess > 0 ? Math.min(1, excess) : 0;
  }
}
