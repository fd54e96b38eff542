package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Due;
import dev.mainstay.jobs.optimize.advice.WearTerms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the wear model alone says of an item.
 *
 * @param objection why it says nothing, as a clause; null where the status is ok
 * @param life a new part's typical life; null where there is no model
 * @param wornOut null unless the part is past its threshold or its failure level
 * @param terms null where no interval is advised
 */
record WearAdvice(
    Recommendation recommendation,
    List<Candidate> candidates,
    @Nullable String objection,
    @Nullable Double life,
    boolean hasReadings,
    @Nullable Due wornOut,
    @Nullable WearTerms terms) {
  List<WearCostCurve> costCurves() {
    return terms == null || terms.rates().size() < 2
        ? List.of()
        : List.of(new WearCostCurve(recommendation.subject().key(), terms.rates()));
  }
}
