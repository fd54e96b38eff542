package dev.mainstay.core.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class StructureTest {
  @Test
  void twoOutOfThreeFollowsItsFormula() {
    Structure structure = Diagram.parse("k_of_n(2, a, b, c)", "whole").structure();
    double[] items = {0.9, 0.8, 0.7};

    assertThat(structure.reliability(items)).isCloseTo(0.902, within(1e-12));
    assertThat(structure.importance(items))
        .containsExactly(new double[] {0.38, 0.34, 0.26}, within(1e-12));
  }

  @Test
  void reliabilityIsTheSumOverAllWorkingStates() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(9);
      Structure structure = RandomStructures.of(size, random);
      double[] items = random.doubles(size).toArray();
      double sum = 0;
      for (int state = 0; state < 1 << size; state++) {
        double chance = works(structure, state) ? 1 : 0;
        for (int i = 0; i < size; i++) {
          chance *= (state >> i & 1) == 1 ? items[i] : 1 - items[i];
        }
        sum += chance;
      }
      assertThat(structure.reliability(items)).isCloseTo(sum, within(1e-12));
    }
  }

  @Test
  void importanceIsTheGapBetweenAnItemWorkingAndFailed() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(20);
      Structure structure = RandomStructures.of(size, random);
      double[] items = random.doubles(size).map(r -> r < 0.1 ? 0 : Math.min(1, 1.2 * r)).toArray();
      double[] importance = structure.importance(items);
      for (int i = 0; i < size; i++) {
        double[] changed = items.clone();
        changed[i] = 1;
        double working = structure.reliability(changed);
        changed[i] = 0;
        assertThat(importance[i])
            .isCloseTo(working - structure.reliability(changed), within(1e-12));
      }
    }
  }

  private static boolean works(Structure node, int state) {
    if (node instanceof Gate gate) {
      return gate.parts().stream().filter(part -> works(part, state)).count() >= gate.needed();
    }
    return (state >> ((Structure.Item) node).index() & 1) == 1;
  }
}
