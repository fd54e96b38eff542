package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.law.Factor;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.row.FileIndex;
import dev.mainstay.jobs.ingest.row.RowIssue;
import dev.mainstay.jobs.ingest.text.PlantText;
import dev.mainstay.jobs.item.FactorColumns;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every asset in a run.
 *
 * @param firstOrder the start of the input's first order; null if it has none
 * @param text null unless descriptions are read
 */
public record HistoryRules(
    long asOf,
    boolean asOfGiven,
    @Nullable Long firstOrder,
    Choices choices,
    FileIndex fileIndex,
    RecordHabits habits,
    @Nullable PlantText text)
    implements Serializable {

  /**
   * The {@code history} and {@code clocks} settings.
   *
   * @param followUpWithinH null if it is to be learnt
   */
  public record Choices(
      double mergeWithinH,
      boolean originalParts,
      @Nullable Long recordsFrom,
      boolean findRecordPeriod,
      @Nullable Double followUpWithinH,
      boolean presumeRetired,
      Overhauls.WholeRenews wholeRenews,
      List<Factor> factors,
      AssetsOfNumber.SiteInKey siteInKey,
      Clocks clocks)
      implements Serializable {
    public static Choices of(Settings settings) {
      return new Choices(
          settings.number("history.merge_within_h", 0, 8760),
          settings.flag("history.original_parts"),
          date(settings, "history.records_from"),
          settings.flag("history.find_record_period"),
          settings.text("history.follow_up_within_h").equals("auto")
              ? null
              : settings.number("history.follow_up_within_h", 0, 8760),
          settings.flag("history.presume_retired"),
          settings.choice("history.whole_renews_components", Overhauls.WholeRenews.class),
          FactorColumns.asked(settings),
          settings.choice("history.site_in_key", AssetsOfNumber.SiteInKey.class),
          Clocks.of(settings));
    }

    public boolean findsRoutineWholeWork() {
      return wholeRenews == Overhauls.WholeRenews.AUTO;
    }

    private static @Nullable Long date(Settings settings, String key) {
      String text = settings.text(key);
      try {
        return text.isEmpty() ? null : PlantTime.of(LocalDate.parse(text));
      } catch (DateTimeParseException e) {
        throw UserError.invalid(
            "The setting "
                + key
                + " is "
                + Words.quote(text)
                + ". Write a date such as 2019-07-01.");
      }
    }
  }

  public HistoryRules with(long closed, RecordHabits learnt) {
    return new HistoryRules(closed, asOfGiven, firstOrder, choices, fileIndex, learnt, text);
  }

  public HistoryRules with(PlantText learnt) {
    return new HistoryRules(asOf, asOfGiven, firstOrder, choices, fileIndex, habits, learnt);
  }

  boolean hasRegister() {
    return fileIndex.files().stream().anyMatch(file -> file.table() == InputTable.ASSETS);
  }

  RowIssue tooLate(long rowId) {
    return RowIssue.leftOut(
        rowId,
        "after_as_of",
        "Observation closed at 00:00 of "
            + PlantTime.date(asOf)
            + ", and the row is not before that.");
  }

  boolean isOrder(long rowId) {
    return fileIndex.file(rowId).table() == InputTable.WORK_ORDERS;
  }
}
