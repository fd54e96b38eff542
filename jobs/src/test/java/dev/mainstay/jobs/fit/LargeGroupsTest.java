package dev.mainstay.jobs.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.OrderCosts;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.testing.TestSpark;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

class LargeGroupsTest {
  private static final int ITEMS = 20_000;
  private static final int FAILURES = 12;

  private static Item item(int number) {
    UniformRandomProvider random = Seed.of(number).generator();
    Timeline.Builder timeline = Timeline.fromNew();
    IntStream.range(0, FAILURES)
        .forEach(
            failure ->
                timeline.add(
                    Weibull.of(2.5, 5000).sampleRemaining(0, random), Timeline.Mark.FAILURE));
    return new Item(
        new ItemProfile(
            new ItemKey("P" + number, ItemKey.WHOLE), "pump", null, 1, false, null, null, null),
        Parameters.NONE,
        timeline.add(100, Timeline.Mark.END).build(),
        List.of(),
        OrderCosts.NONE,
        false,
        null,
        null,
        null,
        null);
  }

  record Part(int items, FitBasis basis, double shape, int checks) {}

  @Test
  void aDominantClassIsFittedOnceAndFinishedInSeveralTasks() {
    Records<Item> items =
        Records.of(
            TestSpark.session(),
            Item.class,
            JavaSparkContext.fromSparkContext(TestSpark.session().sparkContext())
                .parallelize(IntStream.range(0, ITEMS).boxed().toList(), 3)
                .map(LargeGroupsTest::item));

    List<Part> parts =
        FitStage.fit(
            Settings.defaults(),
            items,
            Part.class,
            part -> {
              FittedItem first = part.map((item, fitted) -> fitted).get(0);
              return List.of(
                  new Part(
                      part.items().size(),
                      first.basis(),
                      first.model().life().shape(),
                      part.checks().size()));
            },
            Records::collect);

    assertThat(parts).hasSize(2);
    assertThat(parts.get(0).items() + parts.get(1).items()).isEqualTo(ITEMS);
    assertThat(parts.get(0).checks() + parts.get(1).checks()).isOne();
    assertThat(parts.get(0).shape())
        .isEqualTo(parts.get(1).shape())
        .isCloseTo(2.5, withinPercentage(2));
    assertThat(parts)
        .allMatch(
            part ->
                part.basis().totals().failures() == ITEMS * FAILURES
                    && part.basis().items() == ITEMS);
  }
}
