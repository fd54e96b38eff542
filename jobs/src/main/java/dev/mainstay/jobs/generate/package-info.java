/** Writes a synthetic plant's exports, and the truth behind them. */
package dev.mainstay.jobs.generate;
