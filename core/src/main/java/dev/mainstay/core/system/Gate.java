package dev.mainstay.core.system;

import java.util.List;

/** Works while at least {@code needed} of its parts do: all for a series, one for a parallel. */
public record Gate(int needed, List<Structure> parts) implements Structure {
  public Gate {
    if (needed < 1 || needed > parts.size()) {
      throw new IllegalArgumentException(
          "needed must be between 1 and " + parts.size() + ", but is " + needed);
    }
    parts = List.copyOf(parts);
  }

  public boolean isSeries() {
    return needed == parts.size();
  }

  @Override
  public int size() {
    return parts.stream().mapToInt(Structure::size).sum();
  }

  @Override
  public double reliability(double[] items) {
    if (isSeries()) {
      double all = 1;
      for (int i = 0; i < parts.size(); i++) {
        all *= parts.get(i).reliability(items);
      }
      return all;
    }
    if (needed == 1) {
      double any = 0;
      for (int i = 0; i < parts.size(); i++) {
        any += (1 - any) * parts.get(i).reliability(items);
      }
      return any;
    }
    double[] atLeast = new double[needed + 1];
    atLeast[0] = 1;
    for (Structure part : parts) {
      double works = part.reliability(items);
      for (int count = needed; count > 0; count--) {
        atLeast[count] += works * (atLeast[count - 1] - atLeast[count]);
      }
    }
    return atLeast[needed];
  }

  /** A part decides when exactly {@code needed − 1} of the others work. */
  double[] chanceThatEachPartDecides(double[] items) {
    int size = parts.size();
    // Counting whichever is rarer, working or failed, keeps a series and a parallel linear.
    boolean countWorking = needed - 1 <= size - needed;
    int target = countWorking ? needed - 1 : size - needed;
    double[] works = parts.stream().mapToDouble(part -> part.reliability(items)).toArray();
    double[][] before = new double[size][];
    double[] after = new double[target + 1];
    after[0] = 1;
    before[0] = after;
    for (int i = 1; i < size; i++) {
      before[i] = withOneMore(before[i - 1], works[i - 1], countWorking);
    }
    double[] decides = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      for (int count = 0; count <= target; count++) {
        decides[i] += before[i][count] * after[target - count];
      }
      after = withOneMore(after, works[i], countWorking);
    }
    return decides;
  }

  private static double[] withOneMore(double[] exactly, double works, boolean countWorking) {
    double counted = countWorking ? works : 1 - works;
    double notCounted = countWorking ? 1 - works : works;
    double[] next = new double[exactly.length];
    for (int count = 0; count < next.length; count++) {
      next[count] = exactly[count] * notCounted + (count == 0 ? 0 : exactly[count - 1] * counted);
    }
    return next;
  }
}
