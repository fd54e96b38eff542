package dev.mainstay.core.internal.health;

import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The ways in which a group's machines are run, and what each other signal reads on a sound part in
 * each.
 */
public final class Regimes {
  // Parts are taken to be sound for this share of the span of their readings.
  static final double SOUND_SHARE = 1 / 3.0;
  private static final int MOST_REGIMES = 12;
  // So many fix a regime's level to under a quarter of its scatter.
  private static final int LEAST_READINGS_A_REGIME = 20;
  private static final int MOST_SAMPLED = 4000;
  private static final int MOST_CLUSTERED = 500;
  // Cutting up a duty that varies smoothly never gives over 0.7.
  private static final double FAR_APART_SILHOUETTE = 0.8;

  private final List<String> names;
  private final List<DutyScale> duties;
  private final KMeans centres;
  private final List<List<NormalLevel>> normal;

  /** Puts a duty signal in standard deviations about its mean. */
  private record DutyScale(String name, double mean, double sd) {}

  private Regimes(List<MonitoredPart> parts, Collection<String> dutyNames, Seed seed) {
    List<String> all =
        parts.stream()
            .flatMap(part -> part.signals().stream())
            .map(Signal::name)
            .distinct()
            .sorted()
            .toList();
    this.names = all.stream().filter(name -> !dutyNames.contains(name)).toList();
    this.duties =
        all.stream()
            .filter(dutyNames::contains)
            .map(name -> scale(name, parts))
            .filter(duty -> duty.sd > 0)
            .toList();
    List<List<NormalLevel.Point>> samples =
        names.stream().map(name -> sample(name, parts, SOUND_SHARE, seed)).toList();
    this.centres = regimes(samples, seed);
    this.normal =
        IntStream.range(0, names.size())
            .mapToObj(i -> levels(names.get(i), samples.get(i), parts, seed))
            .toList();
  }

  private List<NormalLevel> levels(
      String name, List<NormalLevel.Point> sound, List<MonitoredPart> parts, Seed seed) {
    List<NormalLevel> levels =
        byRegime(sound, centres).stream()
            .map(points -> NormalLevel.of(points, duties.size()))
            .toList();
    if (levels.stream().noneMatch(level -> level.sd() == 0)) {
      return levels;
    }
    List<List<NormalLevel.Point>> all = byRegime(sample(name, parts, 1, seed), centres);
    return IntStream.range(0, levels.size())
        .mapToObj(i -> levels.get(i).scaledBy(all.get(i)))
        .toList();
  }

  public static Regimes of(List<MonitoredPart> parts, Collection<String> dutyNames, Seed seed) {
    return new Regimes(parts, dutyNames, seed);
  }

  /** Returns the signals that tell of condition, in order. */
  public List<String> names() {
    return names;
  }

  public int count() {
    return centres.size();
  }

  /** Returns the reading at that score, for a signal in a group with no duty. */
  public double reading(int signal, double score) {
    NormalLevel level = normal.get(signal).get(0);
    return level.coefficients()[0] + score * level.sd();
  }

  /**
   * Returns each of a part's signals as scores, less the readings that cannot be judged or
   * believed. A part that lacks the duty has none.
   */
  List<Signal> scores(MonitoredPart part) {
    List<Signal> duty = dutyOf(part);
    List<Signal> signals = new ArrayList<>();
    double[] ages = {};
    int[] regimes = {};
    double[][] offsets = {};
    for (int signal = 0; signal < names.size(); signal++) {
      Signal read =
          part.signal(names.get(signal))
              .filter(found -> duty.size() == duties.size())
              .orElse(new Signal(names.get(signal), new double[0], new double[0]));
      // Signals that are read together share their duty.
      if (!Arrays.equals(ages, read.ages())) {
        ages = read.ages();
        regimes = new int[ages.length];
        offsets = new double[ages.length][];
        for (int i = 0; i < ages.length; i++) {
          double[] point = dutyAt(duty, ages[i]);
          regimes[i] = centres.nearest(point);
          offsets[i] = MathArrays.ebeSubtract(point, centres.centres().get(regimes[i]));
        }
      }
      double[] scores = new double[ages.length];
      for (int i = 0; i < scores.length; i++) {
        scores[i] = normal.get(signal).get(regimes[i]).score(offsets[i], read.values()[i]);
      }
      signals.add(SensorFaults.removed(read, scores));
    }
    return signals;
  }

  private static DutyScale scale(String name, List<MonitoredPart> parts) {
    double[] values =
        parts.stream()
            .flatMap(part -> part.signal(name).stream())
            .flatMapToDouble(signal -> Arrays.stream(signal.values()))
            .toArray();
    return new DutyScale(
        name, StatUtils.mean(values), Math.sqrt(StatUtils.populationVariance(values)));
  }

  private List<Signal> dutyOf(MonitoredPart part) {
    return duties.stream().flatMap(duty -> part.signal(duty.name).stream()).toList();
  }

  private double[] dutyAt(List<Signal> duty, double age) {
    double[] point = new double[duties.size()];
    for (int i = 0; i < point.length; i++) {
      point[i] = (duty.get(i).heldAt(age) - duties.get(i).mean) / duties.get(i).sd;
    }
    return point;
  }

  // Drawn at random, since a stride could fall in with a cycle of the duty.
  private List<NormalLevel.Point> sample(
      String name, List<MonitoredPart> parts, double firstShare, Seed seed) {
    UniformRandomProvider random = seed.generator();
    double share =
        MOST_SAMPLED
            / (firstShare
                * parts.stream()
                    .flatMap(part -> part.signal(name).stream())
                    .mapToInt(signal -> signal.ages().length)
                    .sum());
    List<NormalLevel.Point> points = new ArrayList<>();
    for (MonitoredPart part : parts) {
      List<Signal> duty = dutyOf(part);
      part.signal(name)
          .filter(signal -> duty.size() == duties.size())
          .ifPresent(
              signal -> {
                for (int i = 0; i < firstShare * signal.ages().length; i++) {
                  if (random.nextDouble() < share) {
                    points.add(
                        new NormalLevel.Point(dutyAt(duty, signal.ages()[i]), signal.values()[i]));
                  }
                }
              });
    }
    return points;
  }

  /**
   * Adds regimes for as long as they explain the other signals better, by BIC; one that does not
   * may precede one that does. Where the duty falls into groups that lie far apart, those are the
   * regimes.
   */
  private KMeans regimes(List<List<NormalLevel.Point>> samples, Seed seed) {
    List<NormalLevel.Point> largest =
        samples.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    List<double[]> points =
        Trace.spread(largest.size(), MOST_CLUSTERED).mapToObj(i -> largest.get(i).duty()).toList();
    KMeans best = new KMeans(List.of(new double[duties.size()]));
    KMeans apart = null;
    double clearest = FAR_APART_SILHOUETTE;
    double least = bic(samples, best);
    int most =
        duties.isEmpty() ? 1 : Math.min(MOST_REGIMES, points.size() / LEAST_READINGS_A_REGIME);
    for (int count = 2; count <= Math.min(most, best.size() + 2); count++) {
      KMeans next = KMeans.of(points, count, seed.derive(count));
      double bic = bic(samples, next);
      if (bic < least) {
        least = bic;
        best = next;
        double silhouette = next.silhouette(points);
        apart = silhouette > clearest ? next : apart;
        clearest = Math.max(clearest, silhouette);
      }
    }
    return apart == null ? best : apart;
  }

  // Each regime has one level for each signal. Sizes stand for squares, so that no wild reading
  // decides.
  private static double bic(List<List<NormalLevel.Point>> samples, KMeans centres) {
    double bic = 0;
    for (List<NormalLevel.Point> sample : samples) {
      double misses = Double.MIN_NORMAL;
      for (List<NormalLevel.Point> points : byRegime(sample, centres)) {
        double[] values = points.stream().mapToDouble(NormalLevel.Point::value).toArray();
        double median = StatUtils.percentile(values, 50);
        misses += Arrays.stream(values).map(value -> Math.abs(value - median)).sum();
      }
      bic +=
          2.0 * sample.size() * Math.log(misses) + centres.size() * Math.log(1.0 + sample.size());
    }
    return bic;
  }

  private static List<List<NormalLevel.Point>> byRegime(
      List<NormalLevel.Point> sample, KMeans centres) {
    List<List<NormalLevel.Point>> regimes =
        Stream.<List<NormalLevel.Point>>generate(ArrayList::new).limit(centres.size()).toList();
    for (NormalLevel.Point point : sample) {
      int regime = centres.nearest(point.duty());
      regimes
          .get(regime)
          .add(
              new NormalLevel.Point(
                  MathArrays.ebeSubtract(point.duty(), centres.centres().get(regime)),
                  point.value()));
    }
    return regimes;
  }
}
