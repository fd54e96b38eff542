package dev.mainstay.core.wear;

import dev.mainstay.core.search.Seed;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.Cluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/** Groups units by their mean wear rate, with the best of several k-means runs. */
public final class RateClusters {
  private static final int RUNS = 5;
  private static final int MOST_ITERATIONS = 50;

  private record Rated(WearPath path) implements Clusterable {
    @Override
    public double[] getPoint() {
      return new double[] {rate(path)};
    }
  }

  private RateClusters() {}

  /**
   * Returns up to that many groups, the slowest first; fewer if there are not as many different
   * rates. Each path needs a step.
   */
  public static List<List<WearPath>> split(List<WearPath> paths, int clusters, Seed seed) {
    int count =
        (int) Math.min(clusters, paths.stream().mapToDouble(RateClusters::rate).distinct().count());
    if (count <= 1) {
      return List.of(paths);
    }
    KMeansPlusPlusClusterer<Rated> kMeans =
        new KMeansPlusPlusClusterer<>(
            count,
            MOST_ITERATIONS,
            new EuclideanDistance(),
            new JDKRandomGenerator((int) seed.value()));
    List<Rated> points = paths.stream().map(Rated::new).toList();
    return Stream.generate(() -> slowestFirst(kMeans.cluster(points)))
        .limit(RUNS)
        .min(Comparator.comparingDouble(RateClusters::squaredError))
        .orElseThrow();
  }

  private static List<List<WearPath>> slowestFirst(List<? extends Cluster<Rated>> clusters) {
    return clusters.stream()
        .map(cluster -> cluster.getPoints().stream().map(Rated::path).toList())
        .filter(members -> !members.isEmpty())
        .sorted(Comparator.comparingDouble(members -> rate(members.get(0))))
        .toList();
  }

  private static double squaredError(List<List<WearPath>> clusters) {
    return clusters.stream()
        .map(members -> members.stream().mapToDouble(RateClusters::rate).toArray())
        .mapToDouble(rates -> rates.length * StatUtils.populationVariance(rates))
        .sum();
  }

  private static double rate(WearPath path) {
    return path.totalWear() / path.totalHours();
  }
}
