package dev.mainstay.core.internal.health;

import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A peer group's signals, judged against normal, and what its failures teach.
 *
 * @param step the usual hours between readings
 * @param failures those that were read until near their end
 * @param learnt null if they are too few
 */
public record MonitoredGroup(Regimes regimes, double step, int failures, @Nullable Learnt learnt) {
  // More of either moves a forecast by under a fiftieth of its error.
  private static final int MOST_FAILURES = 250;
  private static final int MOST_CENSORED = 250;

  /**
   * A model, as checked.
   *
   * @param forecasts of each of the failed {@code parts}, made without it
   */
  public record Learnt(
      HealthModel model,
      HealthCheck check,
      List<MonitoredPart> parts,
      List<List<HealthCheck.Forecast>> forecasts) {
    public List<Replay> replays() {
      return forecasts.stream().map(check::replay).toList();
    }
  }

  /** Takes parts that each have a reading. */
  public static MonitoredGroup of(
      List<MonitoredPart> parts, Collection<String> duty, int mostWays, Seed seed) {
    List<MonitoredPart> failed = sample(parts, true, MOST_FAILURES, seed);
    List<MonitoredPart> censored = sample(parts, false, MOST_CENSORED, seed);
    Regimes regimes =
        Regimes.of(Stream.concat(failed.stream(), censored.stream()).toList(), duty, seed);
    MonitoredGroup unlearnt = new MonitoredGroup(regimes, MonitoredPart.usualStep(parts), 0, null);
    List<Deviations> ofFailed = failed.stream().map(unlearnt::deviations).toList();
    List<MonitoredPart> teaching =
        IntStream.range(0, failed.size())
            .filter(i -> HealthModel.teaches(ofFailed.get(i)))
            .mapToObj(failed::get)
            .toList();
    if (teaching.size() < HealthModel.FEWEST_FAILURES) {
      return new MonitoredGroup(regimes, unlearnt.step, teaching.size(), null);
    }
    // Each censored part of the sample stands for as many as keeps the two kinds in proportion.
    double allFailed = (double) parts.stream().filter(MonitoredPart::failed).count();
    double weight =
        (parts.size() - allFailed) / Math.max(1, censored.size()) * failed.size() / allFailed;
    List<Deviations> fitted =
        Stream.concat(
                ofFailed.stream(),
                censored.stream().map(part -> unlearnt.deviations(part).weighing(weight)))
            .toList();
    HealthModel model = HealthModel.of(fitted, mostWays, seed);
    List<List<HealthCheck.Forecast>> forecasts = HealthCheck.crossValidate(model, fitted);
    HealthCheck check = HealthCheck.of(forecasts);
    return new MonitoredGroup(
        regimes,
        unlearnt.step,
        teaching.size(),
        new Learnt(new HealthModel(model.ways(), check.widening()), check, teaching, forecasts));
  }

  private static List<MonitoredPart> sample(
      List<MonitoredPart> parts, boolean failed, int most, Seed seed) {
    List<MonitoredPart> kind =
        new ArrayList<>(
            parts.stream().filter(part -> part.failed() == failed && part.endAge() > 0).toList());
    Collections.shuffle(kind, new Random(seed.value()));
    return kind.subList(0, Math.min(most, kind.size()));
  }

  public Deviations deviations(MonitoredPart part) {
    return Deviations.of(part, regimes, step);
  }
}
