package dev.mainstay.core.system.stop;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Require;
import dev.mainstay.core.system.Survival;
import dev.mainstay.core.system.stop.Option.Action;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item as the stop finds it.
 *
 * @param inPlace of the part that is there now, if it works or is repaired
 * @param renewed of a new part
 * @param repair null if it cannot be repaired; ignored unless it has failed
 * @param replacement null if it cannot be replaced
 */
public record StopItem(
    Survival inPlace,
    Survival renewed,
    boolean failed,
    @Nullable Task repair,
    @Nullable Task replacement) {

  /** What a piece of work takes. */
  public record Task(double hours, double cost) {}

  public StopItem(
      Weibull life, double age, boolean failed, @Nullable Task repair, @Nullable Task replacement) {
    this(Survival.of(life, age), Survival.of(life, 0), failed, repair, replacement);
  }

  /** Returns what can be done before a mission of that length, starting with nothing. */
  public List<Option> options(double mission) {
    double asOld = inPlace.at(Require.positive("mission", mission));
    double asNew = renewed.at(mission);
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
