package dev.mainstay.core.internal.health;

import dev.mainstay.core.plot.Trace;
import java.util.Arrays;

/**
 * A Bayesian regression of one part's index on 1 − e, t/T − e and e, which are the terms of a
 * {@link RunawayLaw}. It is solved hundreds of times for each forecast, so it keeps sums in place
 * of the readings, and holds its last solution in fields.
 */
final class PathRegression {
  static final int ONSETS = 21;

  private static final double[] ONSET_SCORES = Trace.steps(-4, 4, ONSETS);

  private final RunawayLaw law;
  private final double endAge;
  private final double[] logOnsets;
  private final double[] rates;
  // Sums over the readings of 1, t, t², y, ty and y², each over the variance of the noise.
  private final double[] plain = new double[6];
  // The same for each onset of e, te, e² and ye, with e as if the part failed at its end.
  private final double[][] byOnset = new double[ONSETS][4];

  private final double[] figures = new double[RunawayLaw.FIGURES];
  // The adjugate of the levels' precision, which is symmetric, in rows of three.
  private final double[] adjugate = new double[9];
  private double determinant;
  private double exponent;

  PathRegression(RunawayLaw law, Trace index, double endAge) {
    this.law = law;
    this.endAge = endAge;
    this.logOnsets =
        Arrays.stream(ONSET_SCORES)
            .map(score -> law.mean(RunawayLaw.ONSET) + score * law.sd(RunawayLaw.ONSET))
            .toArray();
    this.rates = Arrays.stream(logOnsets).map(log -> Math.exp(-log)).toArray();
    double weight = 1 / law.noise();
    double[] rises = new double[ONSETS];
    double[] decays = new double[ONSETS];
    Arrays.fill(rises, 1);
    double later = endAge;
    double gap = Double.NaN;
    // Backwards, so that each e is the last one times a decay, which even readings share.
    for (int i = index.size() - 1; i >= 0; i--) {
      double t = Math.min(endAge, index.x()[i]);
      double y = index.y()[i];
      plain[0] += weight;
      plain[1] += weight * t;
      plain[2] += weight * t * t;
      plain[3] += weight * y;
      plain[4] += weight * t * y;
      plain[5] += weight * y * y;
      boolean asBefore = later - t == gap;
      gap = later - t;
      later = t;
      for (int onset = 0; onset < ONSETS; onset++) {
        if (rises[onset] < 1e-12) {
          continue;
        }
        decays[onset] = asBefore ? decays[onset] : Math.exp(-gap * rates[onset]);
        rises[onset] *= decays[onset];
        double e = weight * rises[onset];
        byOnset[onset][0] += e;
        byOnset[onset][1] += e * t;
        byOnset[onset][2] += e * rises[onset];
        byOnset[onset][3] += e * y;
      }
    }
  }

  /** Solves for the three levels of a part with that life and onset. */
  void solve(double life, double logLife, int onset) {
    double logOnset = logOnsets[onset];
    double ahead = Math.exp((endAge - life) * rates[onset]);
    double perLife = 1 / life;
    double e = ahead * byOnset[onset][0];
    double ue = ahead * byOnset[onset][1] * perLife;
    double ee = ahead * ahead * byOnset[onset][2];
    double ye = ahead * byOnset[onset][3];
    // The normal equations, A · levels = b, of the readings alone.
    double a00 = plain[0] - 2 * e + ee;
    double a01 = plain[1] * perLife - e - ue + ee;
    double a02 = e - ee;
    double a11 = plain[2] * perLife * perLife - 2 * ue + ee;
    double a12 = ue - ee;
    double a22 = ee;
    double b0 = plain[3] - ye;
    double b1 = plain[4] * perLife - ye;
    double start = law.level(0, logLife, logOnset);
    double creep = law.level(1, logLife, logOnset);
    double end = law.level(2, logLife, logOnset);
    double pull0 = b0 - a00 * start - a01 * creep - a02 * end;
    double pull1 = b1 - a01 * start - a11 * creep - a12 * end;
    double pull2 = ye - a02 * start - a12 * creep - a22 * end;
    double misfit = plain[5] - start * (b0 + pull0) - creep * (b1 + pull1) - end * (ye + pull2);
    a00 += law.levelPrecision(0, 0);
    a01 += law.levelPrecision(0, 1);
    a02 += law.levelPrecision(0, 2);
    a11 += law.levelPrecision(1, 1);
    a12 += law.levelPrecision(1, 2);
    a22 += law.levelPrecision(2, 2);
    adjugate[0] = a11 * a22 - a12 * a12;
    adjugate[1] = adjugate[3] = a02 * a12 - a01 * a22;
    adjugate[2] = adjugate[6] = a01 * a12 - a02 * a11;
    adjugate[4] = a00 * a22 - a02 * a02;
    adjugate[5] = adjugate[7] = a01 * a02 - a00 * a12;
    adjugate[8] = a00 * a11 - a01 * a01;
    determinant = a00 * adjugate[0] + a01 * adjugate[1] + a02 * adjugate[2];
    double shift0 = (adjugate[0] * pull0 + adjugate[1] * pull1 + adjugate[2] * pull2) / determinant;
    double shift1 = (adjugate[3] * pull0 + adjugate[4] * pull1 + adjugate[5] * pull2) / determinant;
    double shift2 = (adjugate[6] * pull0 + adjugate[7] * pull1 + adjugate[8] * pull2) / determinant;
    figures[RunawayLaw.LIFE] = logLife;
    figures[RunawayLaw.ONSET] = logOnset;
    figures[RunawayLaw.START] = start + shift0;
    figures[RunawayLaw.START + 1] = creep + shift1;
    figures[RunawayLaw.END] = end + shift2;
    exponent =
        law.logDensity(logLife, logOnset)
            - (misfit - pull0 * shift0 - pull1 * shift1 - pull2 * shift2) / 2;
  }

  /** The posterior density of the last life and onset is e to this, times {@link #factor}. */
  double exponent() {
    return exponent;
  }

  double factor() {
    return 1 / Math.sqrt(determinant);
  }

  double[] figures() {
    return figures.clone();
  }

  /** Returns the covariance of two levels: start, creep or end (0, 1 or 2). */
  double covariance(int one, int other) {
    return adjugate[3 * one + other] / determinant;
  }
}
