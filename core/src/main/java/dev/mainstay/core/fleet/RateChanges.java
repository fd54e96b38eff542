package dev.mainstay.core.fleet;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Recording;
import dev.mainstay.core.life.RiskPeriod;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * The dates on which a peer group's hazard changed at every age alike. The fitted life is that of
 * the present, and earlier periods count at their own level.
 *
 * @deprecated It serves only {@link GroupModel}.
 */
@Deprecated
public record RateChanges(List<Change> changes) {
  public static final RateChanges NONE = new RateChanges(List.of());

  /**
   * One change.
   *
   * @param logFactor the log of the hazard just before it, over the hazard today
   */
  public record Change(long time, double logFactor) {}

  /** Returns the latest change, if there is any. */
  public Optional<Change> latest() {
    return changes.isEmpty() ? Optional.empty() : Optional.of(changes.get(changes.size() - 1));
  }

  /** Returns a consumer that splits a member's periods at each change, and hands them on. */
  Consumer<RiskPeriod> applied(History history, Consumer<RiskPeriod> periods) {
    if (changes.isEmpty() || history.recording() == null) {
      return periods;
    }
    long[] times = changes.stream().mapToLong(Change::time).toArray();
    return split(
        history,
        times,
        (level, part) ->
            periods.accept(
                level == times.length
                    ? part
                    : part.withLogFactorPlus(changes.get(level).logFactor())));
  }

  /** Returns a consumer that splits periods at rising times, and numbers the parts from 0. */
  private static Consumer<RiskPeriod> split(
      History history, long[] times, BiConsumer<Integer, RiskPeriod> parts) {
    Recording recording = requireNonNull(history.recording());
    double[] clocks =
        Arrays.stream(times)
            .mapToDouble(time -> recording.hoursUpTo(history.timeline(), time))
            .toArray();
    return period -> {
      double from = Double.NEGATIVE_INFINITY;
      for (int i = 0; from < period.clockAtEnd(); i++) {
        double to = i < clocks.length ? clocks[i] : Double.POSITIVE_INFINITY;
        // Rounding must not leave a sliver of a period that ends at one of the times.
        to = to > period.clockAtEnd() - 1e-6 ? Double.POSITIVE_INFINITY : to;
        if (to > Math.max(from, period.clock() + 1e-6)) {
          parts.accept(i, period.between(from, to));
          from = to;
        }
      }
    };
  }
}
