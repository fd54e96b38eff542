package dev.mainstay.core.wear;

import java.util.List;
import java.util.Optional;

/**
 * One item's readings, sorted out.
 *
 * @param exactStart whether a new part is known to stand at the scale's initial level
 */
public record WearHistory(WearScale scale, boolean exactStart, Split split) {
  public List<Unit> units() {
    return split.units();
  }

  /** Returns the part in place. */
  public Unit current() {
    return units().get(units().size() - 1);
  }

  /** Returns whether the last reading of the part in place shows that much wear. */
  public boolean hasReached(double wear) {
    double[] levels = current().levels();
    return levels.length > 0 && scale.wearAt(levels[levels.length - 1]) >= wear;
  }

  public Optional<WearPath> pathOf(Unit unit) {
    return unit.path(scale, exactStart || unit.readings() == 0);
  }

  public List<WearPath> paths() {
    return units().stream().flatMap(unit -> pathOf(unit).stream()).toList();
  }
}
