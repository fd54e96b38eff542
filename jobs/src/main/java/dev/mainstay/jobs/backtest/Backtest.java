package dev.mainstay.jobs.backtest;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.cluster.WearBacktest;
import dev.mainstay.jobs.cluster.WearScore;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.fit.FitStage;
import dev.mainstay.jobs.ingest.Ingest;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.output.Manifest;
import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.Records;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Tests the life and wear models on history that they have not seen. */
public final class Backtest {
  private static final String FOLDER = "backtest";
  private static final int MOST_CLASSES_SHOWN = 20;

  private Backtest() {}

  /**
   * Writes the tables under {@code OUT/backtest}, and returns what to print.
   *
   * @param date null to test the wear models alone
   */
  public static String run(
      Settings settings,
      Location input,
      @Nullable LocalDate date,
      OutputFolder output,
      SparkSession spark) {
    Location work = output.scratch(FOLDER);
    work.delete();
    Store whole = new Store(spark, work.child("whole").path());
    IngestSummary summary = Ingest.items(settings, input.path(), null, date, whole);
    summary.requireQuality(settings);
    if (date != null && !date.isBefore(summary.asOfDate())) {
      throw UserError.invalid(
          "The history ends before "
              + summary.asOf()
              + ", so nothing follows "
              + date
              + " to compare with. Give an earlier --as-of.");
    }
    Run run = new Run(settings, summary.asOfDate(), whole);
    Location staging = work.child("draft");
    Optional<String> ofLives = Optional.empty();
    if (date != null) {
      run = new Run(settings, date, new Store(spark, work.child("before").path()));
      Ingest.items(settings, input.path(), date, null, run.store());
      ofLives = lives(run, whole, summary, staging);
    }
    Optional<String> ofWear = wear(run, whole, summary.asOfDate(), staging);
    if (ofLives.isEmpty() && ofWear.isEmpty()) {
      throw UserError.invalid(
          date == null
              ? "backtest needs --as-of: the date at which to split the history. Only wear readings can be tested without it."
              : "No item has both a life model from the work orders before "
                  + date
                  + " and operating time after it. Give a later --as-of.");
    }
    Manifest.seal(staging);
    output.replace(FOLDER, staging);
    work.delete();
    return Stream.concat(ofLives.stream(), ofWear.stream()).collect(Collectors.joining("\n"))
        + "The tables "
        + (ofLives.isEmpty() ? "" : "and " + ScorePage.FILE + " ")
        + "are in "
        + output.root().child(FOLDER)
        + ".";
  }

  private static Optional<String> wear(Run run, Store whole, LocalDate end, Location staging) {
    Records<WearScore> scores =
        WearBacktest.scores(
                run,
                run.read(InspectedItem.TABLE),
                whole.read(InspectedItem.TABLE),
                24.0 * (double) ChronoUnit.DAYS.between(run.asOf(), end))
            .cached();
    run.write(WearScore.TABLE, scores);
    keep(WearScore.TABLE, run, staging);
    return scores.count() == 0 ? Optional.empty() : Optional.of(WearScores.text(scores));
  }

  private static void keep(Table<?> table, Run run, Location staging) {
    staging.at(run.store().path(table)).moveTo(staging.child(table.name()));
  }

  private static Optional<String> lives(
      Run run, Store whole, IngestSummary summary, Location staging) {
    LocalDate date = run.asOf();
    Records<HeldBack> items =
        FitStage.fit(
            run.settings(),
            run.read(Item.TABLE),
            HeldBack.AtDate.class,
            HeldBack.AtDate::of,
            fitted -> {
              Records<HeldBack> held =
                  HeldBack.of(fitted, whole.read(Item.TABLE), summary.items(), date, run.seed())
                      .cached();
              run.write(ItemForecast.TABLE, held.map(ItemForecast.class, ItemForecast::of));
              return held;
            });
    Records<HeldBack> modelled = items.filter(item -> item.forecast() != null);
    long count = modelled.count();
    if (count == 0) {
      return Optional.empty();
    }
    long unmodelled = run.store().count(ItemForecast.TABLE) - count;
    List<Score> scores = shown(run.write(Score.TABLE, Scores.of(modelled, count).cached()));
    String period =
        "Fitted on the history before "
            + date
            + ", and compared with that up to "
            + summary.asOf()
            + ".";
    String text =
        period
            + "\n\n"
            + table(scores)
            + (unmodelled == 0
                ? ""
                : "Left out for want of a model: " + PlainWords.count(unmodelled, "item") + ".\n");
    keep(ItemForecast.TABLE, run, staging);
    keep(Score.TABLE, run, staging);
    staging
        .child(ScorePage.FILE)
        .write(new String(ScorePage.html(date, period, scores), StandardCharsets.UTF_8));
    return Optional.of(text);
  }

  private static List<Score> shown(Records<Score> scores) {
    List<Score> rows =
        new ArrayList<>(scores.filter(score -> !score.grouping().equals(Scores.CLASS)).collect());
    Records<Score> classes = scores.filter(score -> score.grouping().equals(Scores.CLASS));
    if (classes.count() <= MOST_CLASSES_SHOWN) {
      rows.addAll(classes.collect());
    }
    rows.sort(Comparator.comparing(Score::grouping).thenComparing(Score::name));

    return rows;
  }

  private static String table(List<Score> rows) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-32s %7s %9s %10s %16s %10s %10s %10s%n",
                "",
                "items",
                "observed",
                "predicted",
                "90% bounds",
                "baseline",
                "deviance",
                "baseline's"));
    for (Score score : rows) {
      Score.Forecasts forecasts = score.forecasts();
      text.append(
          String.format(
              Locale.ROOT,
              "%-32s %,7d %,9d %,10.1f %16s %,10.1f %,10.1f %,10.1f%n",
              score.grouping().equals(Scores.DECILE) ? "risk decile " + score.name() : score.name(),
              score.items(),
              score.observed(),
              forecasts.predicted(),
              ScorePage.bounds(score),
              forecasts.baseline(),
              forecasts.deviance(),
              forecasts.baselineDeviance()));
    }
    long flagged = rows.get(0).itemsFailingCheck();
    long unchecked = requireNonNull(rows.get(0).itemsUnchecked());
    return text
        + (flagged == 0
            ? ""
            : "\nA run at that date would have flagged "
                + Words.count(flagged, "item")
                + " with failed_check.")
        + (unchecked == 0
            ? ""
            : "\nA run at that date had too little history to check "
                + Words.count(unchecked, "item")
                + ".")
        + "\nThe baseline is each peer group's past failures an hour. A lower deviance is a better forecast.\n";
  }
}
