package dev.mainstay.core.internal.fit;

import dev.mainstay.core.internal.numeric.LogWeights;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.repair.RepairModel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * How common each {@link Alternative} is among some peer groups, which sets its prior odds in the
 * next. It holds only sums, so groups can be added and taken out.
 *
 * @param groups how many had a choice of law
 * @param logs for each alternative and each share on a grid, the log-likelihood of that share
 */
public record Prevalence(int groups, double[] logs) implements Serializable {
  private static final List<Alternative> ALTERNATIVES = List.of(Alternative.values());
  private static final double[] LOG_ODDS = {-9, -7.5, -6, -4.5, -3, -1.5, 0, 1.5, 3};
  public static final Prevalence NONE =
      new Prevalence(0, new double[ALTERNATIVES.size() * LOG_ODDS.length]);

  // The usual odds count for as much as this many groups.
  private static final double PRIOR_GROUPS = 4;

  // What a law that the score test did not call for is taken to have scored.
  private static final double UNTRIED = Math.log(0.2);
  private static final double DECISIVE = 15;

  // Modes on record are not ignored without strong evidence that age has no bearing on them.
  private static final double ODDS_OF_MODES = 20;

  // A law this common is tried even where no bend shows.
  private static final double COMMON_ODDS = 0.5;

  /** Returns what one group's candidates say. */
  static Prevalence of(List<Candidate> candidates, boolean choseLaw) {
    double[] logs = new double[NONE.logs.length];

    for (Alternative alternative : ALTERNATIVES) {
      double own = Double.NEGATIVE_INFINITY;
      double rival = Double.NEGATIVE_INFINITY;
      for (Candidate each : candidates) {
        if (Alternative.of(each.repair(), each.law()) == alternative) {
          own = Math.max(own, each.logEvidence());
        } else {
          rival = Math.max(rival, Odds.USUAL.logPosterior(each));
        }
      }
      boolean tried = Double.isFinite(own);
      if (Double.isFinite(rival) && (alternative.isLaw() ? choseLaw : tried)) {
        add(logs, alternative, tried ? Roots.clamp(own - rival, -DECISIVE, DECISIVE) : UNTRIED);
      }
    }
    return new Prevalence(choseLaw ? 1 : 0, logs);
  }

  /** Returns what a group says of which only the chosen law is known. */
  public static Prevalence of(Law chosen) {
    double[] logs = new double[NONE.logs.length];
    ALTERNATIVES.stream()
        .filter(Alternative::isLaw)
        .forEach(
            each ->
                add(
                    logs,
                    each,
                    each == Alternative.of(RepairModel.RENEWAL, chosen) ? DECISIVE : UNTRIED));
    return new Prevalence(1, logs);
  }

  private static void add(double[] logs, Alternative alternative, double logBayesFactor) {
    for (int i = 0; i < LOG_ODDS.length; i++) {
      double odds = Math.exp(LOG_ODDS[i]);
      logs[at(alternative, i)] =
          MetaAnalysis.exact(Math.log((1 + odds * Math.exp(logBayesFactor)) / (1 + odds)));
    }
  }

  Prevalence plus(Prevalence other, int sign) {
    return new Prevalence(
        groups + sign * other.groups, MathArrays.ebeAdd(logs, MathArrays.scale(sign, other.logs)));
  }

  Odds odds() {
    return new Odds(
        ALTERNATIVES.stream()
            .mapToDouble(
                each ->
                    Math.min(
                        each.greatestOdds, each.usualOdds * meanOdds(each, 1) / meanOdds(each, 0)))
            .toArray());
  }

  /** Returns the odds of the mean share, under a beta prior with the likelihood to a power. */
  private double meanOdds(Alternative alternative, int power) {
    double usual = alternative.usualOdds / (1 + alternative.usualOdds);
    double[] weights = new double[LOG_ODDS.length];
    Arrays.setAll(
        weights,
        i ->
            PRIOR_GROUPS * (usual * LOG_ODDS[i] - Math.log1p(Math.exp(LOG_ODDS[i])))
                + power * logs[at(alternative, i)]);
    double[] shares = LogWeights.shares(weights);
    double mean =
        IntStream.range(0, shares.length)
            .mapToDouble(i -> shares[i] / (1 + Math.exp(-LOG_ODDS[i])))
            .sum();
    return mean / (1 - mean);
  }

  private static int at(Alternative alternative, int share) {
    return ALTERNATIVES.indexOf(alternative) * LOG_ODDS.length + share;
  }

  /** The prior odds of each alternative against the plain Weibull. */
  record Odds(double[] values) {
    static final Odds USUAL =
        new Odds(ALTERNATIVES.stream().mapToDouble(each -> each.usualOdds).toArray());

    double of(RepairModel repair, Law law) {
      Alternative alternative = Alternative.of(repair, law);
      return (alternative == null ? 1 : values[ALTERNATIVES.indexOf(alternative)])
          * (law == Law.FAILURE_MODES ? ODDS_OF_MODES : 1);
    }

    boolean isCommon(Law law) {
      return Alternative.of(RepairModel.RENEWAL, law) != null
          && of(RepairModel.RENEWAL, law) >= COMMON_ODDS;
    }

    double logPosterior(Candidate candidate) {
      return candidate.logEvidence()
          + Math.log(
              of(candidate.repair(), candidate.law())
                  * (isCommon(candidate.law()) ? 1 : candidate.grounds()));
    }
  }
}
