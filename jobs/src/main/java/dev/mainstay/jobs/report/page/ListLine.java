package dev.mainstay.jobs.report.page;

import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the work list.
 *
 * @param flags shown beside it
 * @param tags what else a filter or a search finds it by
 * @param reason empty where the page had no room for it
 */
public record ListLine(
    Who who, Job job, Figures figures, List<String> flags, List<String> tags, String reason) {
  public static final String CHANGED = "new interval";
  public static final String DOUBTFUL = "thin data or no advice";
  public static final String FAILED_CHECK = "failed check";

  /** The item, and the links to its detail and to its peer group's. */
  public record Who(
      String name,
      String asset,
      String component,
      String assetClass,
      String site,
      String link,
      String groupLink) {}

  /**
   * What is to be done.
   *
   * @param kind the few words that it is filtered by
   * @param date as a spreadsheet reads it; null if it has none
   */
  public record Job(String kind, String work, @Nullable String date, @Nullable Double labourH) {}

  /** The columns that sort as numbers. The value of {@code due} is in days from the as-of date. */
  public record Figures(Figure due, Figure every, Figure today, Figure risk, Figure saving) {}

  /** A figure as it is written, and as it is sorted; null sorts last. */
  public record Figure(String text, @Nullable Double value) {}

  public static ListLine of(PlanLine line, LocalDate asOf) {
    Recommendation row = line.advice();
    Recommendation.Subject subject = row.subject();
    LocalDate date = line.date();
    Task.Frequency every = line.frequency();
    Double risk = row.outlook().failureProbability90d();
    return new ListLine(
        new Who(
            Labels.item(line.key()),
            line.key().assetId(),
            line.key().component(),
            Labels.name(subject.assetClass()),
            Labels.name(subject.site()),
            Links.item(line.key()),
            Links.group(AdviceFigures.group(row))),
        new Job(
            PlanWords.kind(line),
            PlanWords.work(line),
            date == null ? null : date.toString(),
            line.task() == null ? null : line.task().work().labourH()),
        new Figures(
            new Figure(
                PlanWords.date(line),
                date == null ? null : (double) ChronoUnit.DAYS.between(asOf, date)),
            new Figure(PlanWords.every(line), every == null ? null : every.everyH()),
            new Figure(PlanWords.today(line), line.todayH()),
            new Figure(Labels.chance(risk), risk),
            new Figure(Labels.money(line.savingPerYear()), line.savingPerYear())),
        PlanWords.flags(line),
        tags(line),
        row.verdict().reason());
  }

  private static List<String> tags(PlanLine line) {
    Recommendation row = line.advice();
    boolean unadvised = row.action() == null && row.verdict().status().isInService();
    return Stream.of(
            line.changes() ? CHANGED : "",
            line.stops() ? "work to stop" : "",
            unadvised ? "no advice" : "",
            unadvised || (row.action() != null && row.verdict().thinData()) ? DOUBTFUL : "",
            Labels.advice(row).toLowerCase(Locale.ROOT))
        .filter(tag -> !tag.isEmpty())
        .toList();
  }
}
