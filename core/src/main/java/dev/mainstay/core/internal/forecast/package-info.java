/**
 * The one simulator of the future, and what holds it to the record. Takes an item's life and its
 * planned work; gives its failures and jobs by month. Start at {@link Simulation}, then {@link
 * Calibration}.
 */
package dev.mainstay.core.internal.forecast;
