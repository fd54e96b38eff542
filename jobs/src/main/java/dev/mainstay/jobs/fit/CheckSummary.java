package dev.mainstay.jobs.fit;

import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.spark.Records;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The peer groups' checks in all. It holds a bounded number of them.
 *
 * @param notable the failed checks first, then the changed rates, then the rest; the largest of
 *     each first
 */
public record CheckSummary(
    long held, long nearMisses, long failed, long changed, List<ForecastCheck> notable) {
  private static final int MOST_KEPT = 30;
  private static final Comparator<ForecastCheck> ORDER =
      Comparator.comparing((ForecastCheck check) -> !check.verdict().isFailure())
          .thenComparing(check -> check.change() == null)
          .thenComparingLong(
              check -> check.comparison() == null ? 1 : -check.comparison().observed())
          .thenComparing(CheckSummary::name);

  public static CheckSummary of(Records<ForecastCheck> checks) {
    Records<CheckSummary> parts =
        Records.of(
            checks.spark(),
            CheckSummary.class,
            checks
                .rdd()
                .mapPartitions(
                    part ->
                        List.of(
                                total(
                                    StreamSupport.stream(
                                            Spliterators.spliteratorUnknownSize(part, 0), false)
                                        .map(CheckSummary::ofOne)))
                            .iterator()));
    return total(parts.collect().stream());
  }

  private static CheckSummary ofOne(ForecastCheck check) {
    return new CheckSummary(
        check.verdict() == ForecastCheck.Verdict.HOLDS ? 1 : 0,
        check.verdict() == ForecastCheck.Verdict.NEAR_MISS ? 1 : 0,
        check.verdict().isFailure() ? 1 : 0,
        check.change() == null ? 0 : 1,
        check.comparison() == null && check.change() == null ? List.of() : List.of(check));
  }

  private static CheckSummary total(Stream<CheckSummary> parts) {
    return parts.reduce(
        new CheckSummary(0, 0, 0, 0, List.of()),
        (one, other) ->
            new CheckSummary(
                one.held + other.held,
                one.nearMisses + other.nearMisses,
                one.failed + other.failed,
                one.changed + other.changed,
                Stream.concat(one.notable.stream(), other.notable.stream())
                    .sorted(ORDER)
                    .limit(MOST_KEPT)
                    .toList()));
  }

  public long checked() {
    return held + nearMisses + failed;
  }

  /** Returns a sentence on the failed checks and one on the changed rates, where there are any. */
  public List<String> warnings() {
    List<String> sentences = new ArrayList<>();
    if (failed > 0) {
      ForecastCheck first = notable.get(0);
      sentences.add(
          "The forecast failed its check in %s of %s. For %s, %s. See forecast_checks."
              .formatted(
                  Long.toString(failed),
                  Words.count(checked(), "checked peer group"),
                  Words.quote(name(first)),
                  first.findings().get(0)));
    }
    if (changed > 0) {
      String example =
          notable.stream()
              .filter(check -> check.change() != null)
              .findFirst()
              .map(
                  check ->
                      " For "
                          + Words.quote(name(check))
                          + ", "
                          + check.findings().get(check.findings().size() - 1)
                          + ".")
              .orElse("");
      sentences.add(
          "The failure rate changed by the calendar in "
              + Words.count(changed, "peer group")
              + "."
              + example
              + " To use the whole history alike, set fit.follow_rate_changes = false.");
    }
    return sentences;
  }

  private static String name(ForecastCheck check) {
    String owner = check.assetClass() == null ? check.assetId() : check.assetClass();
    return owner + (check.component().equals(ItemKey.WHOLE) ? "" : " / " + check.component());
  }
}
