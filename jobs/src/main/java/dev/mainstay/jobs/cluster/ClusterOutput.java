package dev.mainstay.jobs.cluster;

/** What working one peer group gives. */
sealed interface ClusterOutput permits Cluster, SignalWeight, WornItem {}
