package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.input.InputTable;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every asset in a run.
 *
 * @param firstOrder the start of the input's first order; null if it has none
 */
record Rules(
    long asOf, boolean asOfGiven, @Nullable Long firstOrder, Choices choices, Catalog catalog)
    implements Serializable {

  /** The {@code history} settings. */
  record Choices(double mergeWithinH, boolean originalParts) implements Serializable {
    static Choices of(Settings settings) {
      return new Choices(
          settings.number("history.merge_within_h", 0, 8760),
          settings.flag("history.original_parts"));
    }
  }

  boolean hasRegister() {
    return catalog.files().stream().anyMatch(file -> file.table() == InputTable.ASSETS);
  }

  Verdict tooLate(long place) {
    return Verdict.leftOut(
        place,
        "after_as_of",
        "Observation closed at 00:00 of "
            + PlantTime.date(asOf)
            + ", and the row is not before that.");
  }
}
