package dev.mainstay.jobs.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.OrderLog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoLeakTest {
  private static final String CUT = "2023-01-01";

  @Test
  void deletingEveryRowAfterTheCutChangesNoAdviceAndNoForecast(@TempDir Path folder)
      throws IOException {
    OrderLog log = new OrderLog();
    log.assets(
        "pump", 15, 0, id -> log.parts(id, 0, Weibull.of(2.5, 400), day -> day < 2000 ? 300 : 150));
    log.assets(
        "arrival", 25, null, id -> log.atRandom(id, log.random().nextDouble(2600), day -> 0.02));
    log.assets(
        "server",
        30,
        null,
        id -> {
          for (double day = log.random().nextDouble(300);
              day < OrderLog.DAYS;
              day += log.random().nextDouble(20, day < 1826 ? 600 : 40)) {
            log.order(id, "corrective", day, 900);
            log.order(id, "corrective", day + log.random().nextDouble(0.5, 3), 100);
          }
        });

    for (String until : List.of(CUT, OrderLog.END)) {
      Cli.run(
              "run",
              log.writeTo(folder.resolve(until), until),
              folder.resolve("out" + until),
              "--as-of",
              CUT,
              "--set=defaults.cost_preventive=1000",
              "--set=defaults.cost_corrective=5000")
          .succeeded();
    }

    for (String table : List.of("recommendations", "forecast", "forecast_checks", "fits")) {
      assertThat(DuckDb.read(folder.resolve("out" + OrderLog.END).resolve("current/" + table)))
          .as(table)
          .isNotEmpty()
          .isEqualTo(DuckDb.read(folder.resolve("out" + CUT).resolve("current/" + table)));
    }
  }
}
