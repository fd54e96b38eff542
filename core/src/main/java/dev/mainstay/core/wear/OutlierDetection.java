package dev.mainstay.core.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds the readings of a group that do not fit their neighbours. It assumes no law of wear, only
 * that wear never falls, and takes every scale from medians over the group.
 *
 * <p>A jump that later readings confirm is wear, however large. The first and last readings of a
 * part have a neighbour on one side only, so a jump there is wild only if the group shows none like
 * it.
 */
final class OutlierDetection {
  private static final double CLEAR_SCORE = 4;
  private static final double CLEAR_SCORE_AT_AN_END = 5;
  private static final double BEYOND_ITS_LIKE = 1.5;
  // The median size of a standard normal variable.
  private static final double MEDIAN_SIZE = 0.6745;
  // A step ahead of the line scatters this much more than a point between two others.
  private static final double AHEAD_OVER_BETWEEN = 1.6;
  private static final double LEAST_SHARE_OF_LIFE = 0.003;
  private static final double NEARLY_NEW = 0.1;
  private static final int STEPS_FOR_A_PACE = 3;
  private static final int STEPS_TO_JUDGE = 4;

  /** What is known of a part besides its readings. */
  record Part(PartReadings readings, RoughScale rough, Logbook logbook) {}

  /** A reading; or, where that is null, the known state of a new part. */
  private record Point(double hours, double wear, @Nullable Reading reading, Part part) {
    Point mirrored() {
      return new Point(-hours, -wear, reading, part);
    }

    boolean staysAtZero() {
      return reading != null
          && reading.level() == 0
          && wear == 0
          && hours > 0
          && part.readings().agesKnown();
    }

    boolean isPlaceholder() {
      return reading != null && PlausibleLevels.isPlaceholder(reading.level());
    }
  }

  private final Set<Reading> wild = Collections.newSetFromMap(new IdentityHashMap<>());
  private final double usualPace;
  private final double usualMiss;
  private final double usualMissPerWear;
  private final double usualStepBack;
  // In a small group, a small step back may be the only sign of a noisy gauge.
  private final boolean isLarge;
  private final boolean fewPartsStayAtZero;

  private OutlierDetection(List<List<Point>> lines) {
    List<Double> steps = new ArrayList<>();
    List<Double> paces = new ArrayList<>();
    List<Double> misses = new ArrayList<>();
    List<Double> relative = new ArrayList<>();
    for (List<Point> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        Point before = line.get(i - 1);
        Point point = line.get(i);
        if (point.hours() > before.hours() && !fellBack(before, point) && !repeats(before, point)) {
          steps.add(point.wear() - before.wear());
          paces.add(pace(before, point));
        }
        if (i + 1 < line.size() && line.get(i + 1).hours() > before.hours()) {
          double miss = Math.abs(miss(before, point, line.get(i + 1)));
          misses.add(miss);
          relative.add(miss / Math.max(Double.MIN_NORMAL, halfRise(before, line.get(i + 1))));
        }
      }
    }
    Collections.sort(steps);
    double lowStep = steps.size() < 2 ? 0 : steps.get((steps.size() + 9) / 10);
    // Where the gauge often stalls, one tick of it is no miss.
    double tick = lowStep > 0 ? 0 : steps.stream().filter(step -> step > 0).findFirst().orElse(0.0);
    this.isLarge = steps.size() >= WearClustering.STEPS_TO_FIT_NOISE;
    this.fewPartsStayAtZero =
        isLarge
            && 4 * lines.stream().filter(line -> line.stream().anyMatch(Point::staysAtZero)).count()
                < lines.size();
    this.usualPace = median(paces);
    this.usualMiss = Math.max(tick / 2, median(lessOneSpike(misses)) / MEDIAN_SIZE);
    this.usualMissPerWear = Math.min(1, median(lessOneSpike(relative)) / MEDIAN_SIZE);
    this.usualStepBack = Math.max(tick, -lowStep);
  }

  /** Takes the group's readings as split at recorded renewals alone, and returns the wild ones. */
  static Set<Reading> among(List<Part> parts) {
    List<List<Point>> lines = parts.stream().map(OutlierDetection::points).toList();
    OutlierDetection search = new OutlierDetection(lines);
    if (lines.stream().mapToInt(line -> line.size() - 1).sum() >= STEPS_TO_JUDGE) {
      lines.forEach(search::removeSpikes);
      List<List<Point>> pieces = search.cutAtRenewals(lines);
      search.removeLast(pieces, false);
      search.removeLast(pieces.stream().map(OutlierDetection::mirrored).toList(), true);
    }
    return search.wild;
  }

  private static List<Point> points(Part part) {
    List<Reading> readings = part.readings().readings();
    double[] hours = part.readings().hours();
    List<Point> points = new ArrayList<>();
    if (part.readings().agesKnown() && part.logbook().initialLevel() != null && hours[0] > 0) {
      points.add(new Point(0, 0, null, part));
    }
    for (int i = 0; i < hours.length; i++) {
      points.add(new Point(hours[i], part.rough().wear(readings.get(i)), readings.get(i), part));
    }
    return points;
  }

  /** Takes out readings, alone or in runs of one value, that leave the line and come back to it. */
  private void removeSpikes(List<Point> line) {
    for (int from = 1; from + 1 < line.size(); from++) {
      int to = runEnd(line, from);
      double score = spike(line, from, to);
      // A wild reading also makes its neighbour look odd, though less so.
      if (score > CLEAR_SCORE && score >= spike(line, to, runEnd(line, to))) {
        setAside(line.subList(from, to));
        from = Math.max(0, from - 2);
      }
    }
  }

  private double spike(List<Point> line, int from, int to) {
    if (to >= line.size()) {
      return 0;
    }
    Point before = line.get(from - 1);
    Point after = line.get(to);
    Point point = line.get(to - 1);
    // Where wear is fastest at the start, only the other parts show that such a 0 is no reading.
    if (point.staysAtZero() && fewPartsStayAtZero && usualStepBack == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double step = halfRise(before, after) * 2 / (to - from + 1);
    double beyond = Math.max(before.wear() - point.wear(), point.wear() - after.wear());
    // A 0 for "not measured" on a young part need not be a step back.
    boolean odd =
        isLargeStepBack(beyond, step)
            || (point.isPlaceholder() && usualStepBack == 0 && pace(before, after) < 2 * usualPace);

    boolean onePart = after.wear() >= before.wear() - 3 * Math.max(usualStepBack, usualMiss);
    return odd
            && onePart
            && !blamesLast(line, from, to)
            && !blamesLast(mirrored(line), line.size() - to, line.size() - from)
            && after.hours() > before.hours()
        ? Math.abs(miss(before, point, after)) / scale(point, step)
        : 0;
  }

  /** Returns whether a line's last reading, and not the run before it, is the odd one. */
  private boolean blamesLast(List<Point> line, int from, int to) {
    return to == line.size() - 1
        && from > 1
        && line.get(to).reading() != null
        && Math.abs(leap(line, from, to)) > Math.abs(leap(line, from, to - 1));
  }

  /** Cuts where the wear falls to that of a new part, unless that is only a placeholder. */
  private List<List<Point>> cutAtRenewals(List<List<Point>> lines) {
    boolean newPartsReadZero =
        lines.stream()
            .anyMatch(
                line ->
                    IntStream.range(1, line.size() - 1)
                        .anyMatch(
                            i ->
                                isRenewal(line, i)
                                    && line.get(i).isPlaceholder()
                                    && runEnd(line, i) == i + 1));
    List<List<Point>> pieces = new ArrayList<>();
    for (List<Point> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        boolean unconfirmed =
            line.get(i).isPlaceholder()
                && runEnd(line, i) == line.size()
                && !(newPartsReadZero && i == line.size() - 1);
        if (i == 0 || (isRenewal(line, i) && !unconfirmed)) {
          pieces.add(new ArrayList<>());
        }
        pieces.get(pieces.size() - 1).add(line.get(i));
      }
    }
    return pieces;
  }

  private boolean isRenewal(List<Point> line, int index) {
    Point before = line.get(index - 1);
    Point point = line.get(index);
    double newAtMost =
        NEARLY_NEW * point.part().rough().lifeWear()
            + 3 * usualPace * (point.hours() - before.hours());
    boolean justFitted = index == 1 && point.part().readings().agesKnown();
    return fellBack(before, point)
        && Math.abs(point.wear()) <= newAtMost
        && !justFitted
        && !point.part().readings().areAged();
  }

  /** Takes out the last readings that leave their line; or, on mirrored lines, the first. */
  private void removeLast(List<List<Point>> lines, boolean mirrored) {
    double confirmed =
        lines.stream()
            .flatMapToDouble(
                line -> IntStream.range(2, line.size() - 1).mapToDouble(i -> leap(line, i, i)))
            .max()
            .orElse(0);
    List<List<Point>> judged = lines.stream().filter(line -> lastRunStart(line) > 0).toList();
    double[] leaps =
        judged.stream()
            .mapToDouble(line -> leap(line, lastRunStart(line), line.size() - 1))
            .toArray();
    // Where many parts end in a leap, as bearings do, that is how they wear.
    double[] sorted = Arrays.stream(leaps).sorted().toArray();
    double common =
        sorted.length < 2 ? 0 : sorted[Math.min(sorted.length - 2, 4 * sorted.length / 5)];
    double largest =
        Math.max(CLEAR_SCORE_AT_AN_END, BEYOND_ITS_LIKE * Math.max(confirmed, 2 * common));
    for (int i = 0; i < leaps.length; i++) {
      List<Point> line = judged.get(i);
      int from = lastRunStart(line);
      Point last = line.get(line.size() - 1);
      Point before = line.get(from - 1);
      boolean back =
          isLargeStepBack(before.wear() - last.wear(), usualPace * (last.hours() - before.hours()));
      boolean unconfirmed = from == line.size() - 1 || last.isPlaceholder();
      if ((back && -leaps[i] * AHEAD_OVER_BETWEEN > CLEAR_SCORE && from > 1)
          || (back && -leaps[i] > largest && (!mirrored || last.part().readings().agesKnown()))
          || (leaps[i] > largest
              && unconfirmed
              && !(mirrored ? isNew(last) : endedInFailure(last)))) {
        setAside(line.subList(from, line.size()));
      }
    }
  }

  /** Returns the score of a point against the line that the points before {@code from} follow. */
  private double leap(List<Point> line, int from, int index) {
    Point before = line.get(from - 1);
    Point earlier = line.get(Math.max(0, from - 1 - STEPS_FOR_A_PACE));
    Point point = line.get(index);
    double pace = before.hours() > earlier.hours() ? Math.max(0, pace(earlier, before)) : usualPace;
    double hours = point.hours() - before.hours();
    double reach =
        before.hours() > earlier.hours() ? hours / (before.hours() - earlier.hours()) : 1;
    double scale = scale(point, pace * hours) * Math.sqrt(Math.max(1, reach));
    return (point.wear() - before.wear() - pace * hours) / (AHEAD_OVER_BETWEEN * scale);
  }

  private boolean isLargeStepBack(double size, double step) {
    return size > Math.max(3 * usualStepBack, isLarge ? 0 : step / 4);
  }

  private double scale(Point point, double step) {
    return Math.max(
        Math.max(usualMiss, usualMissPerWear * step),
        LEAST_SHARE_OF_LIFE * point.part().rough().lifeWear());
  }

  private void setAside(List<Point> points) {
    points.stream()
        .filter(point -> point.reading() != null)
        .forEach(point -> wild.add(point.reading()));
    points.clear();
  }

  private static boolean isNew(Point point) {
    return point.part().readings().agesKnown()
        && point.hours() == 0
        && Math.abs(point.wear()) <= NEARLY_NEW / 2 * point.part().rough().lifeWear();
  }

  private static boolean endedInFailure(Point last) {
    return last.reading() != null && last.part().logbook().failedAfter(last.reading());
  }

  private static int runEnd(List<Point> line, int from) {
    int to = from + 1;
    while (to < line.size() && line.get(to).wear() == line.get(from).wear()) {
      to++;
    }
    return to;
  }

  private static int lastRunStart(List<Point> line) {
    int from = line.size() - 1;
    while (from > 0 && line.get(from - 1).wear() == line.get(from).wear()) {
      from--;
    }
    return from;
  }

  private static List<Point> mirrored(List<Point> line) {
    List<Point> mirrored = new ArrayList<>(line.stream().map(Point::mirrored).toList());
    Collections.reverse(mirrored);
    return mirrored;
  }

  private static boolean fellBack(Point before, Point point) {
    return point.part().rough().fellBack(before.wear(), point.wear());
  }

  private static boolean repeats(Point before, Point point) {
    return point.isPlaceholder() && point.wear() == before.wear();
  }

  private static double pace(Point from, Point to) {
    return (to.wear() - from.wear()) / (to.hours() - from.hours());
  }

  private static double miss(Point before, Point point, Point after) {
    return point.wear() - before.wear() - pace(before, after) * (point.hours() - before.hours());
  }

  private static double halfRise(Point before, Point after) {
    return Math.abs(after.wear() - before.wear()) / 2;
  }

  /** One wild reading spoils three misses, which in a small group would set the median. */
  private static List<Double> lessOneSpike(List<Double> misses) {
    return misses.stream().sorted().limit(Math.max(2, misses.size() - 3)).toList();
  }

  private static double median(List<Double> values) {
    return values.isEmpty()
        ? 0
        : StatUtils.percentile(values.stream().mapToDouble(value -> value).toArray(), 50);
  }
}
