package dev.mainstay.jobs.report.page;

/** A named figure, and what a reader must know to use it. */
public record Fact(String label, String value, String remark) {
  public static Fact of(String label, String value) {
    return new Fact(label, value, "");
  }
}
