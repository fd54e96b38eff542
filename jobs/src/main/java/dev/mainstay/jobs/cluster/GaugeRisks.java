package dev.mainstay.jobs.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.health.RemainingLife;
import dev.mainstay.core.internal.health.Replay;
import dev.mainstay.core.internal.health.RiskRule;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.WearMixture;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives the terms of replacement by risk to items whose gauge follows a law of increments, and
 * whose failures are seen at once.
 */
final class GaugeRisks {
  // For a given process that has never been read twice.
  private static final double READINGS_A_LIFE = 20;

  private final double readEveryH;
  private final Seed seed;
  private final Map<Question, Answer> answers = new HashMap<>();

  private record Question(WearMixture qualities, double limit, RiskRule.Timing timing) {}

  private record Answer(List<RiskRule> rules, RemainingLife newPart) {}

  /** Takes the usual hours between readings, or NaN. */
  GaugeRisks(double readEveryH, Seed seed) {
    this.readEveryH = readEveryH;
    this.seed = seed;
  }

  /**
   * Returns null unless the item has a failure level, and asks for the policy or reads its gauge
   * for nothing.
   */
  @Nullable RiskTerms of(InspectedItem item, @Nullable WearEstimate estimate) {
    Parameters given = item.item().parameters();
    boolean logged = !item.log().series().isEmpty();
    boolean suits =
        requireNonNullElse(given.planning().failureEvident(), logged)
            && requireNonNullElse(given.costs().costInspection(), 0.0) == 0;
    if (estimate == null
        || estimate.limit() == null
        || !(suits || given.choice().policy() == PolicyName.ON_CONDITION)) {
      return null;
    }
    double limit = estimate.limit();
    WearMixture qualities = estimate.cautiousQualities();
    RiskRule.Timing timing =
        RiskTerms.timing(
            given, readEveryH > 0 ? readEveryH : qualities.typicalLife(limit) / READINGS_A_LIFE);
    Answer answer =
        answers.computeIfAbsent(
            new Question(qualities, limit, timing),
            absent ->
                new Answer(
                    RiskRule.of(Replay.simulate(qualities, limit, timing.everyH(), seed), timing),
                    RemainingLife.ofQuantiles(chance -> qualities.lifeQuantile(chance, limit))));
    WearEstimate.CurrentPart part = estimate.currentPart();
    return new RiskTerms(
        timing,
        answer.rules,
        answer.newPart,
        part == null
            ? null
            : RemainingLife.ofQuantiles(
                chance -> Math.max(0, part.state().lifeQuantile(chance, limit) - part.idleH())),
        part == null ? null : part.ageH(),
        estimate.quality() + 1,
        new RiskTerms.Support(
            null, estimate.basis().isThin(), estimate.basis().isMisfit(), estimate.cautions()));
  }
}
