package dev.mainstay.core.internal.fit;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.internal.calendar.Fading;
import dev.mainstay.core.internal.calendar.Months;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.Pool;
import dev.mainstay.core.life.Posterior;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.SpellsBuilder;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.repair.UnseenPast;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a peer group's histories show: one posterior over its laws.
 *
 * @param repair null where partial repair was asked for and its factor cannot be estimated
 * @param laws that were fitted under that repair model, the chosen one first; none if there is no
 *     life
 * @param rivals the Weibull under each other repair model that was tried
 * @param prior null unless the Weibull rests on one
 * @param fault why a model could not be worked out; null if all could
 */
public record GroupFit(
    Specification specification,
    Reading reading,
    @Nullable RepairModel repair,
    Calendar calendar,
    Fading fading,
    List<WeightedLaw> laws,
    List<Candidate> rivals,
    @Nullable Prior prior,
    Evidence evidence,
    @Nullable String fault) {
  // As for one Weibull, whose shape's 90% bounds must lie above 1.
  private static final double WEAR_OUT_SHOWN = 0.95;

  /** What the group as a whole says of how to read each member's record. */
  public record Reading(UnseenPast past, FailureModes modes, FactorDesign design) {}

  /**
   * A law that was fitted.
   *
   * @param probability that it is the right one of those tried
   * @param weight its part in the advice
   */
  public record WeightedLaw(LawFit fit, double probability, double weight) {
    WeightedLaw with(LawFit other) {
      return new WeightedLaw(other, probability, weight);
    }
  }

  /**
   * How much was seen, of how many items, and when.
   *
   * @param leastScale with no life: the scale's 95% lower bound, at the given shape or else at a
   *     constant failure rate, when it is the mean life; null if nothing was seen
   */
  public record Evidence(
      int items, Spells.Totals totals, Months months, @Nullable Double leastScale) {
    static Evidence of(List<ObservedItem> items, Months months, Recipe recipe, boolean lifeless) {
      double least = 0;
      if (lifeless) {
        SpellsBuilder spells = new SpellsBuilder(recipe.location());
        for (ObservedItem item : items) {
          item.periods.forEach(spells::add);
          item.lifetimes().forEach(spells::add);
        }
        least =
            MaximumLikelihood.leastScale(
                spells.endItem().build(), requireNonNullElse(recipe.shape(), 1.0));
      }
      return new Evidence(
          (int)
              items.stream()
                  .filter(item -> !item.periods.isEmpty() || !item.lifetimes().isEmpty())
                  .count(),
          ObservedItem.totals(items),
          months,
          least > 0 && Double.isFinite(least) ? least : null);
    }
  }

  /** Returns the fit of a group of which nothing could be worked out. */
  public static GroupFit failed(Specification specification, String fault) {
    GroupFit empty = new Fitter(List.of(), specification.plain()).fit();
    return new GroupFit(
        specification,
        empty.reading,
        empty.repair,
        Calendar.FLAT,
        Fading.NEVER,
        List.of(),
        List.of(),
        null,
        empty.evidence,
        fault);
  }

  /** Returns this for a history that is too short to give a life. */
  public GroupFit withoutLife() {
    return new GroupFit(
        specification,
        reading,
        repair,
        Calendar.FLAT,
        Fading.NEVER,
        List.of(),
        List.of(),
        null,
        evidence,
        null);
  }

  /** Returns the law that is named and drawn, of a group that has a life. */
  public LawFit chosen() {
    return laws.get(0).fit();
  }

  public Optional<LawFit> weibull() {
    return laws.stream().map(WeightedLaw::fit).filter(fit -> fit.law() == Law.WEIBULL).findAny();
  }

  /** Returns whether there is nothing to tell beside one Weibull. */
  public boolean isPlain() {
    return laws.isEmpty()
        || (laws.size() == 1
            && chosen().law() == Law.WEIBULL
            && chosen().effects().isEmpty()
            && prior == null);
  }

  /** Returns the laws that have weight beside the chosen one. */
  public List<Law> plausible() {
    return laws.stream()
        .skip(1)
        .filter(each -> each.weight() > 0)
        .map(each -> each.fit().law())
        .toList();
  }

  public boolean showsWearOut() {
    return laws.stream().mapToDouble(law -> law.weight() * law.fit().chanceOfWearOut()).sum()
        >= WEAR_OUT_SHOWN;
  }

  /** Returns the life of the group's average item under a law: its best estimate, and the draws. */
  public Posterior typical(LawFit fit) {
    return new Posterior(
        located(fit.best().typical(reading.design())),
        fit.draws().stream()
            .map(
                draw ->
                    new Posterior.Weighted(
                        located(draw.typical(reading.design())), 1.0 / fit.draws().size()))
            .toList());
  }

  /** Returns a Weibull fit at each of its three shapes, for an item with the average factors. */
  public Pool pool(LawFit weibull) {
    return weibull.pool(reading.design(), specification.recipe().location());
  }

  private Life located(Life life) {
    double location = specification.recipe().location();
    return location == 0 ? life : Weibull.of(((Weibull) life).shape(), life.scale(), location);
  }

  /** Returns how many times as long as the group's average an item with these factors lives. */
  public double lifeRatio(List<String> factors) {
    Estimate best = chosen().best();
    return best.life(best.level(reading.design().row(factors))).scale()
        / best.typical(reading.design()).scale();
  }

  /** Returns this fit of a sample, with the evidence of the whole group. */
  public GroupFit counting(int items, Spells.Totals totals) {
    return new GroupFit(
        specification,
        reading,
        repair,
        calendar,
        fading,
        laws,
        rivals,
        prior,
        new Evidence(items, totals, evidence.months(), evidence.leastScale()),
        fault);
  }
}
