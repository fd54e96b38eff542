package dev.mainstay.jobs.input.cell;

/**
 * The order of day, month and year in a column's dates, where the year has not four digits first.
 */
public enum DateOrder {
  DMY,
  MDY,
  YMD
}
