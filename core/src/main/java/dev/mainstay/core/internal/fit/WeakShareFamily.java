package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.WeakShare;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Roots;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * A weak share among sound parts. The parameters are the logs of the sound parts' scale and shape,
 * of the odds of being weak, of the weak parts' scale over the sound ones', and of their shape.
 */
record WeakShareFamily(SpellSummary spells) implements LawFamily {

  @Override
  public Law law() {
    return Law.WEAK_SHARE;
  }

  @Override
  public Life unit(double[] parameters) {
    return new WeakShare(
        1 / (1 + Math.exp(-Roots.clamp(parameters[2], -30, 30))),
        Weibull.of(Math.exp(parameters[4]), Math.exp(parameters[3])),
        Weibull.of(Math.exp(parameters[1]), 1));
  }

  // What the law means: nine times in ten, 2 to 45% of the parts are weak, and fail at random or
  // nearly so, at about a tenth of the usual age. The last term keeps the weak parts the
  // shorter-lived, by a factor of about 3 or more.
  @Override
  public double logPrior(double[] parameters) {
    return spells.logPriorOfScale(parameters[0])
        + LawFamily.logNormalDensity(parameters[1], Math.log(2.3), 0.6)
        + LawFamily.logNormalDensity(parameters[2], -2, 1.1)
        + LawFamily.logNormalDensity(
            parameters[0] + parameters[3], spells.logFailureAge() - 2.2, 1.3)
        + LawFamily.logNormalDensity(parameters[4], 0, 0.5)
        - 4 * Math.pow(Math.max(0, parameters[3] + 1.3), 3);
  }

  @Override
  public List<double[]> starts() {
    double logShape = Math.log(Math.max(2.5, 1.4 * spells.pilot().shape()));
    double failed = spells.pilot().failureProbability(spells.oldest());
    List<double[]> starts = new ArrayList<>();
    for (double logScale : spells.logWearScales().toArray()) {
      for (double earlier : new double[] {1.5, 3}) {
        starts.add(
            new double[] {
              logScale,
              logShape,
              Math.log(0.15 * failed),
              spells.logFailureAge() - earlier - logScale,
              0
            });
      }
    }
    // Nearly all that failed were weak, and the rest go on far past the record.
    double far = Math.log(spells.oldest()) + 3;
    double shape = spells.failureShape();
    double weak = spells.logFailureAge() + Gamma.GAMMA / shape - far;
    starts.add(
        new double[] {
          far, logShape, Math.log(0.9 * failed / (1 - 0.9 * failed)), weak, Math.log(shape)
        });
    return starts;
  }

  @Override
  public double steepness(double[] parameters) {
    return Math.exp(Math.max(parameters[1], parameters[4]));
  }
}
