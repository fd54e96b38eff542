package dev.mainstay.core.internal.fit;

import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.repair.RepairModel;

/**
 * One model of a peer group, fitted.
 *
 * @param logEvidence the log of its marginal likelihood, by Laplace's method: the one score
 * @param grounds from 0 to 1, how strongly the {@link ScoreTest} called for its law. Its prior odds
 *     are in proportion, so a law that is only just tried has no weight yet.
 */
public record Candidate(
    RepairModel repair, Calendar calendar, LawFit fit, double logEvidence, double grounds) {
  public Law law() {
    return fit.law();
  }
}
