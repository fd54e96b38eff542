package dev.mainstay.core.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.search.Seed;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class ItemSpellsTest {
  @Test
  void veryManySpellsAreCondensedWithoutMovingTheLikelihood() {
    Weibull life = Weibull.of(2.5, 1000);
    Weibull shifted = Weibull.of(2.5, 1000 * Math.exp(-0.1));
    UniformRandomProvider random = Seed.of(1).generator();
    ItemSpellsBuilder builder = new ItemSpellsBuilder(List.of(), 0);
    double exact = 0;
    for (int spell = 0; spell < 50_000; spell++) {
      double entry = spell % 4 == 0 ? 300 * random.nextDouble() : 0;
      double time = entry + life.sampleRemaining(entry, random);
      double seen = Math.min(time, 1200);
      builder.add(new Lifetime(seen, time < 1200, entry, seen, 1), -1);
      exact +=
          shifted.cumulativeHazard(entry)
              - shifted.cumulativeHazard(seen)
              + (time < 1200 ? Math.log(shifted.hazard(seen)) : 0);
    }

    ItemSpells spells = builder.build();

    assertThat(spells.logAges().length).isLessThan(5000);
    assertThat(spells.logLikelihood(new LifeCurves(life, false, LogAgeCurve.Grid.NONE), 0.1))
        .isCloseTo(exact, within(0.1));
  }
}
