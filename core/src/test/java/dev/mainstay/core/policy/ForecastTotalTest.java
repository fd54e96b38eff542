package dev.mainstay.core.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.fleet.GroupModel;
import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.SpellSink;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import dev.mainstay.core.testing.Lives;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // Released classes must keep working.
class ForecastTotalTest {
  @Test
  void theBoundsHoldWhatComesNineTimesInTenAndTheCheckSeldomFails() {
    int held = 0;
    int failed = 0;
    int groups = 400;
    for (int trial = 0; trial < groups; trial++) {
      TrueClass type = Lives.type(0.8 + 0.4 * (trial % 9), 0.2, RepairModel.RENEWAL, null);
      FleetDesign design = new FleetDesign(40, 1, 1, 1, 0, FleetDesign.Departures.NONE);
      List<History> before = new ArrayList<>();
      long came = 0;
      for (int index = 0; index < design.assets(); index++) {
        TrueAsset asset = TrueAsset.of(design, type, index, Seed.of(trial));
        before.add(new History(asset.history(3000), List.of()));
        came +=
            asset.history(4500).count(Timeline.Mark.FAILURE)
                - asset.history(3000).count(Timeline.Mark.FAILURE);
      }
      ForecastTotal total = forecast(before, Seed.of(trial).derive("forecast"));
      held += total.bounds().contains((double) came) ? 1 : 0;
      failed += total.isContradictedBy(came) ? 1 : 0;
    }

    assertThat((double) held / groups).isBetween(0.85, 0.96);
    assertThat((double) failed / groups).isLessThan(0.025);
  }

  private static ForecastTotal forecast(List<History> histories, Seed seed) {
    GroupModel group = GroupModel.of(histories, Recipe.of(Repair.REPLACE));
    List<Forecast.Count> counts = new ArrayList<>();
    for (History history : histories) {
      RepairModel.Standing standing = RepairModel.RENEWAL.walk(history.timeline(), SpellSink.NONE);
      counts.add(
          new Forecast(group.member(history).orElseThrow(), standing, null)
              .count(1500, 40, seed.derive(counts.size())));
    }
    return ForecastTotal.ofPeers(counts, (double) group.evidence().totals().failures(), 0);
  }

  @Test
  void aSmallErrorIsNoFailureHoweverManyFailuresThereAre() {
    ForecastTotal total = new ForecastTotal(100_000, 100_000);

    assertThat(total.isContradictedBy(110_000)).isFalse();
    assertThat(total.isContradictedBy(130_000)).isTrue();
  }
}
