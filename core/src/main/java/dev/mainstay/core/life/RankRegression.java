package dev.mainstay.core.life;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The straight line through a Weibull probability plot, with Johnson's adjusted ranks for
 * suspensions. Ranks do not exist for truncated or interval-censored lives.
 */
public record RankRegression(Ranks ranks, Direction direction) implements Serializable {
  public static final RankRegression STANDARD =
      new RankRegression(Ranks.MEDIAN, Direction.TIME_ON_PROBABILITY);

  // A row that stands for more failures than this is plotted as this many weighted points.
  private static final int MOST_POINTS_A_ROW = 1000;

  /** How a rank i of n becomes a probability. */
  public enum Ranks {
    /** Benard's (i − 0.3) / (n + 0.4). */
    MEDIAN,
    /** i / (n + 1). */
    MEAN
  }

  /** Which variable's errors are minimised: the first named. */
  public enum Direction {
    TIME_ON_PROBABILITY,
    PROBABILITY_ON_TIME
  }

  private record Point(double logTime, double logHazard, double weight) {}

  public static boolean appliesTo(List<Lifetime> lifetimes) {
    return lifetimes.stream().noneMatch(life -> life.entry() > 0 || life.isIntervalCensored());
  }

  /** Returns the line, which needs failures at two different ages. */
  public Optional<Weibull> fit(List<Lifetime> lifetimes) {
    if (!appliesTo(lifetimes)) {
      throw new IllegalArgumentException("ranks need lives seen from new, with exact failures");
    }
    List<Point> points = points(lifetimes);
    if (points.stream().mapToDouble(Point::logTime).distinct().count() < 2) {
      return Optional.empty();
    }
    double time = mean(points, Point::logTime);
    double hazard = mean(points, Point::logHazard);
    double cross = mean(points, point -> (point.logTime() - time) * (point.logHazard() - hazard));
    double shape =
        direction == Direction.TIME_ON_PROBABILITY
            ? mean(points, point -> Math.pow(point.logHazard() - hazard, 2)) / cross
            : cross / mean(points, point -> Math.pow(point.logTime() - time, 2));
    return shape > ShapeProfile.LOWEST_SHAPE && shape < ShapeProfile.HIGHEST_SHAPE
        ? Optional.of(Weibull.of(shape, Math.exp(time - hazard / shape)))
        : Optional.empty();
  }

  private List<Point> points(List<Lifetime> lifetimes) {
    double units = lifetimes.stream().mapToDouble(life -> (double) life.count()).sum();
    double remaining = units;
    double rank = 0;
    List<Point> points = new ArrayList<>();
    for (Lifetime life : lifetimes.stream().sorted(Lifetime.BY_AGE).toList()) {
      double count = (double) life.count();
      if (life.failed()) {
        double increment = (units + 1 - rank) / (remaining + 1);
        double weight = Math.max(1, count / MOST_POINTS_A_ROW);
        for (int i = 0; i < Math.min(count, MOST_POINTS_A_ROW); i++) {
          double adjusted = rank + increment * (0.5 + (i + 0.5) * weight);
          double failed =
              ranks == Ranks.MEDIAN ? (adjusted - 0.3) / (units + 0.4) : adjusted / (units + 1);
          points.add(new Point(Math.log(life.time()), Math.log(-Math.log1p(-failed)), weight));
        }
        rank += increment * count;
      }
      remaining -= count;
    }
    return points;
  }

  private static double mean(List<Point> points, ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(point -> point.weight() * value.applyAsDouble(point)).sum()
        / points.stream().mapToDouble(Point::weight).sum();
  }
}
