package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.config.Settings;

/**
 * How much the page holds.
 *
 * @param listed the most items in its table
 * @param detailed the most items with charts of their own
 */
public record PageLimits(int dueSoonDays, int listed, int detailed) {
  static final int GROUPS = 60;
  static final int SYSTEMS = 50;

  /** The most jobs that are due soon, beside the listed items. */
  static final int JOBS = 10_000;

  public static PageLimits of(Settings settings) {
    int listed = settings.integer("report.listed_items", 50, 20_000);
    return new PageLimits(
        settings.integer("report.due_soon_days", 1, 3650),
        listed,
        Math.min(listed, settings.integer("report.detailed_items", 0, 2000)));
  }
}
