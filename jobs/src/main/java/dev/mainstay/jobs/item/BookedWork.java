package dev.mainstay.jobs.item;

import dev.mainstay.core.history.WorkType;
import java.util.Arrays;

/**
 * An item's events as its orders have them, of every type. Each array has an entry for each event,
 * with NaN for what was not recorded, or is empty if nothing was.
 *
 * @param starts in plant time
 * @param kinds a letter for each
 */
public record BookedWork(double[] starts, String kinds, double[] downtimesH, double[] costs) {
  public static final char FAILURE = 'F';

  /** A replacement, an overhaul, a service or an inspection. */
  public static final char PLANNED = 'P';

  private static final char OTHER = 'O';

  /** Collects at most so many events, in order of time. */
  public static final class Builder {
    private final StringBuilder kinds = new StringBuilder();
    private final double[] starts;
    private final double[] downtimesH;
    private final double[] costs;

    public Builder(int most) {
      starts = new double[most];
      downtimesH = new double[most];
      costs = new double[most];
    }

    public void add(long start, WorkType type, double downtimeH, double cost) {
      starts[kinds.length()] = (double) start;
      downtimesH[kinds.length()] = downtimeH;
      costs[kinds.length()] = cost;
      kinds.append(
          type == WorkType.CORRECTIVE ? FAILURE : type == WorkType.OTHER ? OTHER : PLANNED);
    }

    public BookedWork build() {
      return new BookedWork(
          Arrays.copyOf(starts, kinds.length()),
          kinds.toString(),
          recorded(downtimesH),
          recorded(costs));
    }

    // Many exports have no such column, and a fleet has tens of millions of events.
    private double[] recorded(double[] values) {
      for (int event = 0; event < kinds.length(); event++) {
        if (!Double.isNaN(values[event])) {
          return Arrays.copyOf(values, kinds.length());
        }
      }
      return new double[0];
    }
  }

  public double downtimeH(int event) {
    return downtimesH.length == 0 ? Double.NaN : downtimesH[event];
  }

  public double cost(int event) {
    return costs.length == 0 ? Double.NaN : costs[event];
  }
}
