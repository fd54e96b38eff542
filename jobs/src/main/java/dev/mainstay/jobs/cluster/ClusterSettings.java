package dev.mainstay.jobs.cluster;

import dev.mainstay.core.internal.health.SignalLog;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.stage.Run;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code cluster} section of the settings. */
record ClusterSettings(
    int maxClusters, int minSteps, int maxSteps, List<String> dutySignals, Seed seed)
    implements Serializable {
  static ClusterSettings of(Run run) {
    Settings settings = run.settings();
    return new ClusterSettings(
        settings.integer("cluster.max_clusters", 1, 20),
        settings.integer("cluster.min_steps", 2, 1_000_000),
        settings.integer("cluster.max_steps", 100, 100_000_000),
        settings.list("wear.duty_signals"),
        run.seed().derive("cluster"));
  }

  /** Returns the duty signals, with each as those items spell it. */
  List<String> dutyAmong(List<InspectedItem> items) {
    Set<String> keys = dutySignals.stream().map(Words::key).collect(Collectors.toSet());
    return Stream.concat(
            dutySignals.stream(),
            items.stream()
                .flatMap(item -> item.log().series().stream())
                .map(SignalLog.Series::name)
                .distinct()
                .filter(name -> keys.contains(Words.key(name))))
        .toList();
  }
}
