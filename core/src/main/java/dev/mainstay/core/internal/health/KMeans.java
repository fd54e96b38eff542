package dev.mainstay.core.internal.health;

import dev.mainstay.core.search.Seed;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.clustering.MultiKMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** The centres of the best of several k-means runs. */
record KMeans(List<double[]> centres) {
  private static final int RUNS = 4;
  private static final int MOST_ITERATIONS = 30;

  /** Finds that many centres, or as many as there are different points. */
  static KMeans of(List<double[]> points, int count, Seed seed) {
    List<DoublePoint> all = points.stream().map(DoublePoint::new).toList();
    int possible = (int) all.stream().distinct().limit(count).count();
    KMeansPlusPlusClusterer<DoublePoint> run =
        new KMeansPlusPlusClusterer<>(
            possible,
            MOST_ITERATIONS,
            new EuclideanDistance(),
            new JDKRandomGenerator((int) seed.value()));
    return new KMeans(
        new MultiKMeansPlusPlusClusterer<>(run, possible == 1 ? 1 : RUNS)
            .cluster(all).stream().map(cluster -> cluster.getCenter().getPoint()).toList());
  }

  int size() {
    return centres.size();
  }

  int nearest(double[] point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centres.size(); i++) {
      double distance = MathArrays.distance(point, centres.get(i));
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  /** Returns the distance between the two closest centres. */
  double leastGap() {
    return IntStream.range(0, size())
        .boxed()
        .flatMapToDouble(
            one ->
                IntStream.range(0, one)
                    .mapToDouble(
                        other -> MathArrays.distance(centres.get(one), centres.get(other))))
        .min()
        .orElse(0);
  }

  /**
   * Returns Rousseeuw's mean silhouette: near 1 where the clusters lie well apart. It needs two,
   * neither empty.
   */
  double silhouette(List<double[]> points) {
    int[] labels = points.stream().mapToInt(this::nearest).toArray();
    double sum = 0;
    for (int i = 0; i < labels.length; i++) {
      double[] distances = new double[size()];
      int[] counts = new int[size()];
      for (int j = 0; j < labels.length; j++) {
        distances[labels[j]] += MathArrays.distance(points.get(i), points.get(j));
        counts[labels[j]] += i == j ? 0 : 1;
      }
      int own = labels[i];
      double within = distances[own] / Math.max(1, counts[own]);
      double between =
          IntStream.range(0, size())
              .filter(other -> other != own)
              .mapToDouble(other -> distances[other] / counts[other])
              .min()
              .orElseThrow();
      sum += (between - within) / Math.max(between, within);
    }
    return sum / labels.length;
  }
}
