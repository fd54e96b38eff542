package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.recordkeeping.Rhythm;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the whole input shows of how its records are kept, and no one asset can. Assets with no
 * class are under the empty name.
 *
 * @param followUpDays by class and component
 * @param rhythms by class; null until they are known, and if no asset has gone silent
 * @param routineWholeWork the classes whose preventive orders on a whole asset are no overhauls
 * @param growing the classes whose undated assets count only from their first order
 */
public record RecordHabits(
    RecordPeriod period,
    Map<List<String>, Integer> followUpDays,
    @Nullable Map<String, Rhythm.Peers> rhythms,
    Set<String> routineWholeWork,
    Set<String> growing)
    implements Serializable {
  public static RecordHabits of(RecordPeriod period) {
    return new RecordHabits(period, Map.of(), null, Set.of(), Set.of());
  }

  Optional<Rhythm.Peers> peers(String assetClass) {
    return Optional.ofNullable(rhythms == null ? null : rhythms.get(assetClass));
  }
}
