package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.jobs.optimize.plan.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why there is no advice.
 *
 * @param reason a clause that names the cure
 */
record Obstacle(Status status, String reason) implements Brief {
  static Obstacle searchFailed(RuntimeException cause) {
    return new Obstacle(Status.SEARCH_FAILED, "the search failed: " + cause.getMessage());
  }

  /** Gathers required figures, and remembers the names of those that are not there. */
  static final class Needs {
    private final List<String> missing = new ArrayList<>();

    double get(String column, @Nullable Double value) {
      if (value == null) {
        missing.add(column);
      }
      return value == null ? 0 : value;
    }

    Optional<Obstacle> unmet() {
      return missing.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Obstacle(
                  Status.NEEDS_COSTS,
                  "give " + String.join(" and ", missing.stream().distinct().toList())));
    }
  }
}
