/**
 * The first stage. Rows become facts; one shuffle brings each asset's facts together; each asset
 * becomes items with their histories and parameters.
 */
package dev.mainstay.jobs.ingest;
