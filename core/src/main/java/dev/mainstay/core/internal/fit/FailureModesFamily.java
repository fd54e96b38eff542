package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A Weibull for each failure mode on record, with parameters as in {@link CompetingFamily}. */
record FailureModesFamily(SpellSummary spells) implements LawFamily {

  @Override
  public Law law() {
    return Law.FAILURE_MODES;
  }

  /** Returns the geometric mean of the shapes, over the failures. */
  @Override
  public double exponent(double[] parameters) {
    double sum = 0;
    for (int mode = 0; mode < modes(); mode++) {
      sum += spells.failuresByMode()[mode] * parameters[2 * mode + 1];
    }
    return Math.exp(sum / StatUtils.sum(spells.failuresByMode()));
  }

  @Override
  public Life unit(double[] parameters) {
    return CompetingFamily.modes(parameters, modes());
  }

  @Override
  public double logPrior(double[] parameters) {
    // The other laws leave the modes out, so this one is credited only with what age says of them.
    double sum = SpellSummary.FLAT_SCALE_PRIOR - spells.logEvidenceOfModes();
    for (int mode = 0; mode < modes(); mode++) {
      sum += WeibullFamily.logPriorOfShape(parameters[2 * mode + 1]);
      sum += mode == 0 ? 0 : LawFamily.logNormalDensity(parameters[2 * mode], 0, 3);
    }
    return sum;
  }

  // The pilot, with its hazard shared out among the modes.
  @Override
  public List<double[]> starts() {
    double[] failures = spells.failuresByMode();
    double shape = spells.pilot().shape();
    double[] start = new double[2 * modes()];
    Arrays.setAll(start, i -> Math.log(i % 2 == 0 ? failures[i / 2] / failures[0] : shape));
    start[0] = spells.logScale() + Math.log(Arrays.stream(failures).sum() / failures[0]) / shape;
    return List.of(start);
  }

  @Override
  public double steepness(double[] parameters) {
    return Math.exp(
        IntStream.range(0, modes())
            .mapToDouble(mode -> parameters[2 * mode + 1])
            .max()
            .orElseThrow());
  }

  private int modes() {
    return spells.failuresByMode().length;
  }
}
