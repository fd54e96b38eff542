package dev.mainstay.jobs.cluster;

import dev.mainstay.core.internal.health.HealthCheck;
import dev.mainstay.core.internal.health.MonitoredGroup;
import dev.mainstay.core.internal.health.MonitoredPart;
import dev.mainstay.core.internal.health.RemainingLife;
import dev.mainstay.jobs.item.PeerGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Scores a model that was learnt from failures: on those after the date, or else on each in turn.
 */
final class HealthBacktest {
  private HealthBacktest() {}

  /**
   * Takes the group as it is at the end, and as it was at the date.
   *
   * @param places of each earlier item among the later ones
   * @param watchedH the calendar hours from the date to the end
   */
  static Optional<WearScore> score(
      PeerGroup name,
      GroupHealth whole,
      @Nullable GroupHealth before,
      int[] places,
      double watchedH) {
    List<List<HealthCheck.Forecast>> forecasts = new ArrayList<>();
    MonitoredGroup.Learnt blind = before == null ? null : before.fitted().learnt();
    for (int item = 0; before != null && blind != null && item < places.length; item++) {
      List<MonitoredPart> then = before.parts(item);
      List<MonitoredPart> later = whole.parts(places[item]);
      MonitoredPart running = then.get(then.size() - 1);
      if (running.readings() > 0 && later.size() >= then.size()) {
        RemainingLife life = blind.model().prognosis(before.fitted().deviations(running)).life();
        MonitoredPart end = later.get(then.size() - 1);

        double ran = end.endAge() - running.endAge();
        // Scoring only the parts that happened to fail in time would make every forecast look too
        // long.
        if (ran > 0 && life.quantile(0.9) < (end.failed() ? watchedH * before.usage(item) : ran)) {
          forecasts.add(List.of(new HealthCheck.Forecast(running.endAge(), ran, life, true)));
        }
      }
    }
    HealthCheck after = HealthCheck.of(forecasts);
    MonitoredGroup.Learnt learnt = whole.fitted().learnt();
    return after.forecasts() > 0
        ? Optional.of(WearScore.of(name, WearScore.Hidden.AFTER_AS_OF, after))
        : Optional.ofNullable(learnt)
            .map(found -> WearScore.of(name, WearScore.Hidden.FAILURES, found.check()));
  }
}
