package dev.mainstay.jobs.report.page;

import java.util.List;

/** A figure. Whatever falls outside its axes is cut off. */
public record Chart(
    String title, String caption, Axis x, Axis y, List<Series> series, List<Guide> guides)
    implements Block {

  /** A labelled line across the whole chart. */
  public record Guide(String label, boolean upright, double at, boolean strong) {
    public static Guide atX(double x, String label, boolean strong) {
      return new Guide(label, true, x, strong);
    }

    public static Guide atY(double y, String label, boolean strong) {
      return new Guide(label, false, y, strong);
    }
  }

  public Chart {
    series = series.stream().filter(each -> each.x().length > 0).toList();
  }

  public Chart titled(String other) {
    return new Chart(other, caption, x, y, series, guides);
  }
}
