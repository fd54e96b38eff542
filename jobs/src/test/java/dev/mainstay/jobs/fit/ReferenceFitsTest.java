package dev.mainstay.jobs.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.SpellsBuilder;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Peaks;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public data sets, fitted to the digits that SciPy gives. */
class ReferenceFitsTest {
  private static final Offset<Double> FIVE_PLACES = within(5e-6);

  private static String csv(String name) {
    return "read_csv(" + DuckDb.literal(ReferenceData.file(name)) + ")";
  }

  private static double number(Map<String, Object> row, String column) {
    return ((Number) row.get(column)).doubleValue();
  }

  private static List<Lifetime> lives(String columns, String file) {
    return DuckDb.rows("SELECT " + columns + " FROM " + csv(file)).stream()
        .map(
            row ->
                new Lifetime(
                    number(row, "age"),
                    (Boolean) row.get("failed"),
                    number(row, "entry"),
                    number(row, "age"),
                    1))
        .toList();
  }

  /** Joins the items' records into one, since the references give all items the same life. */
  private static MaximumLikelihood fit(String columns, String file, RepairModel model) {
    Map<Object, List<Map<String, Object>>> items =
        DuckDb.rows("SELECT " + columns + " FROM " + csv(file) + " ORDER BY item, age, failed DESC")
            .stream()
            .collect(Collectors.groupingBy(row -> row.get("item")));
    SpellsBuilder spells = new SpellsBuilder(0);
    for (List<Map<String, Object>> events : items.values()) {
      Timeline.Builder timeline = Timeline.enteredAt(0, true);
      double last = 0;
      for (Map<String, Object> event : events) {
        timeline.add(
            number(event, "age") - last,
            (Boolean) event.get("failed") ? Timeline.Mark.FAILURE : Timeline.Mark.END);
        last = number(event, "age");
      }
      model.walk(timeline.build(), spells);
      spells.endItem();
    }
    return MaximumLikelihood.of(spells.build()).orElseThrow();
  }

  private static MaximumLikelihood trucks(RepairModel model) {
    return fit("System item, Time age, Type = -1 failed", "truck_engines.csv", model);
  }

  @Test
  void generatorFansAreHeavilyCensored() {
    List<Lifetime> fans = lives("hours age, status = 1 failed, 0 entry", "generator_fans.csv");
    Weibull life = MaximumLikelihood.of(Spells.of(fans)).orElseThrow().life();

    assertThat(life.shape()).isCloseTo(1.05845, FIVE_PLACES);
    assertThat(life.scale()).isCloseTo(26296.8, within(0.05));
  }

  @Test
  void valveSeatsKeepTheirSameDayPairs() {
    Weibull life =
        fit("id item, time age, status = 1 failed", "valve_seats.csv", RepairModel.MINIMAL).life();

    assertThat(life.shape()).isCloseTo(1.3996, within(5e-5));
    assertThat(life.scale()).isCloseTo(553.64, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "WEIBULL, 0, 1.90803, 14029.1, -2150.964",
    "POWER_LAW, 1, 2.12523, 16714.9, -2126.739",
    "KIJIMA1, 0.47145, 2.45755, 15585.8, -2118.588",
    "KIJIMA2, 0.54055, 2.41695, 15696.7, -2120.406"
  })
  void truckEnginesFitEveryRepairModel(
      RepairModel.Kind kind, double factor, double shape, double scale, double logLikelihood) {
    MaximumLikelihood fit = trucks(new RepairModel(kind, factor, null));

    assertThat(fit.life().shape()).isCloseTo(shape, within(1e-5));
    assertThat(fit.life().scale()).isCloseTo(scale, within(0.1));
    assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({"KIJIMA1, 0.47145", "KIJIMA2, 0.54055"})
  void theTruckEnginesLikelihoodPeaksAtTheirRepairFactor(RepairModel.Kind kind, double factor) {
    assertThat(Peaks.between(each -> trucks(RepairModel.kijima(kind, each)).logLikelihood(), 0, 1))
        .isCloseTo(factor, FIVE_PLACES);
  }

  @Test
  void powerTransformersRunFromYearsToADiscountedAge(@TempDir Path folder) throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve("mainstay.conf"),
            """
            input.lifetimes {
              path = "%s"
              columns { time_h = time, failed = event, entry_h = entry }
              units { time_h = years, entry_h = years }
            }
            defaults { fit_method = mle, cost_preventive = 3, cost_corrective = 11, discount_per_year = 0.04 }
            """
                .formatted(ReferenceData.file("power_transformer.csv")));
    Cli.run("run", settings.getParent(), folder.resolve("out"), "--as-of", "2025-01-01")
        .succeeded();
    Published out = Published.current(folder.resolve("out"));

    Map<String, Object> fit = DuckDb.row("FROM " + out.table("fits") + " WHERE used");
    assertThat(fit).containsEntry("failures", 318L).containsEntry("censored", 1332L);
    assertThat(number(fit, "shape")).isCloseTo(3.46597, FIVE_PLACES);
    assertThat(number(fit, "scale_h") / 8760).isCloseTo(81.443, within(5e-4));
    assertThat(DuckDb.number("SELECT interval_h / 8760 FROM " + out.table("recommendations")))
        .isCloseTo(59.198, within(5e-4));
  }
}
