/** Fits on the history before a date, and compares its forecasts with what came after. */
package dev.mainstay.jobs.backtest;
