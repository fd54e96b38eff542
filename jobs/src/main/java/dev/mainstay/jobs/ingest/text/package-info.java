/**
 * Reads what an order's description says. Takes the plant's orders, and learns its words from them;
 * gives each order a part, a position and an action, and says which parts are components. Start at
 * {@link PlantText}.
 */
package dev.mainstay.jobs.ingest.text;
