package dev.mainstay.jobs.item;

import dev.mainstay.core.search.SolverName;
import dev.mainstay.jobs.table.Table;
import org.jspecify.annotations.Nullable;

/** A row of the {@code systems} input. Its structure is still text. */
public record SystemDefinition(
    Origin origin,
    String systemId,
    String structure,
    @Nullable SolverName solver,
    Stop stop,
    Horizon horizon,
    @Nullable Double costSetup) {

  public static final Table<SystemDefinition> TABLE =
      Table.stage("systems", 1, SystemDefinition.class);

  /** What a stop plan needs. */
  public record Stop(@Nullable Double missionH, @Nullable Double stopH, @Nullable Double budget) {}

  /** What a schedule needs. */
  public record Horizon(@Nullable Double horizonH, @Nullable Double minAvailability) {}
}
