package dev.mainstay.jobs.cluster;

import dev.mainstay.core.plot.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an item's part stands by its signals, or by a gauge whose law was learnt from failures.
 *
 * @param distance of its furthest signal from normal; null if the part in place has no reading
 * @param moved the signals that are clearly away from normal, the furthest first
 * @param outlook null if the group has too few failures
 * @param indexed whether levels are those of a health index, and not in the user's units
 */
public record Health(
    int readings,
    int units,
    @Nullable Double distance,
    List<String> moved,
    @Nullable Outlook outlook,
    boolean indexed) {
  /**
   * The part in place.
   *
   * @param remaining hours from the as-of date
   * @param ahead its level against age, if it fails early, at the median, and late
   * @param ways the group's ways of failing, in the order of their numbers
   */
  public record Outlook(
      Condition.Present present,
      double failureLevelSd,
      Condition.Remaining remaining,
      List<Trace> ahead,
      List<Way> ways) {}

  /** A way of failing, with the signals that count most in its index. */
  public record Way(double share, double medianLifeH, double onsetBeforeH, List<String> signals) {}
}
