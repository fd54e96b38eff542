package dev.mainstay.jobs.optimize.plan.budget;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.budget.Bid;
import dev.mainstay.core.internal.budget.EconomicLife;
import dev.mainstay.core.internal.numeric.GammaVariable;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What replacing one asset would gain in each year of the horizon, over keeping it at least until
 * that ends.
 *
 * @param first the item that stands for the asset
 * @param years null where that cannot be told, and then {@code obstacle} says why
 */
record AssetAppraisal(
    Replacement.Asset asset,
    ItemKey first,
    double price,
    @Nullable Years years,
    Obstacle obstacle,
    boolean discounted) {
  /** What stands in the way of an appraisal. */
  enum Obstacle {
    NONE,
    NO_MODEL,
    UNKNOWN_SUCCESSOR
  }

  /**
   * The figures of each year.
   *
   * @param failureCosts in present value, those that the gain counts on avoiding
   * @param economicYear counted from 0; null if it is best kept
   * @param leftOut the items that are in none of them
   */
  record Years(
      double[] gains,
      double[] failuresAvoided,
      double[] failureCosts,
      double doubt,
      @Nullable Integer economicYear,
      double costNextYear,
      double newCostPerYear,
      int newLifeYears,
      boolean unproven,
      int leftOut) {}

  static AssetAppraisal of(List<AssetItem> items, ReplacementProgramme.Terms terms) {
    AssetItem first =
        Collections.min(
            items,
            Comparator.comparing((AssetItem item) -> !item.key().component().equals(ItemKey.WHOLE))
                .thenComparing(item -> item.key().component()));
    ItemProfile profile = first.plan().item().profile();
    Parameters given = first.plan().item().parameters();
    double price =
        requireNonNull(given.planning().costReplacement())
            * requireNonNullElse(profile.costUnits(), 1.0);
    Replacement.Asset asset =
        new Replacement.Asset(
            profile.key().assetId(),
            profile.assetClass(),
            profile.site(),
            given.planning().successorClass());
    List<AssetItem> priced = items.stream().filter(AssetItem::isPriced).toList();
    Obstacle obstacle =
        priced.isEmpty()
            ? Obstacle.NO_MODEL
            : priced.stream().anyMatch(item -> item.next().model() == null)
                ? Obstacle.UNKNOWN_SUCCESSOR
                : Obstacle.NONE;
    Double discount = given.choice().discountPerYear();
    Years years =
        obstacle == Obstacle.NONE
            ? years(priced, items.size(), price, requireNonNullElse(discount, 0.0), terms)
            : null;
    boolean finite =
        years != null
            && Double.isFinite(
                StatUtils.sum(years.gains()) + StatUtils.sum(years.failuresAvoided()));
    return new AssetAppraisal(
        asset,
        first.key(),
        price,
        finite ? years : null,
        years == null || finite ? obstacle : Obstacle.NO_MODEL,
        discount != null);
  }

  private static Years years(
      List<AssetItem> priced,
      int items,
      double price,
      double discount,
      ReplacementProgramme.Terms terms) {
    int horizon = terms.horizon();
    RunningCosts old =
        priced.stream()
            .map(item -> RunningCosts.ofOld(item, terms.longestLife(), horizon, terms.seed()))
            .reduce(RunningCosts::plus)
            .orElseThrow();
    RunningCosts fresh =
        priced.stream()
            .map(item -> RunningCosts.ofNew(item, item.next(), terms.longestLife(), terms.seed()))
            .reduce(RunningCosts::plus)
            .orElseThrow();
    EconomicLife life = new EconomicLife(old.costs(), fresh.costs(), price, discount);
    int otherwise = life.bestYear(horizon);
    Function<IntToDoubleFunction, double[]> each =
        figure -> IntStream.range(0, horizon).mapToDouble(figure).toArray();
    return new Years(
        each.apply(year -> life.gain(year, otherwise)),
        each.apply(
            year ->
                StatUtils.sum(old.failures(), year, horizon - year)
                    - StatUtils.sum(fresh.failures(), 0, horizon - year)),
        each.apply(year -> life.presentValue(old.failureCosts(), year, otherwise)),
        old.doubt(),
        life.bestYear(0) < terms.longestLife() ? life.bestYear(0) : null,
        old.costs()[0],
        life.annualCost(),
        life.challengerYears(),
        priced.stream().anyMatch(AssetItem::isUnproven),
        items - priced.size());
  }

  boolean pays() {
    return years != null && StatUtils.max(years.gains()) > 0;
  }

  /** Returns the year of the horizon in which it gains most. */
  int bestYear() {
    double[] gains = requireNonNull(years).gains();
    return IntStream.range(0, gains.length)
        .reduce((best, year) -> gains[year] > gains[best] ? year : best)
        .orElseThrow();
  }

  Bid bid() {
    double[] gains = requireNonNull(years).gains();
    return new Bid(true, DoubleStream.generate(() -> price).limit(gains.length).toArray(), gains);
  }

  /** Takes the year in which it is funded, counted from 0; null if it is not. */
  Replacement row(@Nullable Integer funded, ReplacementProgramme.Terms terms) {
    if (years == null) {
      return new Replacement(
          asset,
          0,
          null,
          null,
          price,
          null,
          obstacle == Obstacle.NO_MODEL
              ? "Its failures cannot be priced: it needs a life model and cost_corrective, and advice that does not rest on inspections."
              : "Nothing is known of the class "
                  + asset.successorClass()
                  + " for its components: correct successor_class, or give that class shape and scale_h.");
    }
    int year = requireNonNullElse(funded, bestYear());
    double gain = years.gains()[year];
    DoubleUnaryOperator bound =
        normal ->
            gain
                + (years.doubt() == 0
                    ? 0
                    : years.failureCosts()[year]
                        * (GammaVariable.quantile(years.doubt(), normal) - 1));
    int firstYear = terms.asOf().getYear();
    Replacement.Worth worth =
        new Replacement.Worth(
            years.economicYear() == null ? null : firstYear + years.economicYear(),
            years.failuresAvoided()[year],
            gain,
            Math.min(gain, bound.applyAsDouble(-Bounds.NORMAL_95)),
            Math.max(gain, bound.applyAsDouble(Bounds.NORMAL_95)),
            years.costNextYear(),
            years.newCostPerYear(),
            years.unproven());
    return new Replacement(
        asset,
        0,
        funded == null ? null : firstYear + funded,
        funded == null ? null : terms.asOf().plusYears(funded),
        price,
        worth,
        reason(years, worth, funded == null ? null : firstYear + funded));
  }

  private String reason(Years figures, Replacement.Worth worth, @Nullable Integer funded) {
    Integer best = worth.economicYear();
    List<String> clauses = new ArrayList<>();
    clauses.add(
        funded != null
            ? "replace it in "
                + funded
                + (best == null || best.equals(funded)
                    ? ""
                    : ", where the budget has room; " + best + " would be best")
            : pays()
                ? "replacing it pays, but the budget has no room for it"
                : best == null ? "keep repairing it" : "keep it until " + best);
    clauses.add(
        "it is expected to cost "
            + PlainWords.money(figures.costNextYear())
            + " in the coming year, and a new one "
            + PlainWords.money(figures.newCostPerYear())
            + " a year with its price spread over "
            + PlainWords.count(figures.newLifeYears(), "year"));
    if (pays() && worth.gainLow() < 0) {
      clauses.add("its own failure rate is in such doubt that the gain may be a loss");
    }
    if (figures.unproven()) {
      clauses.add("its model failed its check, or could not be checked");
    }
    if (figures.leftOut() > 0) {
      clauses.add(
          "this leaves out "
              + PlainWords.count(figures.leftOut(), "component")
              + " whose failures cannot be priced");
    }
    return PlainWords.sentences(clauses);
  }
}
