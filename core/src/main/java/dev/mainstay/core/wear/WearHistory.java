package dev.mainstay.core.wear;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One item's readings, sorted out.
 *
 * @param exactStart whether a new part is known to stand at the scale's initial level
 * @param wild the readings that were set aside
 */
public record WearHistory(
    WearScale scale, boolean exactStart, Split split, List<WildReading> wild) {
  public WearHistory(WearScale scale, boolean exactStart, Split split) {
    this(scale, exactStart, split, List.of());
  }

  public List<Unit> units() {
    return split.units();
  }

  /** Returns the part in place. */
  public Unit current() {
    return units().get(units().size() - 1);
  }

  /** Returns whether the last reading of the part in place shows that much wear. */
  public boolean hasReached(double wear) {
    return current().readings() > 0 && scale.wearAt(current().lastLevel()) >= wear;
  }

  /** Returns the latest reading of the part in place, if that was set aside. */
  public Optional<WildReading> lastIfWild() {
    Unit part = current();
    return wild.stream()
        .filter(each -> part.isOlderThan(each.reading()))
        .max(Comparator.comparingDouble(each -> each.reading().clock()));
  }

  public Optional<WearPath> pathOf(Unit unit) {
    return unit.path(scale, exactStart || unit.readings() == 0);
  }

  public List<WearPath> paths() {
    return units().stream().flatMap(unit -> pathOf(unit).stream()).toList();
  }
}
