package dev.mainstay.core.internal.health;

import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.plot.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Replacing a part once its risk of failing before the next chance to act has passed a threshold.
 *
 * @param failureShare the parts that fail all the same
 * @param lifeShare the share of their life that parts serve
 */
public record RiskRule(double threshold, double failureShare, double lifeShare) {
  private static final double[] THRESHOLDS = Trace.ratios(1e-6, 0.5, 28);
  private static final double LEAST_RISK = 1e-12;
  // Risks this small are extrapolated, and real tails are heavier. So a safer rule is worth this
  // share of the cost.
  private static final double INSURANCE = 0.01;

  /**
   * When work can be done.
   *
   * @param everyH the hours from one chance to decide to the next
   * @param leadH the hours from a decision to the replacement
   */
  public record Timing(double everyH, double leadH) {
    public double window() {
      return everyH + leadH;
    }
  }

  /** One replay's risks, which change geometrically between its moments. */
  private record Risks(double[] left, double[] inWindow, double[] hazard) {
    static Risks of(Replay replay, Timing timing) {
      List<Replay.Moment> moments = replay.moments();
      return new Risks(
          moments.stream().mapToDouble(Replay.Moment::hoursLeft).toArray(),
          within(moments, timing.window()),
          Arrays.stream(within(moments, timing.everyH))
              .map(risk -> risk / timing.everyH)
              .toArray());
    }

    private static double[] within(List<Replay.Moment> moments, double hours) {
      return moments.stream()
          .mapToDouble(moment -> Math.max(LEAST_RISK, moment.risk().applyAsDouble(hours)))
          .toArray();
    }

    /** Returns the life that is left when the risk passes a threshold; 0 if it never does. */
    double leftAt(double threshold) {
      for (int i = 0; i < left.length; i++) {
        if (inWindow[i] >= threshold) {
          return i == 0
              ? left[0]
              : left[i]
                  + (left[i - 1] - left[i])
                      * Math.log(inWindow[i] / threshold)
                      / Math.log(inWindow[i] / inWindow[i - 1]);
        }
      }
      return 0;
    }

    /** Returns the failures that the forecasts themselves expected, until so much life was left. */
    double expectedUntil(double hoursLeft) {
      double sum = 0;
      for (int i = 0; i < left.length && left[i] > hoursLeft; i++) {
        double next = i + 1 < left.length ? left[i + 1] : 0;
        double hours = left[i] - Math.max(next, hoursLeft);
        double growth =
            i + 1 < left.length
                ? Math.log(hazard[i + 1] / hazard[i]) * hours / (left[i] - next)
                : 0;
        sum += hazard[i] * hours * (growth == 0 ? 1 : Math.expm1(growth) / growth);
      }
      return sum;
    }
  }

  /** Returns what each of a range of thresholds would have done to those parts. */
  public static List<RiskRule> of(List<Replay> replays, Timing timing) {
    List<Risks> parts = replays.stream().map(replay -> Risks.of(replay, timing)).toList();
    double lives = replays.stream().mapToDouble(Replay::life).sum();
    List<RiskRule> rules = new ArrayList<>();
    for (double threshold : THRESHOLDS) {
      double missed = 0;
      double expected = 0;
      double forgone = 0;
      for (Risks part : parts) {
        double left = part.leftAt(threshold);
        missed += Roots.clamp((timing.window() - left) / timing.everyH, 0, 1);
        expected += part.expectedUntil(Math.max(0, left - timing.leadH));
        forgone += Math.max(0, left - timing.leadH - timing.everyH / 2);
      }
      // A few parts may all be caught by luck, so a rule is never credited with less than its own
      // forecasts allow.
      // Jeffreys's half a failure stands for a kind without warning that has not been seen yet.
      rules.add(
          new RiskRule(
              threshold,
              Math.min(1, (Math.max(missed, expected) + 0.5) / (parts.size() + 1)),
              1 - forgone / lives));
    }
    return rules;
  }

  /** Returns the safest of the rules that cost about the least. */
  public static Optional<RiskRule> best(List<RiskRule> rules, ToDoubleFunction<RiskRule> cost) {
    double least = rules.stream().mapToDouble(cost).min().orElse(0);
    return rules.stream()
        .filter(rule -> cost.applyAsDouble(rule) <= (1 + INSURANCE) * least)
        .min(Comparator.comparingDouble(RiskRule::threshold));
  }

  /**
   * Returns the hours until a part's risk passes the threshold, if nothing more is learnt of it.
   */
  public double hoursUntilPassed(RemainingLife life, Timing timing) {
    double step = Math.max(timing.everyH, life.quantile(0.5) / 1000);
    double hours = 0;
    while (life.risk(hours + timing.window()) - life.risk(hours)
            < threshold * (1 - life.risk(hours))
        && hours < life.quantile(1)) {
      hours += step;
    }
    return hours;
  }
}
