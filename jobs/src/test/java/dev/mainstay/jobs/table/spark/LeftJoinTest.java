package dev.mainstay.jobs.table.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.TestSpark;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

class LeftJoinTest {
  record Row(String key, int number) {}

  @Test
  void aDominantKeyIsSpreadOverTheTasksOfAShuffle() {
    Records<Row> main =
        Records.of(
            TestSpark.session(),
            Row.class,
            JavaSparkContext.fromSparkContext(TestSpark.session().sparkContext())
                .parallelize(IntStream.range(0, 8000).boxed().toList(), 4)
                .map(number -> new Row(number % 10 == 0 ? "rare" + number : "common", number)));
    Records<Row> side =
        Records.of(
            TestSpark.session(), Row.class, List.of(new Row("common", 1), new Row("rare10", 1)));

    List<List<Integer>> matches =
        new LeftJoin<Row, Row, Integer>(Row::key, Row::key, (row, found) -> found.size())
            .join(main, side, 0)
            .glom()
            .collect();

    assertThat(matches).hasSize(4).allMatch(task -> task.size() < 3000);
    assertThat(matches.stream().flatMap(List::stream).mapToInt(Integer::intValue).sum())
        .isEqualTo(7201);
  }
}
