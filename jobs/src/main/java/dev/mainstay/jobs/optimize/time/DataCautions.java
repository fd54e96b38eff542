package dev.mainstay.jobs.optimize.time;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a planner should know about the data behind a life model's advice, as clauses. */
public final class DataCautions {
  private DataCautions() {}

  /**
   * Returns the doubts about an item.
   *
   * @param interval the advised one; null for running to failure
   */
  public static List<String> about(FittedItem item, @Nullable Double interval) {
    List<String> doubts = new ArrayList<>(LawWording.about(item));
    doubts.addAll(UnprovenAdvice.doubts(item, interval));
    if (item.basis().method() != FitBasis.Method.GIVEN) {
      if (requireNonNull(item.model()).life().looksLikeACalendar()) {
        doubts.add(
            "failures this regular look like a calendar, not like wear, so check their order type");
      }
      if (item.parameters().model().scaleH() != null) {
        doubts.add("scale_h is not used without shape");
      }
    }
    if (item.check() != null) {
      item.check().findings().forEach(finding -> doubts.add("in its peer group, " + finding));
    }
    if (item.oddities().outlier()) {
      doubts.add(
          "it fails far more often than its peers and is fitted apart, so check that its orders are for one machine");
    }
    if (item.oddities().routine()) {
      doubts.add(
          "its preventive orders are so frequent that they may be routine work and not renewals");
    }
    Double silentH = item.oddities().silentH();
    if (silentH != null) {
      doubts.add(
          "nothing is on record for its last "
              + PlainWords.span(silentH, item.profile().clock())
              + ", so give its retired date if it has left service");
    }
    if (item.costsEstimated()) {
      doubts.add("costs are estimated from work orders, which seldom include lost production");
    }
    if (item.terms().costRemark() != null && item.costsEstimated()) {
      doubts.add(item.terms().costRemark());
    }
    return doubts;
  }
}
