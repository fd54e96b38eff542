package dev.mainstay.core.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.search.Seed;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnapsackTest {
  private static List<Bid> bids(
      UniformRandomProvider random, int count, int options, boolean apart) {
    return Stream.generate(
            () -> {
              double size = 1 + 9 * random.nextDouble();
              double worth = size * 2 * random.nextDouble();
              return new Bid(
                  apart,
                  IntStream.range(0, options)
                      .mapToDouble(option -> apart ? size : size / (option + 1))
                      .toArray(),
                  IntStream.range(0, options)
                      .mapToDouble(
                          option ->
                              worth * (1 - (0.7 * option + 0.3 * random.nextDouble()) / options))
                      .toArray());
            })
        .limit(count)
        .toList();
  }

  private static double byEnumeration(List<Bid> bids, double[] left) {
    if (bids.isEmpty()) {
      return 0;
    }
    Bid bid = bids.get(0);
    List<Bid> rest = bids.subList(1, bids.size());
    double best = byEnumeration(rest, left);
    for (int option = 0; option < bid.size(); option++) {
      double[] after = left.clone();
      after[bid.apart() ? option : 0] -= bid.spends()[option];
      best =
          StatUtils.min(after) < 0
              ? best
              : Math.max(best, bid.gains()[option] + byEnumeration(rest, after));
    }
    return best;
  }

  private static double gainWithin(double[] limits, List<Bid> bids, Knapsack.Choice choice) {
    double[] left = limits.clone();
    IntStream.range(0, bids.size()).forEach(i -> bids.get(i).charge(choice.options()[i], -1, left));
    assertThat(StatUtils.min(left)).isGreaterThan(-1e-6);
    return IntStream.range(0, bids.size())
        .mapToDouble(i -> bids.get(i).gain(choice.options()[i]))
        .sum();
  }

  private static double bound(double[] limits, List<Bid> bids, double[] prices) {
    return MathArrays.linearCombination(prices, limits)
        + bids.stream().mapToDouble(bid -> bid.bestSurplus(prices, limits)).sum();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsWhatEnumerationFindsAndBoundsIt(boolean apart) {
    UniformRandomProvider random = Seed.of(1).generator();
    for (int trial = 0; trial < 40; trial++) {
      List<Bid> bids = bids(random, 9, 3, apart);
      double[] limits =
          DoubleStream.generate(() -> 14 * random.nextDouble()).limit(apart ? 3 : 1).toArray();
      Knapsack.Choice choice = Knapsack.solve(bids, limits);
      double best = byEnumeration(bids, limits);
      assertThat(gainWithin(limits, bids, choice)).isCloseTo(best, within(1e-9));
      assertThat(choice.proven()).isTrue();
      assertThat(bound(limits, bids, choice.prices())).isGreaterThan(best - 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 30})
  void comesWithinOnePercentOfItsBoundOnManyBids(int years) {
    List<Bid> bids = bids(Seed.of(years).generator(), 3000, years, true);
    double[] limits = DoubleStream.generate(() -> 6000.0 / years).limit(years).toArray();
    Knapsack.Choice choice = Knapsack.solve(bids, limits);
    assertThat(gainWithin(limits, bids, choice))
        .isGreaterThan(0.99 * bound(limits, bids, choice.prices()));
  }

  @Test
  void spreadsEqualBidsOverTheYearsAndPassesOverOneWithNoMoney() {
    List<Bid> bids =
        Collections.nCopies(500, new Bid(true, new double[] {2, 2, 2}, new double[] {9, 8, 7}));
    double[] limits = {100, 0, 100};
    assertThat(gainWithin(limits, bids, Knapsack.solve(bids, limits))).isEqualTo(50 * 9 + 50 * 7);
  }
}
