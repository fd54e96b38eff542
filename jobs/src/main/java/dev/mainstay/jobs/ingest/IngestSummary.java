package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.lake.TableVersion;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What ingest read, and what became of it.
 *
 * @param asOf the as-of date, as {@code 2025-01-31}
 * @param assumptions what was taken for granted, and what looks suspicious, as plain sentences
 * @param versions of the Delta and Iceberg tables that were read; null in a record from before
 *     there were any
 * @param newestOrder null if there is none, and in a record from before it was kept
 */
public record IngestSummary(
    String asOf,
    List<Source> sources,
    long items,
    List<String> assumptions,
    @Nullable List<TableVersion> versions,
    @Nullable NewestOrder newestOrder) {

  /** How the assumptions on codes that are not mapped begin. */
  static final String UNKNOWN_CODES = "Unknown codes in column";

  /**
   * One file or database table. Each row read was used, left out by rule, or rejected.
   *
   * @param leftOut cancelled, open or repeated orders and the like: sound rows that add nothing
   */
  public record Source(
      String table, String file, long read, long used, long leftOut, long rejected) {}

  public IngestSummary(String asOf, List<Source> sources, long items, List<String> assumptions) {
    this(asOf, sources, items, assumptions, List.of(), null);
  }

  IngestSummary with(List<TableVersion> read) {
    return new IngestSummary(asOf, sources, items, assumptions, read, newestOrder);
  }

  public LocalDate asOfDate() {
    return LocalDate.parse(asOf);
  }

  public long total(ToLongFunction<Source> count) {
    return sources.stream().mapToLong(count).sum();
  }

  /** Returns whether an assumption is the one on codes that are not mapped. */
  public static boolean isAboutCodes(String assumption) {
    return assumption.startsWith(UNKNOWN_CODES);
  }

  /** Returns a sentence for each table that lost more than {@code quality.max_rejected} allows. */
  public List<String> excessRejects(Settings settings) {
    double limit = settings.number("quality.max_rejected", 0, 1);
    List<String> sentences = new ArrayList<>();
    for (String table : sources.stream().map(Source::table).distinct().toList()) {
      long rejected = total(source -> source.table().equals(table) ? source.rejected() : 0);
      long read = total(source -> source.table().equals(table) ? source.read() : 0);
      if (rejected > 0 && (double) rejected / read > limit) {
        sentences.add(
            String.format(
                Locale.ROOT,
                "%,d of the %,d rows of %s were rejected (%.1f%%), above quality.max_rejected = %s.",
                rejected,
                read,
                table,
                100.0 * rejected / read,
                limit));
      }
    }
    return sentences;
  }

  /** Fails if any table lost a greater share of its rows than {@code quality.max_rejected}. */
  public void requireQuality(Settings settings) {
    List<String> excess = excessRejects(settings);
    if (!excess.isEmpty()) {
      throw UserError.tooManyRejects(
          String.join(" ", excess)
              + " The rejects table and the check command give the reason for each."
              + assumptions.stream()
                  .filter(IngestSummary::isAboutCodes)
                  .map(sentence -> "\n" + sentence)
                  .collect(Collectors.joining()));
    }
  }
}
