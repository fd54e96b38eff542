package dev.mainstay.jobs.report.page;

import org.jspecify.annotations.Nullable;

/**
 * A named figure, and what a reader must know to use it.
 *
 * @param link to what it counts
 */
public record KeyFigure(String label, String value, String remark, @Nullable String link) {
  public KeyFigure(String label, String value, String remark) {
    this(label, value, remark, null);
  }

  public KeyFigure linkedTo(String target) {
    return new KeyFigure(label, value, remark, target);
  }

  public static KeyFigure of(String label, String value) {
    return new KeyFigure(label, value, "");
  }
}
