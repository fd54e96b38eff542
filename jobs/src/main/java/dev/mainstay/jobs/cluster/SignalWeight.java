package dev.mainstay.jobs.cluster;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;

/** A row of {@code signal_weights}; its schema says what each column means. */
public record SignalWeight(
    Cluster.Group group, int cluster, String signal, double drift, double weight, double share)
    implements ClusterOutput {
  public static final OutputTable<SignalWeight> TABLE =
      Table.output("signal_weights", SignalWeight.class);
}
