package dev.mainstay.core.system.stop;

import static dev.mainstay.core.system.stop.StopProblem.NO_BUDGET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.system.Diagram;
import dev.mainstay.core.system.RandomStructures;
import dev.mainstay.core.system.Structure;
import dev.mainstay.core.system.stop.Option.Action;
import dev.mainstay.core.system.stop.StopItem.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StopSolverTest {
  private static final List<StopItem> E =
      List.of(
          new StopItem(Weibull.of(3, 120), 30, false, new Task(3, 0), new Task(1, 0)),
          new StopItem(Weibull.of(4, 150), 60, true, new Task(2, 0), new Task(4, 0)),
          new StopItem(Weibull.of(2.5, 130), 28, false, new Task(1, 0), new Task(2, 0)),
          new StopItem(Weibull.of(4, 180), 56, true, new Task(2, 5), new Task(6, 3)));

  /** Lust, Roux and Riane's systems: each operator joins one more E to all that follows it. */
  private static StopProblem reference(String operators, double hours, double budget) {
    String text = "";
    List<StopItem> items = new ArrayList<>();
    for (int copy = operators.length(); copy >= 0; copy--) {
      String e = "series(a#, parallel(b#, c#), d#)".replace("#", String.valueOf(copy));
      boolean last = copy == operators.length();
      text =
          last
              ? e
              : (operators.charAt(copy) == '*' ? "series(" : "parallel(") + e + "," + text + ")";
      items.addAll(E);
    }
    return StopProblem.of(Diagram.parse(text, "").structure(), items, 40, hours, budget);
  }

  private static StopPlan plan(StopSolver solver, StopProblem problem, double effort) {
    return ((StopOutcome.Planned) solver.solve(problem, effort)).plan();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0.8742",
    "*, 0.7836",
    "+, 0.9870",
    "*+, 0.9182",
    "+*, 0.9829",
    "*+*, 0.9254",
    "+*+, 0.9940",
    "*+*+, 0.9486",
    "+*+*, 0.9952",
    "*+*+*, 0.9536",
    "+*+*+, 0.9973",
    "*+*+*+, 0.9567",
    "+*+*+*, 0.9979"
  })
  void exactMatchesThePublishedReliabilities(String operators, double reliability) {
    double hours = 6 * (operators.length() + 1);
    StopPlan plan = plan(StopSolver.EXACT, reference(operators, hours, NO_BUDGET), 1);

    assertThat(plan.reliability()).isCloseTo(reliability, within(0.00005));
    assertThat(plan.hours()).isLessThanOrEqualTo(hours);
    assertThat(plan.optimal()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void provenPlansEqualBruteForceAndGreedyStaysWithinTheLimits(boolean withBudget) {
    Random random = new Random(3);
    int stopped = 0;
    for (int trial = 0; trial < 400; trial++) {
      int size = 1 + random.nextInt(10);
      StopProblem problem = random(RandomStructures.of(size, random), withBudget, random);
      double best = bruteForce(problem, new double[size], 0, problem.stopHours(), problem.budget());
      stopped += best == 0 ? 1 : 0;
      for (StopSolver solver : StopSolver.values()) {
        if (best == 0) {
          assertThat(solver.solve(problem, 1)).isNotInstanceOf(StopOutcome.Planned.class);
          continue;
        }
        StopPlan plan = plan(solver, problem, 1);
        assertThat(plan.hours()).isLessThanOrEqualTo(problem.stopHours());
        assertThat(plan.cost()).isLessThanOrEqualTo(problem.budget());
        assertThat(plan.optimal()).isEqualTo(solver != StopSolver.GREEDY);
        assertThat(plan.reliability())
            .isBetween(plan.optimal() ? best - 1e-12 : Double.MIN_VALUE, best + 1e-12);
      }
    }
    assertThat(stopped).isBetween(10, 200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pruningALongSeriesLosesNothing(boolean withBudget) {
    List<Structure> pairs =
        IntStream.range(0, 25)
            .mapToObj(
                i -> Structure.parallel(List.of(Structure.item(2 * i), Structure.item(2 * i + 1))))
            .toList();
    Structure series = Structure.series(pairs);
    StopProblem pruned = random(series, withBudget, new Random(4));
    // Beside an item that never works, the series is no longer the root, and is merged in full.
    List<List<Option>> options = new ArrayList<>(pruned.options());
    options.add(List.of(new Option(Action.NONE, 0, 0, false, 0)));
    StopProblem unpruned =
        new StopProblem(
            Structure.parallel(List.of(series, Structure.item(50))),
            options,
            pruned.stopHours(),
            pruned.budget());

    StopPlan full = plan(StopSolver.EXACT, unpruned, 1);
    StopPlan plan = plan(StopSolver.EXACT, pruned, 1);

    assertThat(full.optimal() && plan.optimal()).isTrue();
    assertThat(plan.reliability()).isCloseTo(full.reliability(), within(1e-14));
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "BRANCH_AND_BOUND"})
  void aSearchThatRunsOutOfEffortClaimsNothing(StopSolver solver) {
    StopProblem problem = reference("+*+*+*", 42, NO_BUDGET);
    StopPlan plan = plan(solver, problem, 1e-6);

    assertThat(plan.optimal()).isFalse();
    assertThat(plan.reliability())
        .isGreaterThanOrEqualTo(plan(StopSolver.GREEDY, problem, 1).reliability());
  }

  @ParameterizedTest
  @EnumSource
  void saysWhyTheSystemCannotBeRestarted(StopSolver solver) {
    StopItem beyondHelp = new StopItem(Weibull.of(2, 100), 0, true, null, null);

    assertThat(solver.solve(reference("*", 3.5, NO_BUDGET), 1))
        .isEqualTo(new StopOutcome.TooShort(4));
    assertThat(solver.solve(reference("", 5, 4), 1)).isEqualTo(new StopOutcome.OverBudget());
    assertThat(solver.solve(StopProblem.of(Structure.item(0), List.of(beyondHelp), 1, 9, 9), 1))
        .isEqualTo(new StopOutcome.NoWorkHelps());
    assertThat(plan(solver, reference("", 6, 4), 1).choices().get(3).action())
        .isEqualTo(Action.REPLACE);
  }

  @Test
  void greedyTurnsARepairIntoAReplacementWhenThereIsTime() {
    assertThat(plan(StopSolver.GREEDY, reference("", 13, NO_BUDGET), 1).choices())
        .allMatch(option -> option.action() == Action.REPLACE);
  }

  @ParameterizedTest
  @EnumSource
  void tenthsOfAnHourAddUpExactly(StopSolver solver) {
    StopItem item = new StopItem(Weibull.of(2, 100), 50, true, new Task(0.1, 0.1), null);
    Structure three = Diagram.parse("series(a, b, c)", "").structure();

    assertThat(
            plan(solver, StopProblem.of(three, Collections.nCopies(3, item), 9, 0.3, 0.3), 1)
                .hours())
        .isEqualTo(0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1})
  void aWorkingItemThatDoesNotAgeIsLeftAlone(double shape) {
    assertThat(new StopItem(Weibull.of(shape, 70), 33, false, null, new Task(1, 1)).options(11))
        .map(Option::action)
        .containsExactly(Action.NONE);
  }

  /** Amounts are in sixteenths, which add up exactly in the brute force as well. */
  private static StopProblem random(Structure structure, boolean withBudget, Random random) {
    List<StopItem> items =
        Stream.generate(
                () ->
                    new StopItem(
                        Weibull.of(random.nextDouble(0.8, 4), random.nextDouble(80, 200)),
                        random.nextDouble(120),
                        random.nextDouble() < 0.35,
                        new Task(random.nextInt(48) / 16.0, random.nextInt(80) / 16.0),
                        new Task(random.nextInt(96) / 16.0, random.nextInt(160) / 16.0)))
            .limit(structure.size())
            .toList();
    double hours = random.nextInt(8, 32) / 16.0 * items.size();
    double budget = withBudget ? random.nextInt(12, 40) / 16.0 * items.size() : NO_BUDGET;
    return StopProblem.of(structure, items, 40, hours, budget);
  }

  private static double bruteForce(
      StopProblem problem, double[] reliabilities, int item, double hours, double money) {
    if (hours < 0 || money < 0) {
      return 0;
    }
    if (item == reliabilities.length) {
      return problem.structure().reliability(reliabilities);
    }
    double best = 0;
    for (Option option : problem.options().get(item)) {
      reliabilities[item] = option.reliability();
      double rest =
          bruteForce(
              problem, reliabilities, item + 1, hours - option.hours(), money - option.cost());
      best = Math.max(best, rest);
    }
    return best;
  }
}
