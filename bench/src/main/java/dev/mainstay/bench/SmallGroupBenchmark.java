package dev.mainstay.bench;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.fit.Fitter;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.internal.fit.MemberLives;
import dev.mainstay.core.internal.fit.Specification;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How often the bounds on a pooled shape hold the truth, and how often a constant failure rate is
 * given planned work, in synthetic groups of few failures and of many.
 */
public final class SmallGroupBenchmark {
  private static final int TRIALS = 2000;

  private SmallGroupBenchmark() {}

  public static void main(String[] arguments) {
    System.out.printf(
        Locale.ROOT,
        "Over %,d groups with 3.3 failures an asset and scales that vary by 20%%%n",
        TRIALS);
    for (int failures : new int[] {10, 30, 300}) {
      report(failures);
    }
  }

  private static void report(int failures) {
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
          Double.isFinite(
                  Plan.of(firstOfGroup(type(1), failures, Seed.of(trial)), type(1)).interval())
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
    List<Member> members = group.stream().map(Member::of).toList();
    return Optional.ofNullable(
        new MemberLives(new Fitter(members, Specification.FREE.plain()).fit())
            .of(members.get(0))
            .model());
  }
}
