package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.recordkeeping.Coverage;
import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When orders were being recorded. A class, a site or a source is listed only if it adds to what is
 * known of the whole input.
 *
 * @param sourcesByClass the sources that hold each class's failures
 */
public record RecordPeriod(
    Coverage whole,
    Map<String, Coverage> byClass,
    Map<String, Coverage> bySite,
    Map<String, Coverage> bySource,
    Map<String, Set<String>> sourcesByClass)
    implements Serializable {
  public static final RecordPeriod ALWAYS =
      new RecordPeriod(Coverage.ALWAYS, Map.of(), Map.of(), Map.of(), Map.of());

  public boolean isAlways() {
    return whole.equals(Coverage.ALWAYS)
        && byClass.isEmpty()
        && bySite.isEmpty()
        && bySource.isEmpty();
  }

  /** Returns when a failure of such an asset would have been written down. */
  Coverage of(String assetClass, @Nullable String site) {
    Coverage ofClass = whole.and(byClass.getOrDefault(assetClass, Coverage.ALWAYS));
    Coverage kept =
        site == null ? ofClass : ofClass.and(bySite.getOrDefault(site, Coverage.ALWAYS));
    return bySource.isEmpty()
        ? kept
        : sourcesByClass.getOrDefault(assetClass, Set.of()).stream()
            .map(source -> bySource.getOrDefault(source, Coverage.ALWAYS))
            .reduce(Coverage::or)
            .map(kept::and)
            .orElse(kept);
  }
}
