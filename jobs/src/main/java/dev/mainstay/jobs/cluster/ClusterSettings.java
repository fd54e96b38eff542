package dev.mainstay.jobs.cluster;

import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.stage.Run;
import java.io.Serializable;

/** The {@code cluster} section of the settings. */
record ClusterSettings(int maxClusters, int minSteps, int maxSteps, Seed seed)
    implements Serializable {
  static ClusterSettings of(Run run) {
    Settings settings = run.settings();
    return new ClusterSettings(
        settings.integer("cluster.max_clusters", 1, 20),
        settings.integer("cluster.min_steps", 2, 1_000_000),
        settings.integer("cluster.max_steps", 100, 100_000_000),
        run.seed().derive("cluster"));
  }
}
