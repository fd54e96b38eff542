package dev.mainstay.core.internal.fit;

import dev.mainstay.core.life.Belief;
import dev.mainstay.core.life.Pool;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one peer group, or several together, can tell others. Lives are compared only among groups
 * whose repairs are alike.
 *
 * @param shapes the log of a Weibull's shape, for each kind of repair
 * @param scales the log of its scale, likewise
 */
public record PeerSummary(
    List<MetaAnalysis> shapes, List<MetaAnalysis> scales, Prevalence prevalence)
    implements Serializable {
  private static final List<Repair> REPAIRS =
      List.of(Repair.REPLACE, Repair.MINIMAL, Repair.PARTIAL);
  private static final List<MetaAnalysis> SILENT =
      Collections.nCopies(REPAIRS.size(), MetaAnalysis.NONE);
  public static final PeerSummary NONE = new PeerSummary(SILENT, SILENT, Prevalence.NONE);

  /** The fewest other groups from which a spread between groups can be told. */
  static final int LEAST_GROUPS = 3;

  // With fewer, the normal approximation to a group's log shape is too rough to add up.
  private static final int LEAST_FAILURES = 3;

  /** Returns what a group has to tell, given the Weibull that suits it best. */
  public static PeerSummary of(
      Pool weibull, RepairModel repair, long failures, Prevalence prevalence) {
    Weibull life = weibull.estimate().life();
    Belief belief = weibull.typical();
    double shapeVariance = variance(belief.shapeBounds());
    double scaleVariance = variance(belief.boundsOn(Weibull::scale));
    if (failures < LEAST_FAILURES
        || life.looksLikeACalendar()
        || !(shapeVariance > 0 && Double.isFinite(scaleVariance))) {
      return new PeerSummary(SILENT, SILENT, prevalence);
    }
    // The item of mean hazard lives less long than the middle one.
    double logScale = Math.log(life.scale()) + weibull.estimate().spread() / 2 / life.shape();
    return new PeerSummary(
        only(repair, MetaAnalysis.of(Math.log(life.shape()), shapeVariance)),
        only(repair, MetaAnalysis.of(logScale, scaleVariance)),
        prevalence);
  }

  private static double variance(Bounds bounds) {
    return Math.pow(Math.log(bounds.high() / bounds.low()) / (2 * Bounds.NORMAL_95), 2);
  }

  private static List<MetaAnalysis> only(RepairModel repair, MetaAnalysis own) {
    return REPAIRS.stream().map(each -> each == repair.repair() ? own : MetaAnalysis.NONE).toList();
  }

  /** Adds exactly, so the order does not matter. */
  public PeerSummary plus(PeerSummary other) {
    return plus(other, 1);
  }

  PeerSummary plus(PeerSummary other, int sign) {
    return new PeerSummary(
        sum(shapes, other.shapes, sign),
        sum(scales, other.scales, sign),
        prevalence.plus(other.prevalence, sign));
  }

  private static List<MetaAnalysis> sum(
      List<MetaAnalysis> some, List<MetaAnalysis> more, int sign) {
    return IntStream.range(0, some.size())
        .mapToObj(i -> some.get(i).plus(more.get(i), sign))
        .toList();
  }

  MetaAnalysis shape(Repair repair) {
    return shapes.get(REPAIRS.indexOf(repair));
  }

  MetaAnalysis scale(Repair repair) {
    return scales.get(REPAIRS.indexOf(repair));
  }
}
