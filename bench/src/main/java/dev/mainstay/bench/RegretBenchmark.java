package dev.mainstay.bench;

import dev.mainstay.core.fleet.GroupModel;
import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How much more the recommended intervals cost than the best ones, on synthetic fleets of 4,000
 * assets in 60 classes with 3.3 failures each. Then how often the shape's bounds hold the truth,
 * and how often a constant failure rate is given planned work.
 */
public final class RegretBenchmark {
  private static final int FLEETS = 5;
  private static final int TRIALS = 2000;

  private RegretBenchmark() {}

  public static void main(String[] arguments) {
    System.out.printf(Locale.ROOT, "Regret, least to most over %d fleets%n", FLEETS);
    System.out.printf(
        Locale.ROOT, "%-20s %16s %16s %16s%n", "fleet", "per asset", "per class", "default");
    FleetDesign.Spread gamma = FleetDesign.Spread.GAMMA;
    FleetDesign.Lives weibull = FleetDesign.Lives.WEIBULL;
    report("as assumed", FleetDesign.Departures.NONE);
    report(
        "log-normal spread",
        new FleetDesign.Departures(FleetDesign.Spread.LOG_NORMAL, weibull, 0, 0, 0));
    report(
        "log-normal lives",
        new FleetDesign.Departures(gamma, FleetDesign.Lives.LOG_NORMAL, 0, 0, 0));
    report("late records", new FleetDesign.Departures(gamma, weibull, 0, 1, 0));
    report("planned work today", new FleetDesign.Departures(gamma, weibull, 0, 0, 1));
    System.out.printf(
        Locale.ROOT,
        "%nOver %,d groups with 3.3 failures an asset and scales that vary by 20%%%n",
        TRIALS);
    for (int failures : new int[] {10, 30, 300}) {
      reportGroups(failures);
    }
  }

  private static void report(String name, FleetDesign.Departures departures) {
    FleetDesign design = new FleetDesign(4000, 60, 5, 3.3, 0, departures);
    List<double[]> fleets =
        IntStream.rangeClosed(1, FLEETS)
            .parallel()
            .mapToObj(seed -> regrets(design, Seed.of(seed)))
            .toList();
    System.out.printf(Locale.ROOT, "%-20s", name);
    for (int method = 0; method < 3; method++) {
      int column = method;
      double[] sorted =
          fleets.stream().mapToDouble(fleet -> 100 * fleet[column]).sorted().toArray();
      System.out.printf(
          Locale.ROOT,
          " %16s",
          String.format(Locale.ROOT, "%.1f-%.1f%%", sorted[0], sorted[FLEETS - 1]));
    }
    System.out.println();
  }

  private static double[] regrets(FleetDesign design, Seed seed) {
    double[] mean = new double[3];
    Map<Integer, List<Integer>> classes =
        IntStream.range(0, design.assets()).boxed().collect(Collectors.groupingBy(design::classOf));
    classes.forEach(
        (index, members) -> {
          TrueClass type = TrueClass.of(design, index, seed);
          List<TrueAsset> assets =
              members.stream().map(asset -> TrueAsset.of(design, type, asset, seed)).toList();
          double hours = design.years() * 8760 * type.utilisation();
          List<History> histories =
              assets.stream().map(asset -> new History(asset.history(hours), List.of())).toList();
          GroupModel group = GroupModel.of(histories, Recipe.FREE);
          Optional<LifeModel> shared =
              plain(histories.stream().flatMap(each -> each.lives().stream()).toList());
          for (int i = 0; i < assets.size(); i++) {
            TrueCost truth = new TrueCost(assets.get(i));
            List<Optional<LifeModel>> models =
                List.of(plain(histories.get(i).lives()), shared, group.member(histories.get(i)));
            for (int method = 0; method < 3; method++) {
              mean[method] +=
                  (truth.rate(interval(models.get(method), type)) / truth.least() - 1)
                      / design.assets();
            }
          }
        });
    return mean;
  }

  private static Optional<LifeModel> plain(List<Lifetime> lives) {
    return MaximumLikelihood.of(Spells.of(lives))
        .map(fit -> LifeModel.certain(fit.life(), RepairModel.RENEWAL));
  }

  // An asset with no model runs to failure.
  private static double interval(Optional<LifeModel> model, TrueClass type) {
    return model
        .map(
            each ->
                new Question(
                    Situation.of(each, type.costs()),
                    PolicyName.AUTO,
                    SolverName.AUTO,
                    0.01,
                    type.practice()))
        .map(question -> question.answer().chosen())
        .map(Optimum::rule)
        .map(Rule::interval)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void reportGroups(int failures) {
    int covered = 0;
    int fitted = 0;
    int planned = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double shape = 0.8 + 3.2 * trial / TRIALS;
      Optional<LifeModel> model = firstOfGroup(type(shape), failures, Seed.of(trial));
      fitted += model.isPresent() ? 1 : 0;
      covered +=
          model
                  .map(LifeModel::belief)
                  .filter(belief -> belief.shapeBounds().contains(shape))
                  .isPresent()
              ? 1
              : 0;
      planned +=
          Double.isFinite(interval(firstOfGroup(type(1), failures, Seed.of(trial)), type(1)))
              ? 1
              : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%3d failures: the shape's bounds hold the truth %.1f%% of the time; a constant rate gets planned work %.1f%%%n",
        failures,
        100.0 * covered / fitted,
        100.0 * planned / TRIALS);
  }

  private static TrueClass type(double shape) {
    return new TrueClass(
        Weibull.of(shape, 1000), 0.2, RepairModel.RENEWAL, Costs.of(1, 10), 1, null, false);
  }

  private static Optional<LifeModel> firstOfGroup(TrueClass type, int failures, Seed seed) {
    FleetDesign design =
        new FleetDesign((int) (failures / 3.3), 1, 1, 1, 0, FleetDesign.Departures.NONE);
    List<History> group =
        IntStream.range(0, design.assets())
            .mapToObj(
                asset ->
                    new History(
                        TrueAsset.of(design, type, asset, seed).history(3.6 * type.life().mean()),
                        List.of()))
            .toList();
    return GroupModel.of(group, Recipe.FREE).member(group.get(0));
  }
}
