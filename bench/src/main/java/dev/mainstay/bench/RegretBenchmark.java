package dev.mainstay.bench;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.fit.Fitter;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.internal.fit.MemberLives;
import dev.mainstay.core.internal.fit.Specification;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How much more the advised intervals cost than the best ones, and how the saving claimed for them
 * compares with the true one, on synthetic fleets of 4,000 assets in 60 classes with 3.3 failures
 * each.
 */
public final class RegretBenchmark {
  private static final int FLEETS = 5;
  private static final String ROW = "%-20s %16s %16s %16s %16s%n";

  /** One asset's true costs, and its advice from each kind of fit. */
  private record Trial(TrueCost truth, Plan perAsset, Plan perClass, Plan pooled) {}

  private RegretBenchmark() {}

  public static void main(String[] arguments) {
    System.out.printf(
        Locale.ROOT, "Regret, and claimed over true saving: least to most of %d fleets%n", FLEETS);
    System.out.printf(Locale.ROOT, ROW, "fleet", "per asset", "per class", "default", "claimed");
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
  }

  private static void report(String name, FleetDesign.Departures departures) {
    FleetDesign design = new FleetDesign(4000, 60, 5, 3.3, 0, departures);
    List<List<Trial>> fleets =
        IntStream.rangeClosed(1, FLEETS)
            .parallel()
            .mapToObj(seed -> trials(design, Seed.of(seed)))
            .toList();
    System.out.printf(
        Locale.ROOT,
        ROW,
        name,
        range(fleets, fleet -> regret(fleet, Trial::perAsset)),
        range(fleets, fleet -> regret(fleet, Trial::perClass)),
        range(fleets, fleet -> regret(fleet, Trial::pooled)),
        range(fleets, RegretBenchmark::claimedOverTrueSaving));
  }

  private static String range(List<List<Trial>> fleets, ToDoubleFunction<List<Trial>> share) {
    DoubleSummaryStatistics shares = fleets.stream().mapToDouble(share).summaryStatistics();
    return String.format(Locale.ROOT, "%.1f-%.1f%%", 100 * shares.getMin(), 100 * shares.getMax());
  }

  private static double regret(List<Trial> fleet, Function<Trial, Plan> plan) {
    return fleet.stream()
        .mapToDouble(trial -> trial.truth().regret(plan.apply(trial).interval()))
        .average()
        .orElseThrow();
  }

  private static double claimedOverTrueSaving(List<Trial> fleet) {
    return fleet.stream().mapToDouble(trial -> trial.pooled().claimedSaving()).sum()
        / fleet.stream()
            .mapToDouble(trial -> trial.truth().saving(trial.pooled().interval()))
            .sum();
  }

  private static List<Trial> trials(FleetDesign design, Seed seed) {
    List<Trial> trials = new ArrayList<>();
    Map<Integer, List<Integer>> classes =
        IntStream.range(0, design.assets()).boxed().collect(Collectors.groupingBy(design::classOf));
    classes.forEach(
        (index, members) -> {
          TrueClass type = TrueClass.of(design, index, seed);
          List<TrueAsset> assets =
              members.stream().map(asset -> TrueAsset.of(design, type, asset, seed)).toList();
          trials.addAll(trialsOfClass(type, assets, design.years() * 8760 * type.utilisation()));
        });
    return trials;
  }

  private static List<Trial> trialsOfClass(TrueClass type, List<TrueAsset> assets, double hours) {
    List<History> histories =
        assets.stream().map(asset -> new History(asset.history(hours), List.of())).toList();
    MemberLives group =
        new MemberLives(
            new Fitter(histories.stream().map(Member::of).toList(), Specification.FREE.plain())
                .fit());
    Plan shared =
        Plan.of(plain(histories.stream().flatMap(each -> each.lives().stream()).toList()), type);
    return IntStream.range(0, assets.size())
        .mapToObj(
            i ->
                new Trial(
                    new TrueCost(assets.get(i)),
                    Plan.of(plain(histories.get(i).lives()), type),
                    shared,
                    Plan.of(
                        Optional.ofNullable(group.of(Member.of(histories.get(i))).model()), type)))
        .toList();
  }

  private static Optional<LifeModel> plain(List<Lifetime> lives) {
    return MaximumLikelihood.of(Spells.of(lives))
        .map(fit -> LifeModel.certain(fit.life(), RepairModel.RENEWAL));
  }
}
