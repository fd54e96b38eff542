package dev.mainstay.core.life;

import dev.mainstay.core.internal.numeric.GammaVariable;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.numeric.Roots;
import java.io.Serializable;
import java.util.List;

/**
 * What a peer group knows of its members' lives.
 *
 * @param views the group's fit at the lower bound of its shape, at the estimate, and at the upper
 */
public record Pool(List<View> views) implements Serializable {
  // An open upper bound is cut here: past it the life is as good as certain at any such shape.
  private static final double MOST_SHAPE_RATIO = 20;
  private static final double MOST_LOG_SCALE = 200;

  /**
   * The group's fit at one shape.
   *
   * @param life that of an item with the mean hazard
   * @param spread the variance of the items' hazard multipliers, whose mean is 1
   * @param rateVariance the variance of the estimate of the log of that mean hazard
   */
  public record View(Weibull life, double spread, double rateVariance) implements Serializable {
    // The multiplier's gamma posterior, widened by the doubt that the group's own level carries.
    private void addScales(Multiplier own, double[] scales, int from) {
      double mean = own.mean();
      double shrink = spread == 0 ? 1 : Math.min(1, mean * own.variance() / spread);
      double variance = own.variance() + shrink * shrink * rateVariance;
      for (int i = 0; i < 3; i++) {
        double multiplier = mean * GammaVariable.quantile(variance, (1 - i) * Bounds.NORMAL_95);
        scales[from + i] = limited(life.scale() * Math.pow(multiplier, -1 / life.shape()));
      }
    }
  }

  static Pool across(Spells spells, ShapeProfile profile, double shape, Bounds bounds) {
    double low = Math.min(shape, Math.max(bounds.low(), ShapeProfile.LOWEST_SHAPE));
    double high = Math.min(bounds.high(), shape * MOST_SHAPE_RATIO);
    return new Pool(
        List.of(
            view(spells, profile.predictiveAt(low)),
            view(spells, profile.predictiveAt(shape)),
            view(spells, profile.predictiveAt(high))));
  }

  private static View view(Spells spells, ShapeProfile.Slice slice) {
    double scale = limited(spells.scale(slice.shape(), slice.rate().log()));
    return new View(
        Weibull.of(slice.shape(), scale, spells.location()),
        slice.spread(),
        slice.rate().variance());
  }

  public View estimate() {
    return views.get(1);
  }

  /** Returns the life, at its mean hazard, of a member with these spells. */
  public Weibull expected(Spells own) {
    View view = estimate();
    return view.life().withHazardTimes(Multiplier.of(own, view.life(), view.spread()).mean());
  }

  /** Returns the belief in the life of a member with these spells, which may be none. */
  public Belief member(Spells own) {
    return belief(views, own);
  }

  /** Returns the belief in the life of a member that has the group's mean hazard. */
  public Belief typical() {
    List<View> alike =
        views.stream().map(view -> new View(view.life(), 0, view.rateVariance())).toList();
    return belief(alike, Spells.of(List.of()));
  }

  private static Belief belief(List<View> views, Spells own) {
    double[] shapes = new double[3];
    double[] scales = new double[9];
    for (int i = 0; i < 3; i++) {
      View view = views.get(i);
      shapes[i] = view.life().shape();
      view.addScales(Multiplier.of(own, view.life(), view.spread()), scales, 3 * i);
    }
    return new Belief(shapes, scales, views.get(1).life().location());
  }

  private static double limited(double scale) {
    return Roots.clamp(scale, Math.exp(-MOST_LOG_SCALE), Math.exp(MOST_LOG_SCALE));
  }
}
