package dev.mainstay.core.internal.fit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.repair.Repair;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a peer group's Weibull before its own failures: from its maker, or from other
 * groups. Its tails are heavy, so a group whose failures say otherwise is not overruled.
 *
 * @param groups how many others it comes from
 * @param logShape null where it says nothing of the shape
 * @param logScale null where the group's own failures are to set the scale alone
 */
public record Prior(
    Source source,
    int groups,
    MetaAnalysis.@Nullable Normal logShape,
    MetaAnalysis.@Nullable Normal logScale) {
  // From r failures, the log shape has a variance of about 0.6/r.
  private static final double SHAPE_VARIANCE_OF_A_FAILURE = 0.6;

  // With 30 the shape is known to 15%, and with 5 the scale to a factor of 2: better than peers
  // agree.
  private static final int ENOUGH_FAILURES = 30;
  private static final int ENOUGH_FOR_A_SCALE = 5;

  // How far classes usually differ in the logs, as half-normal priors on those spreads.
  private static final double USUAL_SHAPE_SPREAD = 0.4;
  private static final double USUAL_SCALE_SPREAD = 1;

  // Others who differ by more than this have nothing to teach.
  private static final double WIDEST_SHAPE_SD = 0.65;
  private static final double WIDEST_SCALE_SD = 1;

  // Even a fleet that agrees may hold no component like this one.
  private static final double SHAPE_SD_OF_ANOTHER_KIND = 0.3;
  private static final double SCALE_SD_OF_ANOTHER_KIND = 0.7;

  // Handbooks of field data give hardly a shape outside these, so one is not handed on unseen.
  private static final Bounds BORROWED_SHAPES = new Bounds(0.5, 5);

  // It must add this share to what the group knows of its shape.
  private static final double LEAST_SHARE_ADDED = 0.25;

  /** Whom it is from. */
  public enum Source {
    /** The same component in other classes. */
    COMPONENT,
    FLEET,
    MAKER
  }

  /** Returns the maker's figures, worth that many failures; null if neither is given. */
  public static @Nullable Prior ofMaker(
      @Nullable Double meanLife, @Nullable Double shape, double failures) {
    if (meanLife == null && shape == null) {
      return null;
    }
    double meanAtUnitScale = Weibull.of(requireNonNullElse(shape, 2.0), 1).mean();
    return new Prior(
        Source.MAKER,
        0,
        shape == null
            ? null
            : new MetaAnalysis.Normal(
                Math.log(shape), Math.sqrt(SHAPE_VARIANCE_OF_A_FAILURE / failures)),
        meanLife == null
            ? null
            : new MetaAnalysis.Normal(
                Math.log(meanLife / meanAtUnitScale), Math.sqrt(1 / failures)));
  }

  /** Returns null if the group has failures enough, or the others are too few, or disagree. */
  static @Nullable Prior borrowed(
      long failures, Repair repair, PeerSummary component, PeerSummary fleet) {
    boolean ofKin = component.shape(repair).groups() >= PeerSummary.LEAST_GROUPS;
    PeerSummary others = ofKin ? component : fleet;
    int groups = others.shape(repair).groups();
    if (failures >= ENOUGH_FAILURES || groups < PeerSummary.LEAST_GROUPS) {
      return null;
    }
    MetaAnalysis.Normal shape = others.shape(repair).predict(USUAL_SHAPE_SPREAD);
    MetaAnalysis.Normal scale = others.scale(repair).predict(USUAL_SCALE_SPREAD);
    double logShape =
        Roots.clamp(
            shape.mean(), Math.log(BORROWED_SHAPES.low()), Math.log(BORROWED_SHAPES.high()));
    double shapeSd =
        Math.hypot(
            Math.hypot(shape.sd(), shape.mean() - logShape), ofKin ? 0 : SHAPE_SD_OF_ANOTHER_KIND);
    double scaleSd = Math.hypot(scale.sd(), ofKin ? 0 : SCALE_SD_OF_ANOTHER_KIND);
    boolean withScale = failures < ENOUGH_FOR_A_SCALE && scaleSd <= WIDEST_SCALE_SD;
    boolean informs =
        shapeSd <= WIDEST_SHAPE_SD
            && SHAPE_VARIANCE_OF_A_FAILURE / (shapeSd * shapeSd)
                >= LEAST_SHARE_ADDED * (double) failures;
    return informs
        ? new Prior(
            ofKin ? Source.COMPONENT : Source.FLEET,
            groups,
            new MetaAnalysis.Normal(logShape, shapeSd),
            withScale ? new MetaAnalysis.Normal(scale.mean(), scaleSd) : null)
        : null;
  }

  /** Returns this, with another's figure for any that it lacks. */
  Prior or(@Nullable Prior other) {
    return other == null
        ? this
        : new Prior(
            source,
            groups,
            logShape != null ? logShape : other.logShape,
            logScale != null ? logScale : other.logScale);
  }

  /** Returns about the share of an estimate that rests on this, beside that many failures. */
  public double shareBeside(long failures) {
    double worth =
        logScale != null
            ? 1 / Math.pow(logScale.sd(), 2)
            : SHAPE_VARIANCE_OF_A_FAILURE / Math.pow(requireNonNull(logShape).sd(), 2);
    return worth / (worth + (double) failures);
  }

  /**
   * Returns whether a scale is so far from other groups' that they are evidently no guide to it.
   */
  boolean isContradictedBy(double scale) {
    return source != Source.MAKER
        && logScale != null
        && Math.abs(Math.log(scale) - logScale.mean()) > 3 * logScale.sd();
  }
}
