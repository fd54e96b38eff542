package dev.mainstay.bench;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.internal.health.MonitoredGroup;
import dev.mainstay.core.internal.health.MonitoredPart;
import dev.mainstay.core.internal.health.RiskRule;
import dev.mainstay.core.internal.health.Signal;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.search.Seed;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.spark.sql.Row;

/**
 * Hides the end of real or published wear, forecasts it with default settings, and holds each
 * figure to its target. It is part of the field trial.
 */
final class WearTrial {
  private static final Path INPUT = Processes.SCRATCH.resolve("wear-trial/in");
  private static final Path OUTPUT = Processes.SCRATCH.resolve("wear-trial/out");
  private static final LocalDateTime END = LocalDateTime.of(2026, 1, 1, 0, 0);
  // The usual score takes a longer life as this many cycles.
  private static final double CAP = 125;
  private static final int SIGNALS = 24;
  private static final List<String> DUTY = List.of("s1", "s2", "s3");
  private static final double CELL_FAILS_AT = 1.3;
  private static final double BRIDGE_FAILS_AT = 60;

  private final Path data;
  private int faults;

  private WearTrial(Path data) {
    this.data = data;
  }

  /** Prints the figures, and returns how many miss their targets. */
  static int run(Path data) throws IOException {
    WearTrial trial = new WearTrial(data);
    System.out.println();
    for (String fleet : List.of("FD001", "FD004")) {
      trial.turbofans(fleet);
    }
    for (int cut : new int[] {620, 940, 1100}) {
      trial.cells(cut);
    }
    trial.bridges();
    return trial.faults;
  }

  private void judge(String what, double figure, double least, double most) {
    boolean met = least <= figure && figure <= most;
    faults += met ? 0 : 1;
    System.out.printf(
        Locale.ROOT,
        "%-72s %7.3f   target %s to %s %s%n",
        what,
        figure,
        least,
        most,
        met ? "" : "MISSED");
  }

  /** A cycle is an hour. Each running engine was last read an hour before the end. */
  private void turbofans(String fleet) throws IOException {
    List<List<double[]>> failed = engines("train_" + fleet);
    List<List<double[]>> running = engines("test_" + fleet);
    List<String> readings =
        new ArrayList<>(
            List.of(
                "asset_id,asset_class,time,"
                    + IntStream.rangeClosed(1, SIGNALS)
                        .mapToObj(i -> "s" + i)
                        .collect(Collectors.joining(","))));
    List<String> orders = new ArrayList<>(List.of("asset_id,asset_class,type,start"));
    for (int i = 0; i < failed.size(); i++) {
      LocalDateTime failure = END.minusHours(100 + 37L * i);
      addReadings("failed-" + i, failed.get(i), failure, readings);
      orders.add("failed-" + i + ",engine,corrective," + failure);
    }
    IntStream.range(0, running.size())
        .forEach(i -> addReadings("running-" + i, running.get(i), END.minusMinutes(1), readings));
    Map<String, Row> found =
        conditions(
            Map.of(
                "inspections.csv",
                readings,
                "work_orders.csv",
                orders,
                "mainstay.conf",
                List.of(
                    "wear.duty_signals = " + DUTY,
                    "defaults { cost_preventive = 1, cost_corrective = 10 }")));
    double[] truth =
        Files.readAllLines(data.resolve("turbofans/RUL_" + fleet + ".txt")).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    double squares = 0;
    double held = 0;
    for (int i = 0; i < truth.length; i++) {
      Row row = requireNonNull(found.get("running-" + i));
      squares +=
          Math.pow(
              Math.min(CAP, row.<Double>getAs("remaining_p50_h")) - Math.min(CAP, truth[i]), 2);
      held +=
          row.<Double>getAs("remaining_p10_h") <= truth[i]
                  && truth[i] <= row.<Double>getAs("remaining_p90_h")
              ? 1
              : 0;
    }
    judge(
        fleet + ": root mean square error of the median, in cycles",
        Math.sqrt(squares / truth.length),
        0,
        12.5);
    judge(fleet + ": share of lives within the 80% bounds", held / truth.length, 0.72, 0.9);
    judge(
        fleet + ": cost of the advice over perfect foresight",
        costOverForesight(failed.stream().map(WearTrial::part).toList()),
        1,
        1.15);
  }

  private List<List<double[]>> engines(String file) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(
                    Files.newInputStream(data.resolve("turbofans/" + file + ".txt.gz"))),
                StandardCharsets.UTF_8))) {
      return List.copyOf(
          lines
              .lines()
              .map(
                  line ->
                      Stream.of(StringUtils.split(line)).mapToDouble(Double::parseDouble).toArray())
              .collect(Collectors.groupingBy(cycle -> cycle[0], TreeMap::new, Collectors.toList()))
              .values());
    }
  }

  private static void addReadings(
      String asset, List<double[]> cycles, LocalDateTime last, List<String> lines) {
    cycles.forEach(
        cycle ->
            lines.add(
                asset
                    + ",engine,"
                    + last.minusHours(cycles.size() - (long) cycle[1])
                    + ","
                    + Arrays.stream(cycle, 2, cycle.length)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(","))));
  }

  private static MonitoredPart part(List<double[]> cycles) {
    double[] ages = cycles.stream().mapToDouble(cycle -> cycle[1]).toArray();
    return new MonitoredPart(
        IntStream.rangeClosed(1, SIGNALS)
            .mapToObj(
                i ->
                    new Signal(
                        "s" + i,
                        ages,
                        cycles.stream().mapToDouble(cycle -> cycle[i + 1]).toArray()))
            .toList(),
        cycles.size(),
        true);
  }

  /**
   * Learns a model and its threshold on half of the engines, and lets them decide on each cycle of
   * the other half.
   */
  private static double costOverForesight(List<MonitoredPart> engines) {
    RiskRule.Timing timing = new RiskRule.Timing(1, 0);
    double cost = 0;
    double run = 0;
    for (int i = 0; i < 2; i++) {
      int half = i;
      MonitoredGroup group =
          MonitoredGroup.of(
              IntStream.range(0, engines.size())
                  .filter(engine -> engine % 2 != half)
                  .mapToObj(engines::get)
                  .toList(),
              DUTY,
              4,
              Seed.of(1));
      MonitoredGroup.Learnt learnt = requireNonNull(group.learnt());
      RiskRule rule =
          RiskRule.best(
                  RiskRule.of(learnt.replays(), timing),
                  each -> (1 + 9 * each.failureShare()) / each.lifeShare())
              .orElseThrow();
      for (int engine = half; engine < engines.size(); engine += 2) {
        double age = 0;
        for (double wait = 1;
            wait > 0 && age < engines.get(engine).endAge();
            age += Math.ceil(wait / 4)) {
          wait =
              rule.hoursUntilPassed(
                  learnt.model().prognosis(group.deviations(engines.get(engine).until(age))).life(),
                  timing);
        }
        cost += age < engines.get(engine).endAge() ? 1 : 10;
        run += Math.min(age, engines.get(engine).endAge());
      }
    }
    return cost / run * engines.stream().mapToDouble(MonitoredPart::endAge).average().orElseThrow();
  }

  /** Cuts each half of the cells short in turn. */
  private void cells(int cut) throws IOException {
    Path folder = data.resolve("fleets/battery-cells");
    List<String> lines = Files.readAllLines(folder.resolve("inspections.csv"));
    Map<String, List<String[]>> cells = byAsset(lines);
    List<String> names = List.copyOf(cells.keySet());
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (int i = 0; i < 2; i++) {
      int half = i;
      List<String> kept =
          Stream.concat(
                  lines.stream().limit(1),
                  cells.values().stream()
                      .flatMap(List::stream)
                      .filter(
                          row ->
                              names.indexOf(row[0]) % 2 != half
                                  || Double.parseDouble(row[2]) <= cut)
                      .map(row -> String.join(",", row)))
              .toList();
      Map<String, Row> found =
          conditions(
              Map.of(
                  "inspections.csv",
                  kept,
                  "mainstay.conf",
                  Files.readAllLines(folder.resolve("mainstay.conf"))));
      for (int cell = half; cell < names.size(); cell += 2) {
        Trace path =
            new Trace(
                column(requireNonNull(cells.get(names.get(cell))), 2),
                column(requireNonNull(cells.get(names.get(cell))), 3));
        int past =
            IntStream.range(0, path.size())
                .filter(at -> path.y()[at] <= CELL_FAILS_AT)
                .findFirst()
                .orElseThrow();
        double life =
            path.x()[past]
                - (path.x()[past] - path.x()[past - 1])
                    * (CELL_FAILS_AT - path.y()[past])
                    / (path.y()[past - 1] - path.y()[past]);
        double read = Arrays.stream(path.x()).filter(age -> age <= cut).max().orElseThrow();
        if (life > read) {
          ratios.add(
              requireNonNull(found.get(names.get(cell))).<Double>getAs("remaining_p50_h")
                  / (life - read));
        }
      }
    }
    judge(
        "Battery cells after " + cut + " cycles: median life left over the truth",
        StatUtils.percentile(ratios.build().toArray(), 50),
        0.9,
        1.1);
  }

  /** Counts the sound bridges of 2009 that a run gives under four years, and those that fell. */
  private void bridges() throws IOException {
    Path folder = data.resolve("fleets/bridges");
    List<String> lines = Files.readAllLines(folder.resolve("inspections.csv"));
    Map<String, Row> found =
        conditions(
            Map.of(
                "inspections.csv",
                lines,
                "mainstay.conf",
                Files.readAllLines(folder.resolve("mainstay.conf"))),
            "--as-of=2009-01-01");
    List<Row> sound =
        found.values().stream()
            .filter(
                row ->
                    row.getAs("last_reading") != null
                        && row.<Double>getAs("last_reading") >= BRIDGE_FAILS_AT)
            .toList();
    Map<String, List<String[]>> bridges = byAsset(lines);
    long fell =
        sound.stream()
            .filter(
                row ->
                    requireNonNull(bridges.get(row.<String>getAs("asset_id"))).stream()
                        .anyMatch(
                            read ->
                                read[2].compareTo("2009") > 0
                                    && read[2].compareTo("2013") < 0
                                    && Double.parseDouble(read[3]) > 0
                                    && Double.parseDouble(read[3]) < BRIDGE_FAILS_AT))
            .count();
    if (sound.stream().allMatch(row -> row.getAs("remaining_p50_h") == null)) {
      System.out.println(
          "Bridges, of which " + fell + " fell below 60 in four years: no life is claimed");
    } else {
      long due =
          sound.stream()
              .filter(
                  row ->
                      row.getAs("remaining_p50_h") != null
                          && row.<Double>getAs("remaining_p50_h") < 4 * 8766)
              .count();
      judge(
          "Bridges with a median life under four years, over the " + fell + " that fell",
          (double) due / (double) fell,
          0.5,
          2);
    }
  }

  private static Map<String, List<String[]>> byAsset(List<String> lines) {
    return lines.stream()
        .skip(1)
        .filter(line -> !line.endsWith("nan"))
        .map(line -> line.split(",", -1))
        .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()));
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  private static Map<String, Row> conditions(Map<String, List<String>> files, String... options)
      throws IOException {
    FileUtils.deleteDirectory(requireNonNull(INPUT.getParent()).toFile());
    Files.createDirectories(INPUT);
    for (Map.Entry<String, List<String>> file : files.entrySet()) {
      Files.write(INPUT.resolve(file.getKey()), file.getValue());
    }
    InProcess.mainstay(
        Stream.concat(Stream.of("run", "--input", INPUT, "--output", OUTPUT), Stream.of(options))
            .toArray());
    return InProcess.table(OUTPUT, "current/conditions").collectAsList().stream()
        .collect(Collectors.toMap(row -> row.<String>getAs("asset_id"), row -> row));
  }
}
