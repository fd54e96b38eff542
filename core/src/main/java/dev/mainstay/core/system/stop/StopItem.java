package dev.mainstay.core.system.stop;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Require;
import dev.mainstay.core.system.stop.Option.Action;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item as the stop finds it.
 *
 * @param repair null if it cannot be repaired; ignored unless it has failed
 * @param replacement null if it cannot be replaced
 */
public record StopItem(
    Weibull life, double age, boolean failed, @Nullable Task repair, @Nullable Task replacement) {

  /** What a piece of work takes. */
  public record Task(double hours, double cost) {}

  public StopItem {
    Require.nonNegative("age", age);
  }

  /** Returns what can be done before a mission of that length, starting with nothing. */
  public List<Option> options(double mission) {
    double asOld = life.conditionalReliability(age, Require.positive("mission", mission));
    // Far past its life both hazards overflow, and their difference is not a number.
    asOld = Double.isNaN(asOld) ? 0 : asOld;
    double asNew = life.reliability(mission);
    List<Option> options = new ArrayList<>();
    options.add(new Option(Action.NONE, 0, 0, !failed, failed ? 0 : asOld));
    if (failed && repair != null) {
      options.add(new Option(Action.REPAIR, repair.hours(), repair.cost(), true, asOld));
    }
    // The margin keeps rounding error from replacing an item that does not age.
    if (replacement != null && (failed || asNew > asOld * (1 + 1e-12))) {
      options.add(new Option(Action.REPLACE, replacement.hours(), replacement.cost(), true, asNew));
    }
    return options;
  }
}
