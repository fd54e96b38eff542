package dev.mainstay.jobs.item;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;

/**
 * An input row that was not used as it stood.
 *
 * @param reason a short code to group by, such as {@code bad_date}
 * @param detail the cell, what is wrong with it, and the cure
 */
public record Reject(
    String sourceTable, Origin origin, Severity severity, String reason, String detail) {

  public static final OutputTable<Reject> TABLE = Table.output("rejects", Reject.class);

  /** What became of the row. */
  public enum Severity {
    /** It is faulty, and counts towards {@code quality.max_rejected}. */
    ERROR,
    /** It was used without a cell that could not be read. */
    WARNING,
    /** It was left out or merged by rule. */
    INFO
  }
}
