package dev.mainstay.jobs.ingest;

/** What comes out of the shuffle: assets, entries that belong to no one asset, and verdicts. */
sealed interface Outcome permits AssetHistory, Entry, Verdict {}
