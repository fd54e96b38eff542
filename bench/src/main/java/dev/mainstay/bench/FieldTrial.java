package dev.mainstay.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.spark.sql.Row;

/**
 * Backtests every real history with default settings, and fails on a crash, a figure that is no
 * number, or one that is clearly worse than that in {@code bench/field-trial.csv}. Arguments name
 * the histories to try, {@code wear} for the {@link WearTrial}, or {@code replacements} for the
 * {@link MainsTrial}; {@code record} writes today's figures into the file.
 */
public final class FieldTrial {
  private static final int CRASH_LINES = 12;
  private static final String DATA = "MAINSTAY_REFERENCE_DATA";
  private static final Path RECORD = Processes.ROOT.resolve("bench/field-trial.csv");
  private static final String ROW = "%-14s %-10s %7s %9s %18s %9s %8s  %s%n";

  // A change of seed moves either figure by under a third of this.
  private static final double CLEARLY_WORSE = 1.05;

  /**
   * A date at which a history is split, and how well its future was forecast.
   *
   * @param devianceRatio the Poisson deviance of the items' forecasts, over the baseline's
   * @param totalError the greater of the forecast total and the true one, over the lesser
   */
  private record Cut(String history, String date, double devianceRatio, double totalError) {
    static Cut parse(String line) {
      String[] cells = line.split(",", -1);
      return new Cut(
          cells[0], cells[1], Double.parseDouble(cells[2]), Double.parseDouble(cells[3]));
    }

    String line() {
      return String.format(
          Locale.ROOT, "%s,%s,%.3f,%.3f", history, date, devianceRatio, totalError);
    }

    boolean isWorseThan(Cut recorded) {
      return devianceRatio > CLEARLY_WORSE * recorded.devianceRatio
          || totalError > CLEARLY_WORSE * recorded.totalError;
    }
  }

  /** The totals of one backtest. */
  private record Outcome(Cut cut, long came, double mean, double low, double high, double flagged) {
    static Outcome of(Cut cut, Row total) {
      long came = total.<Long>getAs("observed");
      double mean = total.<Double>getAs("predicted");
      return new Outcome(
          new Cut(
              cut.history(),
              cut.date(),
              total.<Double>getAs("deviance") / total.<Double>getAs("baseline_deviance"),
              Math.max(mean / (double) came, (double) came / mean)),
          came,
          mean,
          total.<Double>getAs("predicted_low"),
          total.<Double>getAs("predicted_high"),
          (total.<Long>getAs("items_failing_check").doubleValue()
                  + total.<Long>getAs("items_unchecked").doubleValue())
              / total.<Long>getAs("items").doubleValue());
    }

    boolean held() {
      return low <= (double) came && (double) came <= high;
    }

    boolean isFinite() {
      return DoubleStream.of(cut.devianceRatio(), mean, low, high).allMatch(Double::isFinite);
    }

    void print(String fault) {
      System.out.printf(
          Locale.ROOT,
          ROW,
          cut.history(),
          cut.date(),
          whole((double) came),
          whole(mean),
          whole(low) + " to " + whole(high) + (held() ? " " : "*"),
          String.format(Locale.ROOT, "%.3f", cut.devianceRatio()),
          whole(100 * flagged) + "%",
          fault);
    }
  }

  private FieldTrial() {}

  public static void main(String[] arguments) throws IOException {
    Path data = Path.of(requireNonNull(System.getenv(DATA), "Set " + DATA + " to the real data."));
    List<String> named = new ArrayList<>(List.of(arguments));
    boolean recording = named.remove("record");
    List<String> lines = new ArrayList<>(Files.readAllLines(RECORD));
    List<Outcome> outcomes = new ArrayList<>();
    int faults = 0;
    System.out.printf(
        Locale.ROOT,
        ROW,
        "history",
        "cut",
        "came",
        "forecast",
        "90% bounds ",
        "deviance",
        "flagged",
        "");
    for (int i = 1; i < lines.size(); i++) {
      Cut cut = Cut.parse(lines.get(i));
      if (!named.isEmpty() && !named.contains(cut.history())) {
        continue;
      }
      try {
        Outcome outcome = backtest(cut, data);
        String fault =
            !outcome.isFinite()
                ? "NOT A NUMBER"
                : !recording && outcome.cut().isWorseThan(cut) ? "WORSE THAN " + cut.line() : "";
        outcome.print(fault);
        outcomes.add(outcome);
        lines.set(i, outcome.cut().line());
        faults += fault.isEmpty() ? 0 : 1;
      } catch (IllegalStateException crash) {
        System.out.println(
            cut.history()
                + " at "
                + cut.date()
                + " CRASHED: "
                + String.valueOf(crash.getMessage())
                    .lines()
                    .limit(CRASH_LINES)
                    .collect(Collectors.joining("\n")));
        faults++;
      }
    }
    if (!outcomes.isEmpty()) {
      summarise(outcomes);
    }
    boolean wear = named.isEmpty() || named.contains("wear");
    faults += wear ? WearTrial.run(data) : 0;
    boolean mains = named.isEmpty() || named.contains("replacements");
    faults += mains ? MainsTrial.run(data) : 0;
    InProcess.SPARK.stop();
    if (recording && faults == 0) {
      Files.write(RECORD, lines);
    }
    System.exit(faults == 0 && (wear || mains || !outcomes.isEmpty()) ? 0 : 1);
  }

  // A history is an input folder, or a file that one of the example settings reads.
  private static Outcome backtest(Cut cut, Path data) {
    Path folder = data.resolve("fleets").resolve(cut.history());
    Path example = Processes.ROOT.resolve("conf/examples/" + cut.history() + ".conf");
    Path output = Processes.SCRATCH.resolve("field-trial");
    InProcess.mainstay(
        Stream.concat(
                Stream.of("backtest", "--output", output, "--as-of", cut.date(), "--input"),
                Files.isDirectory(folder)
                    ? Stream.of(folder)
                    : Stream.of(data, "--config", example))
            .toArray());
    return Outcome.of(
        cut, InProcess.table(output, "backtest/backtest").where("grouping = 'all'").first());
  }

  private static void summarise(List<Outcome> outcomes) {
    System.out.printf(
        Locale.ROOT,
        "%nThe bounds held at %d of %d cuts (* marks a miss). The median upper bound is %.2f times the lower.%n"
            + "Deviance is over the baseline's; its mean is %.3f. Flagged is the share of items that failed the check at the cut, or could not be checked.%n",
        outcomes.stream().filter(Outcome::held).count(),
        outcomes.size(),
        StatUtils.percentile(
            outcomes.stream().mapToDouble(each -> each.high() / each.low()).toArray(), 50),
        StatUtils.mean(
            outcomes.stream().mapToDouble(each -> each.cut().devianceRatio()).toArray()));
  }

  private static String whole(double number) {
    return String.format(Locale.ROOT, "%,.0f", number);
  }
}
