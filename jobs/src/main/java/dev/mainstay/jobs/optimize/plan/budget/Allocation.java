package dev.mainstay.jobs.optimize.plan.budget;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.internal.budget.Bid;
import dev.mainstay.core.internal.budget.Knapsack;
import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.codec.Packing;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Shares budgets out among any number of claims, with no task holding more than a bounded number.
 *
 * <p>Claims are dealt at random into shares, and each share spends its part of the money. Each then
 * hands on its closest calls, with their money and what it had left, and those are settled
 * together. So the choice never passes a budget. The prices of that last round bound what any
 * choice could gain.
 *
 * @param awards one for each claim that gets anything
 * @param totals by holder
 */
record Allocation(Records<Award> awards, Map<String, Totals> totals) {
  private static final int CLAIMS_A_SHARE = 10_000;
  private static final int LEAST_HANDED_ON = 100;

  /** One item's, or one asset's, bid for the money of a holder. */
  record Claim(ItemKey key, String holder, Bid bid) implements Result {}

  /** The option that a claim gets. */
  record Award(Claim claim, int option) implements Result {}

  /**
   * What one holder's money has done, with an entry for each of its budgets.
   *
   * @param bound what no choice could gain more than
   */
  record Totals(double[] spent, double[] prices, double gain, double bound) {}

  sealed interface Result permits Claim, Award, Committed, Priced {}

  /** What a share has spent for good. */
  record Committed(String holder, double[] spent, double gain) implements Result {}

  /** The end of a holder's last round. */
  record Priced(Committed all, double[] prices, boolean proven) implements Result {}

  private record Share(String holder, int index) {}

  private record Surplus(String holder, ExactSums sum) {}

  /** Takes the claims, cached, and each holder's limits. */
  static Allocation of(Records<Claim> claims, TreeMap<String, double[]> limits) {
    return of(claims, limits, CLAIMS_A_SHARE);
  }

  static Allocation of(Records<Claim> claims, TreeMap<String, double[]> limits, int claimsAShare) {
    int shares = (int) ((claims.count() + claimsAShare - 1) / claimsAShare);
    int handedOn = Math.max(LEAST_HANDED_ON, claimsAShare / Math.max(1, shares));
    Records<Result> first =
        shares <= 1
            ? claims.as(Result.class)
            : claims
                .flatMapGroups(
                    claim ->
                        new Share(
                            claim.holder(),
                            Math.floorMod(Packing.fingerprint(claim.key()), shares)),
                    Result.class,
                    share ->
                        firstRound(
                            share,
                            MathArrays.scale(
                                1.0 / shares, requireNonNull(limits.get(share.get(0).holder()))),
                            handedOn))
                .cached();
    Records<Result> last =
        first
            .filter(result -> !(result instanceof Award))
            .flatMapGroups(
                Allocation::holder,
                Result.class,
                open -> lastRound(open, requireNonNull(limits.get(holder(open.get(0))))))
            .cached();
    Map<String, Priced> priced =
        last.as(Priced.class).collect().stream()
            .collect(Collectors.toMap(each -> each.all().holder(), each -> each));
    return new Allocation(
        first.as(Award.class).union(last.as(Award.class)),
        totals(claims, limits, priced, shares <= 1));
  }

  private static String holder(Result result) {
    return result instanceof Claim claim ? claim.holder() : ((Committed) result).holder();
  }

  private static List<Result> firstRound(List<Claim> claims, double[] limits, int handedOn) {
    Knapsack.Choice choice = Knapsack.solve(claims.stream().map(Claim::bid).toList(), limits);
    double[] leads =
        IntStream.range(0, claims.size())
            .mapToDouble(i -> claims.get(i).bid().lead(choice.options()[i], choice.prices()))
            .toArray();
    List<Integer> closestFirst =
        IntStream.range(0, claims.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> leads[i]))
            .toList();
    List<Result> results =
        new ArrayList<>(closestFirst.stream().limit(handedOn).map(claims::get).toList());
    List<Award> awards = awards(claims, choice, closestFirst.stream().skip(handedOn));
    results.addAll(awards);
    results.add(plus(new Committed(claims.get(0).holder(), new double[limits.length], 0), awards));
    return results;
  }

  private static List<Result> lastRound(List<Result> open, double[] limits) {
    Committed before =
        open.stream()
            .filter(Committed.class::isInstance)
            .map(Committed.class::cast)
            .reduce(
                new Committed(holder(open.get(0)), new double[limits.length], 0),
                (one, other) ->
                    new Committed(
                        one.holder(),
                        MathArrays.ebeAdd(one.spent(), other.spent()),
                        one.gain() + other.gain()));
    List<Claim> claims =
        open.stream().filter(Claim.class::isInstance).map(Claim.class::cast).toList();
    Knapsack.Choice choice =
        Knapsack.solve(
            claims.stream().map(Claim::bid).toList(),
            MathArrays.ebeSubtract(limits, before.spent()));
    List<Award> awards = awards(claims, choice, IntStream.range(0, claims.size()).boxed());
    return Stream.<Result>concat(
            awards.stream(),
            Stream.of(new Priced(plus(before, awards), choice.prices(), choice.proven())))
        .toList();
  }

  private static List<Award> awards(
      List<Claim> claims, Knapsack.Choice choice, Stream<Integer> places) {
    return places
        .filter(i -> choice.options()[i] != Bid.NONE)
        .map(i -> new Award(claims.get(i), choice.options()[i]))
        .toList();
  }

  private static Committed plus(Committed before, List<Award> awards) {
    double[] spent = before.spent().clone();
    awards.forEach(award -> award.claim().bid().charge(award.option(), 1, spent));
    return new Committed(
        before.holder(),
        spent,
        before.gain()
            + awards.stream().mapToDouble(award -> award.claim().bid().gain(award.option())).sum());
  }

  private static Map<String, Totals> totals(
      Records<Claim> claims,
      TreeMap<String, double[]> limits,
      Map<String, Priced> priced,
      boolean oneShare) {
    HashMap<String, double[]> prices = new HashMap<>();
    priced.forEach((holder, each) -> prices.put(holder, each.prices()));
    Map<String, Double> surplus =
        PartialTotals.<Claim, Surplus>of(
                claims,
                Surplus.class,
                (claim, sums) ->
                    sums.computeIfAbsent(
                            claim.holder(),
                            absent -> new Surplus(claim.holder(), ExactSums.zeros(1)))
                        .sum()
                        .add(
                            0,
                            claim
                                .bid()
                                .bestSurplus(
                                    requireNonNull(prices.get(claim.holder())),
                                    requireNonNull(limits.get(claim.holder())))))
            .flatMapGroups(
                Surplus::holder,
                Surplus.class,
                parts -> {
                  parts.stream().skip(1).forEach(part -> parts.get(0).sum().add(part.sum()));
                  return List.of(parts.get(0));
                })
            .collect()
            .stream()
            .collect(Collectors.toMap(Surplus::holder, each -> each.sum().get(0)));
    Map<String, Totals> totals = new TreeMap<>();
    priced.forEach(
        (holder, each) -> {
          double gain = each.all().gain();
          double bound =
              requireNonNull(surplus.get(holder))
                  + MathArrays.linearCombination(each.prices(), requireNonNull(limits.get(holder)));
          totals.put(
              holder,
              new Totals(
                  each.all().spent(),
                  each.prices(),
                  gain,
                  oneShare && each.proven() ? gain : Math.max(gain, bound)));
        });
    return totals;
  }

  /** Returns a holder's totals, which are all 0 if it had no claim. */
  Totals of(String holder, int budgets) {
    return totals.getOrDefault(holder, new Totals(new double[budgets], new double[budgets], 0, 0));
  }
}
