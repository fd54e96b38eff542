package dev.mainstay.jobs.optimize.time;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.fit.ForecastCheck;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why the record cannot bear a life model's advice out, where it cannot. */
public final class UnprovenAdvice {
  // Past this the recent rate is the greater part of the forecast.
  private static final double MOST_PLAIN_WEIGHT = 0.5;
  // A trend is carried on for half as long again as it was seen, and no further.
  private static final double MOST_AGEING = 1.5;

  private UnprovenAdvice() {}

  /**
   * Returns a clause for each reason; none for advice that is borne out.
   *
   * @param interval the advised one; null for running to failure
   */
  public static List<String> doubts(FittedItem item, @Nullable Double interval) {
    List<String> doubts = new ArrayList<>();
    LifeModel model = item.model();
    if (model == null || item.basis().method() == FitBasis.Method.GIVEN) {
      return doubts;
    }
    double oldest = item.basis().totals().oldest();
    String seen = PlainWords.span(oldest, item.profile().clock());
    if (interval != null && interval > oldest) {
      doubts.add("the interval is beyond the oldest age observed, " + seen);
    } else if (model.repairModel().keepsAgeing()
        && model.showsWearOut()
        && item.state().leastAgeH() + item.profile().hoursPerYear() > MOST_AGEING * oldest
        && item.seenPractice() == null) {
      doubts.add("the coming year goes far beyond the oldest age observed, " + seen);
    }
    ForecastCheck check = item.check();
    boolean changes =
        interval != null
            || item.seenPractice() != null
            || item.parameters().practice().currentIntervalH() != null;
    if (changes && (check == null || check.verdict().isUntested() || item.oddities().outlier())) {
      doubts.add("the model is unchecked against held-back history");
    } else if (interval != null && item.terms().calibration().plainWeight() > MOST_PLAIN_WEIGHT) {
      doubts.add("a plain recent rate has forecast its peer group better than this model");
    }
    return doubts;
  }
}
