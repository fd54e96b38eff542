package dev.mainstay.jobs.optimize.wear;

import static dev.mainstay.jobs.optimize.wear.WearInput.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.condition.ClusterRules;
import dev.mainstay.core.condition.InspectByCluster;
import dev.mainstay.core.condition.InspectQuantile;
import dev.mainstay.core.condition.Price;
import dev.mainstay.core.condition.WearCosts;
import dev.mainstay.core.condition.WearPolicy;
import dev.mainstay.core.condition.WearingPart;
import dev.mainstay.core.search.MonteCarlo;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.Quality;
import dev.mainstay.core.wear.SyntheticWear;
import dev.mainstay.core.wear.WearMixture;
import dev.mainstay.core.wear.WearPath;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From unlabelled readings to advice, which is then priced with the truth. */
class TwoQualitiesTest {
  private static final WearMixture TRUTH =
      WearMixture.of(
          new Quality(0.5, GammaProcess.of(1, 1)), new Quality(0.5, GammaProcess.of(2, 1)));
  private static final WearCosts COSTS = new WearCosts(4, 50, 200, 35, 30);
  private static final int POSITIONS = 20;

  private static Published out;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    WearInput input = new WearInput();
    for (int unit = 0; unit < 400; unit++) {
      // Most are read until they fail, and some are still young.
      double hours = unit % 10 < 8 ? 1e9 : 9;
      WearPath path =
          new SyntheticWear(3, 0.4, 0, 0).path(TRUTH.process(unit % 2), 30, hours, Seed.of(unit));
      input.readings("auto", "A" + unit, path.hours(), path.wear());
      input.readings("asked", "B" + unit, path.hours(), path.wear());
    }
    for (int unit = 0; unit < 20 * 50; unit++) {
      WearPath path =
          new SyntheticWear(3, 0.4, 0, 0).path(TRUTH.process(0), 30, 1e9, Seed.of(1_000 + unit));
      input.readings("one" + unit % 20, "C" + unit, path.hours(), path.wear());
    }
    input.add("parameters", "asset_class=auto failure_level=30 " + WearInput.COSTS);
    input.add(
        "parameters",
        "asset_class=asked failure_level=30 policy=inspect_by_cluster " + WearInput.COSTS);
    out = input.run(folder);
  }

  private static WearMixture learnt(String assetClass) {
    return WearMixture.of(
        DuckDb.rows("FROM " + out.table("clusters") + " WHERE asset_class = '" + assetClass + "'")
            .stream()
            .map(
                row ->
                    new Quality(
                        number(row, "share"),
                        GammaProcess.of(number(row, "wear_shape_per_h"), number(row, "wear_rate"))))
            .toArray(Quality[]::new));
  }

  private static double trueRate(WearPolicy policy) {
    return POSITIONS
        * Price.simulated(
                policy, new WearingPart(TRUTH, 30, COSTS), new MonteCarlo(Seed.of(7)), 300_000)
            .cost()
            .rate();
  }

  @Test
  void twoClustersAreFoundAndNearlyEveryUnitIsInItsOwn() {
    assertThat(learnt("auto").size()).isEqualTo(2);
    assertThat(
            DuckDb.number(
                "SELECT avg((cluster = 1 + asset_id[2:]::INT % 2)::INT) FROM "
                    + out.table("conditions")
                    + " WHERE asset_class = 'auto'"))
        .isGreaterThan(0.95);
  }

  @Test
  void oneQualityGivesOneClusterInAtLeast19GroupsOf20() {
    assertThat(IntStream.range(0, 20).filter(group -> learnt("one" + group).size() == 1))
        .hasSizeGreaterThanOrEqualTo(19);
  }

  @Test
  void theRecommendedPolicyTrulyCostsAtMost79() {
    Map<String, Object> chosen =
        DuckDb.row("FROM " + out.table("policies") + " WHERE asset_id = 'A8' AND chosen");
    WearingPart believed = new WearingPart(learnt("auto"), 30, COSTS);

    assertThat(chosen).containsEntry("policy", "inspect_quantile");
    assertThat(
            trueRate(
                InspectQuantile.of(
                    believed, number(chosen, "reliability_target"), number(chosen, "threshold"))))
        .isLessThanOrEqualTo(79.0);
  }

  @Test
  void soDoesTheClusterPolicy() {
    List<Map<String, Object>> rules =
        DuckDb.rows(
            "SELECT DISTINCT cluster, interval_h, threshold FROM "
                + out.table("recommendations")
                + " WHERE asset_class = 'asked' ORDER BY 1");
    ClusterRules published =
        new ClusterRules(
            learnt("asked"),
            rules.stream().mapToDouble(row -> number(row, "interval_h")).toArray(),
            rules.stream().mapToDouble(row -> number(row, "threshold")).toArray());

    assertThat(trueRate(new InspectByCluster(published))).isLessThanOrEqualTo(79.0);
  }
}
