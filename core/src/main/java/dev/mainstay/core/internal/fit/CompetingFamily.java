package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.CompetingModes;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Roots;
import java.util.ArrayList;
import java.util.List;

/**
 * Wear-out that competes with random failures. The parameters are the logs of the wear-out's scale
 * and shape, of the random mode's cumulative hazard at that scale, and of its shape.
 */
record CompetingFamily(SpellSummary spells) implements LawFamily {

  /** Returns modes that are given in that way, two parameters each, with the first's scale at 1. */
  static CompetingModes modes(double[] parameters, int count) {
    List<Weibull> modes = new ArrayList<>();
    for (int mode = 0; mode < count; mode++) {
      double shape = Math.exp(parameters[2 * mode + 1]);
      double logRatio = mode == 0 ? 0 : Roots.clamp(-parameters[2 * mode] / shape, -100, 100);
      modes.add(Weibull.of(shape, Math.exp(logRatio)));
    }
    return new CompetingModes(modes);
  }

  @Override
  public Law law() {
    return Law.COMPETING;
  }

  @Override
  public Life unit(double[] parameters) {
    return modes(parameters, 2);
  }

  // What the law means: nine wear-outs in ten have a shape of 1.7 to 7, and the other mode one of
  // 0.55
  // to 1.5, which ends between a sixteenth and nine tenths of the lives.
  @Override
  public double logPrior(double[] parameters) {
    return spells.logPriorOfScale(parameters[0])
        + LawFamily.logNormalDensity(parameters[1], Math.log(3.5), 0.45)
        + LawFamily.logNormalDensity(parameters[2], Math.log(0.4), 1.1)
        + LawFamily.logNormalDensity(parameters[3], Math.log(0.9), 0.3);
  }

  @Override
  public List<double[]> starts() {
    double shape = spells.pilot().shape();
    return spells
        .logWearScales()
        .mapToObj(
            logScale ->
                new double[] {
                  logScale,
                  Math.log(Math.max(3, 1.5 * shape)),
                  Math.log(0.7 / Math.max(1, shape))
                      + Math.min(1, shape) * (logScale - spells.logScale()),
                  Math.log(Math.min(0.9, 0.8 * shape))
                })
        .toList();
  }

  @Override
  public double steepness(double[] parameters) {
    return Math.exp(Math.max(parameters[1], parameters[3]));
  }
}
