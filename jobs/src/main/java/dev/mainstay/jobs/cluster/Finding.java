package dev.mainstay.jobs.cluster;

/** What working one peer group gives. */
sealed interface Finding permits Cluster, WornItem {}
