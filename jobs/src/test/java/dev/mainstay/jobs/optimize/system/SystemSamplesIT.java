package dev.mainstay.jobs.optimize.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.SamplePlant;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the samples from the command line, and checks the figures that their READMEs give. */
class SystemSamplesIT {
  @TempDir Path output;

  private Published run(String sample) {
    Cli.run("run", Checkout.sample(sample), output).succeeded();
    Published tables = Published.current(output);
    assertThat(DuckDb.rows("FROM " + tables.table("rejects"))).isEmpty();
    return tables;
  }

  private static double one(String column, String table, String where) {
    return DuckDb.number("SELECT DISTINCT " + column + " FROM " + table + " WHERE " + where);
  }

  private static void assertAdviceFollowsTheChosenGroups(Published tables, int items) {
    assertThat(
            DuckDb.column(
                """
        SELECT g.interval_h = r.interval_h AND g.interval_h = p.interval_h AND g.policy = r.policy
          AND g.policy = p.policy AND g.cost_rate = r.cost_rate AND g.cost_rate = p.cost_rate
        FROM %s g JOIN %s r USING (asset_id, component) JOIN %s p USING (asset_id, component)
        WHERE g.chosen AND p.chosen
        """
                    .formatted(
                        tables.table("groups"),
                        tables.table("recommendations"),
                        tables.table("policies"))))
        .hasSize(items)
        .containsOnly(true);
  }

  @Test
  void theCraneSharesItsReferenceIntervalButIsCheaperApart() {
    Published tables = run("crane");
    String groups = tables.table("groups");

    assertThat(one("interval_h", groups, "strategy = 'common'")).isCloseTo(1542.88, within(0.005));
    assertThat(one("system_cost_rate", groups, "strategy = 'common'"))
        .isCloseTo(10276.33, within(0.005));
    assertThat(one("system_cost_rate", groups, "chosen AND strategy = 'separate'"))
        .isCloseTo(10270.14, within(0.005));
    assertAdviceFollowsTheChosenGroups(tables, 2);
  }

  @Test
  void theKilnTakesMultiplesAndThePackerOpportunities() {
    Published tables = run("grouping");

    assertThat(
            DuckDb.column(
                "SELECT DISTINCT system_id || ' ' || strategy FROM "
                    + tables.table("groups")
                    + " WHERE chosen"))
        .containsExactlyInAnyOrder("kiln multiples", "packer opportunistic");
    assertAdviceFollowsTheChosenGroups(tables, 6);
  }

  @Test
  void theStopPlansReachThePublishedReliabilities() {
    String plans = run("stop-plan").table("stop_plans");
    double three = one("system_reliability", plans, "system_id = 'three_units' AND optimal");

    assertThat(one("system_reliability", plans, "system_id = 'one_unit' AND optimal"))
        .isCloseTo(0.8742, within(5e-5));
    assertThat(three).isCloseTo(0.9182, within(5e-5));
    assertThat(one("system_reliability", plans, "solver = 'greedy' AND NOT optimal"))
        .isLessThanOrEqualTo(three);
    assertThat(one("system_reliability", plans, "system_id = 'one_hour' AND status = 'too_short'"))
        .isZero();
  }

  @Test
  void theScheduleHoldsItsFloorWithinTwoPercentOfTheBestKnownCost() {
    String schedules = run("schedule").table("schedules");

    assertThat(one("system_min_availability", schedules, "true")).isGreaterThanOrEqualTo(0.9);
    assertThat(one("system_cost", schedules, "true"))
        .isLessThan(1.02 * 166.3)
        .isCloseTo(one("sum(cost)", schedules, "true"), within(1e-9));
  }

  @Test
  void thePlantHasEachKindOfPlan() {
    Published tables = SamplePlant.published();

    assertThat(one("count(*)", tables.table("stop_plans"), "optimal")).isEqualTo(4);
    assertThat(one("count(*)", tables.table("schedules"), "status = 'ok'")).isEqualTo(4);
    assertThat(
            one(
                "count(DISTINCT interval_h)",
                tables.table("groups"),
                "chosen AND component LIKE 'pump_%'"))
        .isOne();
    assertAdviceFollowsTheChosenGroups(tables, 4);
  }
}
