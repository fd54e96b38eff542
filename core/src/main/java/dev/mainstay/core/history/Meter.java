package dev.mainstay.core.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An asset's operating hours as its hour meter shows them: linear between readings, and at the
 * meter's mean rate before the first and after the last.
 */
public final class Meter implements Clock {
  // A first reading that implies less than this share of the later rate is not of the first meter.
  private static final double LEAST_EARLY_RATE = 0.25;

  private final long[] times;
  private final double[] totals;
  private final double rate;

  private Meter(long[] times, double[] totals, double rate) {
    this.times = times;
    this.totals = totals;
    this.rate = rate;
  }

  /**
   * Joins readings into one clock, across roll-overs and replaced meters.
   *
   * @param installed if known, the meter is taken to have shown 0 then, where that is plausible
   * @return nothing if the readings give no rate of use
   */
  public static Optional<Meter> of(MeterLog log, @Nullable Long installed) {
    List<MeterLog.Reading> readings = new ArrayList<>(log.sound());
    double rate = meanRate(readings);
    if (installed != null && !readings.isEmpty() && installed < readings.get(0).time()) {
      MeterLog.Reading zero = new MeterLog.Reading(installed, 0);
      MeterLog.Reading first = readings.get(0);
      double early = first.hours() / zero.calendarHoursTo(first);
      if (zero.leadsTo(first) && !(early < LEAST_EARLY_RATE * rate)) {
        readings.add(0, zero);
        rate = Double.isNaN(rate) ? early : rate;
      }
    }
    if (!(rate > 0)) {
      return Optional.empty();
    }
    rate = Math.min(1, rate);
    double[] totals = new double[readings.size()];
    for (int i = 1; i < totals.length; i++) {
      totals[i] = totals[i - 1] + step(readings.get(i - 1), readings.get(i), rate);
    }
    long[] times = readings.stream().mapToLong(MeterLog.Reading::time).toArray();
    return Optional.of(new Meter(times, totals, rate));
  }

  private static double meanRate(List<MeterLog.Reading> readings) {
    double run = 0;
    double calendar = 0;
    for (int i = 1; i < readings.size(); i++) {
      double step = readings.get(i - 1).hoursTo(readings.get(i));
      if (!Double.isNaN(step)) {
        run += step;
        calendar += readings.get(i - 1).calendarHoursTo(readings.get(i));
      }
    }
    return run / calendar;
  }

  // Across a replaced meter the hours are unknown, but are at least what a new one has run.
  private static double step(MeterLog.Reading from, MeterLog.Reading to, double rate) {
    double measured = from.hoursTo(to);
    if (!Double.isNaN(measured)) {
      return measured;
    }
    double calendar = from.calendarHoursTo(to);
    return Math.max(rate * calendar, to.hours() <= calendar ? to.hours() : 0);
  }

  @Override
  public double hours(long from, long to) {
    return Math.max(0, totalAt(to) - totalAt(from));
  }

  @Override
  public double usage() {
    return rate;
  }

  @Override
  public boolean isMeasured() {
    return true;
  }

  private double totalAt(long time) {
    int found = Arrays.binarySearch(times, time);
    if (found >= 0) {
      return totals[found];
    }
    int next = -found - 1;
    if (next == 0 || next == times.length) {
      int nearest = Math.max(0, next - 1);
      return totals[nearest] + rate * PlantTime.hours(time - times[nearest]);
    }
    double share = (double) (time - times[next - 1]) / (double) (times[next] - times[next - 1]);
    return totals[next - 1] + share * (totals[next] - totals[next - 1]);
  }
}
