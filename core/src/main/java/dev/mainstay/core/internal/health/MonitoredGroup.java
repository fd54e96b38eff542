package dev.mainstay.core.internal.health;

import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A peer group's signals, judged against normal, and what its failures teach.
 *
 * @param step the usual hours between readings
 * @param window the share of a life over which drift is taken
 * @param failures those that were read until near their end
 * @param learnt null if they are too few
 */
public record MonitoredGroup(
    Regimes regimes, double step, double window, int failures, @Nullable Learnt learnt) {
  // More of either moves a forecast by under a fiftieth of its error.
  private static final int MOST_FAILURES = 250;
  private static final int MOST_CENSORED = 250;
  // From a warning of a few readings to one of half a life.
  private static final double[] WINDOWS = Trace.ratios(0.02, 0.25, 8);
  // The clearest window lags the part by a whole time constant. One of about half its length is
  // this clear.
  private static final double NEARLY_AS_CLEAR = 0.9;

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
    double step = MonitoredPart.usualStep(parts);
    List<Deviations> ofFailed =
        failed.stream().map(part -> Deviations.of(part, regimes, step)).toList();
    List<MonitoredPart> teaching =
        IntStream.range(0, failed.size())
            .filter(i -> HealthModel.teaches(ofFailed.get(i)))
            .mapToObj(failed::get)
            .toList();
    if (teaching.size() < HealthModel.FEWEST_FAILURES) {
      return new MonitoredGroup(regimes, step, WINDOWS[0], teaching.size(), null);
    }
    double window = window(ofFailed.stream().filter(HealthModel::teaches).toList());
    // Each censored part of the sample stands for as many as keeps the two kinds in proportion.
    double allFailed = (double) parts.stream().filter(MonitoredPart::failed).count();
    double weight =
        (parts.size() - allFailed) / Math.max(1, censored.size()) * failed.size() / allFailed;
    List<Deviations> fitted =
        Stream.concat(
                ofFailed.stream(),
                censored.stream().map(part -> Deviations.of(part, regimes, step).weighing(weight)))
            .map(part -> part.over(window))
            .toList();
    HealthModel model = HealthModel.of(fitted, mostWays, seed);
    List<List<HealthCheck.Forecast>> forecasts = HealthCheck.crossValidate(model, fitted);
    HealthCheck check = HealthCheck.of(forecasts);
    return new MonitoredGroup(
        regimes,
        step,
        window,
        teaching.size(),
        new Learnt(new HealthModel(model.ways(), check.widening()), check, teaching, forecasts));
  }

  /**
   * Returns the shortest window in which the drift before a failure stands well out of the noise.
   */
  private static double window(List<Deviations> failed) {
    double[] clarity = Arrays.stream(WINDOWS).map(share -> clarity(failed, share)).toArray();
    double enough = NEARLY_AS_CLEAR * StatUtils.max(clarity);
    return WINDOWS[
        IntStream.range(0, WINDOWS.length).filter(i -> clarity[i] >= enough).findFirst().orElse(0)];
  }

  private static double clarity(List<Deviations> failed, double window) {
    double[] sums = new double[failed.get(0).scores().length];
    for (Deviations whole : failed) {
      Deviations part = whole.over(window);
      double[] drift = part.drift();
      for (int signal = 0; signal < sums.length; signal++) {
        sums[signal] +=
            Double.isNaN(drift[signal]) ? 0 : drift[signal] / Math.sqrt(part.driftNoise());
      }
    }
    return Arrays.stream(sums).map(sum -> sum * sum).sum();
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
    return Deviations.of(part, regimes, step).over(window);
  }
}
