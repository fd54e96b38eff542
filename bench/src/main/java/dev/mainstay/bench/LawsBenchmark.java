package dev.mainstay.bench;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.internal.fit.Fitter;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.internal.fit.MemberLives;
import dev.mainstay.core.internal.fit.PeerSummary;
import dev.mainstay.core.internal.fit.Specification;
import dev.mainstay.core.law.Factor;
import dev.mainstay.core.law.ItemTraits;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.policy.Advice;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Regret on synthetic plants whose lives are not one Weibull, depend on factors, or come in very
 * small classes: under one pooled Weibull for each class, and by default. The arguments are the
 * number of plants of each kind, a pattern for the names of those to run, and how far the scales of
 * a class spread at most.
 */
public final class LawsBenchmark {
  private static final double WIDEST_SPREAD = 0.4;
  private static final int ASSETS_TRIED_IN_A_CLASS = 20;
  private static final String ROW = "%-28s %13s %13s %10s %13s %10s%n";
  private static final List<Factor> FACTORS =
      List.of(Factor.parse("maker"), Factor.parse("log(load)"));

  private record Group(
      List<TrueAsset> assets, List<Member> members, Fitter.Candidates candidates, int kind) {}

  /**
   * One asset's regrets. Where it has bounds on an interval, {@code covered} is 1 or 0; else NaN.
   */
  private record Trial(
      double plain, double refined, boolean advised, double covered, boolean otherLaw) {}

  private LawsBenchmark() {}

  public static void main(String[] arguments) {
    int plants = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
    double spread = arguments.length > 2 ? Double.parseDouble(arguments[2]) : WIDEST_SPREAD;
    Map<String, FleetDesign> designs = new LinkedHashMap<>();
    for (FleetDesign.Lives lives : FleetDesign.Lives.values()) {
      designs.put(lives.name().toLowerCase(Locale.ROOT), design(lives, 0, false));
    }
    designs.put("bathtub, late records", design(FleetDesign.Lives.BATHTUB, 1, false));
    designs.put("maker and load", design(FleetDesign.Lives.WEIBULL, 0, true));
    designs.put("maker and load, late records", design(FleetDesign.Lives.WEIBULL, 1, true));
    designs.put("useless factors", design(FleetDesign.Lives.WEIBULL, 0, false));
    designs.put(
        "small classes",
        new FleetDesign(1400, 400, 5, 3, 0, FleetDesign.Departures.NONE, false, 6));
    designs.put(
        "small classes, all unlike",
        new FleetDesign(1400, 400, 5, 3, 0, FleetDesign.Departures.NONE));
    System.out.printf(Locale.ROOT, "Least to most of %d plants%n", plants);
    System.out.printf(
        Locale.ROOT, ROW, "plant", "one Weibull", "default", "advised", "bounds hold", "other law");
    designs.forEach(
        (name, design) -> {
          if (arguments.length < 2 || Pattern.compile(arguments[1]).matcher(name).find()) {
            report(
                name,
                design,
                design.factors() || name.contains("factors") ? FACTORS : List.of(),
                plants,
                spread);
          }
        });
  }

  private static FleetDesign design(FleetDesign.Lives lives, double lateShare, boolean factors) {
    return new FleetDesign(
        3000,
        50,
        5,
        3,
        0,
        new FleetDesign.Departures(FleetDesign.Spread.LOG_NORMAL, lives, 0, lateShare, 0),
        factors,
        0);
  }

  private static void report(
      String name, FleetDesign design, List<Factor> factors, int count, double spread) {
    List<List<Trial>> plants =
        IntStream.rangeClosed(1, count)
            .mapToObj(seed -> trials(design, factors, spread, Seed.of(seed)))
            .toList();
    System.out.printf(
        Locale.ROOT,
        ROW,
        name,
        range(plants, Trial::plain, 1),
        range(plants, Trial::refined, 1),
        range(plants, trial -> trial.advised() ? 1 : 0, 0),
        range(plants, Trial::covered, 0),
        range(plants, trial -> trial.otherLaw() ? 1 : 0, 0));
  }

  private static String range(
      List<List<Trial>> plants, ToDoubleFunction<Trial> share, int decimals) {
    DoubleSummaryStatistics means =
        plants.stream()
            .mapToDouble(
                plant ->
                    plant.stream().mapToDouble(share).filter(Double::isFinite).average().orElse(0))
            .summaryStatistics();
    String number = "%." + decimals + "f";
    return String.format(
        Locale.ROOT, number + "-" + number + "%%", 100 * means.getMin(), 100 * means.getMax());
  }

  private static List<Trial> trials(
      FleetDesign design, List<Factor> factors, double spread, Seed seed) {
    Specification request = new Specification(Recipe.FREE, Law.AUTO, factors, false, null);
    List<Group> groups = new ArrayList<>();
    // Sizes run from 2 to 5 where the mean is 3.5.
    boolean small = design.assets() < 5 * design.classes();
    for (int index = 0, first = 0; index < design.classes(); index++) {
      TrueClass drawn = TrueClass.of(design, index, seed);
      TrueClass type =
          new TrueClass(
              drawn.life(),
              drawn.spread() * spread / WIDEST_SPREAD,
              drawn.repair(),
              drawn.costs(),
              drawn.utilisation(),
              drawn.practice(),
              drawn.recordStartsLate());
      int size = small ? 2 + index / 6 % 4 : design.assets() / design.classes();
      List<TrueAsset> assets =
          IntStream.range(first, first + size)
              .mapToObj(asset -> TrueAsset.of(design, type, asset, seed))
              .toList();
      double hours = design.years() * 8760 * type.utilisation();
      List<Member> members = assets.stream().map(asset -> member(asset, hours)).toList();
      groups.add(new Group(assets, members, new Fitter(members, request).candidates(), index % 6));
      first += size;
    }
    Map<Integer, PeerSummary> byKind =
        groups.stream()
            .collect(
                Collectors.toMap(
                    Group::kind, group -> group.candidates().summary(), PeerSummary::plus));
    PeerSummary fleet = byKind.values().stream().reduce(PeerSummary.NONE, PeerSummary::plus);
    return groups.stream()
        .flatMap(group -> trials(group, request, requireNonNull(byKind.get(group.kind())), fleet))
        .toList();
  }

  private static Member member(TrueAsset asset, double hours) {
    return new Member(
        new History(asset.history(hours), List.of()),
        new ItemTraits(
            List.of(asset.maker(), Double.toString(asset.load())), List.of(), List.of()));
  }

  private static Stream<Trial> trials(
      Group group, Specification request, PeerSummary kind, PeerSummary fleet) {
    MemberLives model =
        new MemberLives(new Fitter(group.members(), request).fit(group.candidates(), kind, fleet));
    MemberLives plain =
        new MemberLives(
            new Fitter(
                    group.members(),
                    new Specification(
                        Recipe.of(Repair.REPLACE), Law.WEIBULL, List.of(), false, null))
                .fit());
    return IntStream.range(0, Math.min(ASSETS_TRIED_IN_A_CLASS, group.members().size()))
        .mapToObj(
            i ->
                trial(
                    group.assets().get(i),
                    Optional.ofNullable(plain.of(group.members().get(i)).model()),
                    Optional.ofNullable(model.of(group.members().get(i)).model())));
  }

  private static Trial trial(
      TrueAsset asset, Optional<LifeModel> plain, Optional<LifeModel> refined) {
    TrueCost truth = new TrueCost(asset);
    Optional<Advice> advice =
        refined.map(model -> Question.about(Situation.of(model, asset.type().costs())).answer());
    double interval =
        advice
            .map(Advice::chosen)
            .map(Optimum::rule)
            .map(Rule::interval)
            .orElse(Double.POSITIVE_INFINITY);
    return new Trial(
        truth.regret(Plan.of(plain, asset.type()).interval()),
        truth.regret(interval),
        refined.isPresent(),
        advice
            .map(Advice::bounds)
            .map(bounds -> bounds.contains(truth.best()) ? 1.0 : 0)
            .orElse(Double.NaN),
        refined.map(LifeModel::otherLaw).isPresent());
  }
}
