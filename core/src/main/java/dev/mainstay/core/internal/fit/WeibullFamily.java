package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Weibull;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Weibull, by the log of its cumulative hazard at the usual age of failure, and the log of its
 * shape. Those two are nearly independent however few parts have failed. In them the mode also has
 * the factor (r − 1)/r by which r failures overstate the shape.
 *
 * @param shape null unless it is given
 * @param prior null if nothing is known beforehand. One on the scale makes that the first
 *     parameter.
 */
record WeibullFamily(SpellSummary spells, @Nullable Double shape, @Nullable Prior prior)
    implements LawFamily {
  // Nine shapes in ten lie between 0.14 and 10, a little wider than in handbooks of field data. The
  // tails are
  // heavy,
  // so that failures which come by the calendar still show as such.
  private static final MetaAnalysis.Normal USUAL_LOG_SHAPE =
      new MetaAnalysis.Normal(Math.log(1.2), 1.1);

  static double logPriorOfShape(double logShape) {
    return USUAL_LOG_SHAPE.logStudentDensity(logShape);
  }

  @Override
  public Law law() {
    return Law.WEIBULL;
  }

  @Override
  public Weibull unit(double[] parameters) {
    return Weibull.of(exponent(parameters), 1);
  }

  @Override
  public double logScale(double[] parameters) {
    return priorOfScale() != null
        ? parameters[0]
        : spells.logFailureAge() - parameters[0] / exponent(parameters);
  }

  @Override
  public double exponent(double[] parameters) {
    return shape != null ? shape : Math.exp(parameters[1]);
  }

  @Override
  public double logPrior(double[] parameters) {
    MetaAnalysis.Normal ofScale = priorOfScale();
    double sum =
        ofScale != null
            ? ofScale.logStudentDensity(parameters[0])
            : SpellSummary.FLAT_SCALE_PRIOR - Math.log(exponent(parameters));
    return shape != null ? sum : sum + priorOfShape().logStudentDensity(parameters[1]);
  }

  @Override
  public List<double[]> starts() {
    List<double[]> starts =
        new ArrayList<>(List.of(start(spells.pilot().shape(), spells.logScale())));
    MetaAnalysis.Normal ofScale = priorOfScale();
    if (ofScale != null) {
      starts.add(start(Math.exp(priorOfShape().mean()), ofScale.mean()));
    }
    return starts;
  }

  private double[] start(double guess, double logScale) {
    double first = priorOfScale() != null ? logScale : guess * (spells.logFailureAge() - logScale);
    return shape != null ? new double[] {first} : new double[] {first, Math.log(guess)};
  }

  private MetaAnalysis.@Nullable Normal priorOfScale() {
    return prior == null ? null : prior.logScale();
  }

  private MetaAnalysis.Normal priorOfShape() {
    return prior == null || prior.logShape() == null ? USUAL_LOG_SHAPE : prior.logShape();
  }
}
