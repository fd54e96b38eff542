package dev.mainstay.core.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Golden-section search over one real variable, repeated for each value of an optional integer.
 *
 * <p>A coarse scan picks the bracket first, because maintenance costs have a flat tail in which the
 * bare method would lose the minimum.
 */
final class GoldenSection implements Solver {
  private static final double RATIO = (Math.sqrt(5) - 1) / 2;
  private static final int SCAN_STEPS = 32;
  private static final double TOLERANCE = 1e-8;

  @Override
  public Optional<Solution> minimise(Problem problem, Seed seed) {
    List<Variable> variables = problem.variables();
    if (variables.isEmpty() || variables.get(0).isInteger()) {
      return Optional.empty();
    }
    Variable real = variables.get(0);
    if (variables.size() == 1) {
      return Optional.of(along(at -> Solution.at(problem, new double[] {real.valueAt(at)})));
    }
    Variable whole = variables.get(1);
    if (variables.size() > 2 || !whole.isInteger()) {
      return Optional.empty();
    }
    return IntStream.rangeClosed((int) whole.low(), (int) whole.high())
        .mapToObj(k -> along(at -> Solution.at(problem, new double[] {real.valueAt(at), k})))
        .min(Comparator.naturalOrder());
  }

  private static Solution along(DoubleFunction<Solution> line) {
    List<Solution> scan =
        IntStream.rangeClosed(0, SCAN_STEPS)
            .mapToObj(step -> line.apply((double) step / SCAN_STEPS))
            .toList();
    Solution scanned = Collections.min(scan);
    int step = scan.indexOf(scanned);
    double low = Math.max(0, step - 1.0) / SCAN_STEPS;
    double high = Math.min(SCAN_STEPS, step + 1.0) / SCAN_STEPS;
    Solution left = line.apply(high - RATIO * (high - low));
    Solution right = line.apply(low + RATIO * (high - low));
    while (high - low > TOLERANCE) {
      if (left.isBetterThan(right)) {
        high = low + RATIO * (high - low);
        right = left;
        left = line.apply(high - RATIO * (high - low));
      } else {
        low = high - RATIO * (high - low);
        left = right;
        right = line.apply(low + RATIO * (high - low));
      }
    }
    return Collections.min(List.of(scanned, left, right));
  }
}
