package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.jobs.ingest.place.Sighting;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.RowIssue;
import dev.mainstay.jobs.ingest.text.OrderLine;

/** What comes out of the shuffle: assets, rows that belong to no one asset, and issues. */
public sealed interface Assembled
    permits AssetHistory,
        Assembled.SharedRow,
        Assembled.Issue,
        Assembled.ReadOrder,
        Assembled.Sighted {
  /** An asset's orders at one of the places that are sampled. */
  record Sighted(Sighting sighting) implements Assembled {}

  /** What an order's description says. */
  record ReadOrder(OrderLine line) implements Assembled {}

  /** A system, a supplier, or parameters that name no asset. */
  record SharedRow(KeyedRow row) implements Assembled {}

  /** A row that was not used as it stood. */
  record Issue(RowIssue issue) implements Assembled {}
}
