package dev.mainstay.jobs.input;

/**
 * Why a cell or a row cannot be read.
 *
 * @param reason a short code to group by
 * @param fatal false if the row can be used without the cell
 */
public record Fault(String reason, String detail, boolean fatal) {
  static Fault of(String reason, String detail) {
    return new Fault(reason, detail, true);
  }
}
