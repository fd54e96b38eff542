package dev.mainstay.jobs.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.OrderLog;
import dev.mainstay.jobs.testing.TestSpark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkWorkTest {
  /**
   * A change that needs more must say why. The actuals take two jobs and a shuffle, and their
   * review one job.
   */
  @Test
  void aRunOfWorkOrdersTakesFewJobsAndShuffles(@TempDir Path folder)
      throws IOException, TimeoutException {
    OrderLog log = new OrderLog();
    log.assets("pump", 20, 0, id -> log.parts(id, 0, Weibull.of(2.5, 400), day -> 300));
    Path input = log.writeTo(folder.resolve("in"), OrderLog.END);
    AtomicInteger jobs = new AtomicInteger();
    AtomicInteger shuffles = new AtomicInteger();
    SparkListener counter =
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart job) {
            jobs.incrementAndGet();
          }

          @Override
          public void onStageCompleted(SparkListenerStageCompleted stage) {
            shuffles.addAndGet(stage.stageInfo().shuffleDepId().isDefined() ? 1 : 0);
          }
        };
    SparkContext context = TestSpark.session().sparkContext();
    context.listenerBus().waitUntilEmpty();
    context.addSparkListener(counter);
    try {
      Cli.run("run", input, folder.resolve("out")).succeeded();
      context.listenerBus().waitUntilEmpty();
    } finally {
      context.removeSparkListener(counter);
    }

    assertThat(jobs.get()).isBetween(1, 37);
    assertThat(shuffles.get()).isBetween(1, 9);
  }

  record Name(String text) {}

  @Test
  void totalsOfManyPartitionsReachTheDriverAsOne() {
    SparkContext context = TestSpark.session().sparkContext();
    Records<Name> names =
        Records.of(
            TestSpark.session(),
            Name.class,
            JavaSparkContext.fromSparkContext(context)
                .parallelize(IntStream.range(0, 64).boxed().toList(), 64)
                .flatMap(
                    part ->
                        IntStream.range(0, 2000)
                            .mapToObj(name -> new Name("class " + name))
                            .iterator()));
    context.conf().set("spark.driver.maxResultSize", "400k");
    try {
      HashSet<String> all =
          names.reduce(
              part -> new HashSet<>(IteratorUtils.toList(part).stream().map(Name::text).toList()),
              (some, more) -> {
                some.addAll(more);
                return some;
              });
      assertThat(all).hasSize(2000);
      assertThatThrownBy(names::collect).hasMessageContaining("maxResultSize");
    } finally {
      context.conf().remove("spark.driver.maxResultSize");
    }
  }
}
