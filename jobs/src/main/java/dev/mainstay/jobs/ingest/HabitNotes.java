package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.recordkeeping.Coverage;
import dev.mainstay.jobs.ingest.asset.HistoryRules;
import dev.mainstay.jobs.ingest.asset.RecordHabits;
import dev.mainstay.jobs.ingest.asset.RecordPeriod;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.item.ItemKey;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;

/** Says what was inferred of how the records are kept, and which setting overrules it. */
final class HabitNotes {
  private static final int MOST_NAMED = 3;
  private static final String OVERRULE_PERIOD =
      " If that is wrong, set history.find_record_period = false.";

  private HabitNotes() {}

  /** Takes the as-of date that the last row alone would give, or that the user gave. */
  static List<String> of(HistoryRules rules, long plainAsOf) {
    List<String> notes = new ArrayList<>();
    if (rules.asOf() < plainAsOf) {
      notes.add(
          "The records stop on %s, but for stray rows up to %s, so the as-of date is %s. If that is wrong, give --as-of."
              .formatted(
                  PlantTime.date(rules.asOf() - PlantTime.DAY),
                  PlantTime.date(plainAsOf - PlantTime.DAY),
                  PlantTime.date(rules.asOf())));
    }
    RecordHabits habits = rules.habits();
    RecordPeriod period = habits.period();
    if (!period.whole().equals(Coverage.ALWAYS)) {
      notes.add(
          "Hardly any orders were recorded "
              + spans(period.whole())
              + ", so that time does not count as running without failure."
              + OVERRULE_PERIOD);
    }
    addParts(notes, "class", period.byClass());
    addParts(notes, "site", period.bySite());
    addParts(notes, "source", period.bySource());
    if (!habits.followUpDays().isEmpty()) {
      IntSummaryStatistics days =
          habits.followUpDays().values().stream().mapToInt(Integer::intValue).summaryStatistics();
      List<String> groups =
          habits.followUpDays().keySet().stream().map(HabitNotes::group).sorted().toList();
      notes.add(
          "In %s, far more corrective orders come within %s%s of a failure than any life explains. They count as follow-ups of that failure, and are listed in rejects. To fix the window, or with 0 to keep them apart, set history.follow_up_within_h."
              .formatted(
                  some(groups),
                  days.getMin() == days.getMax() ? "" : days.getMin() + " to ",
                  Words.count(days.getMax(), "day")));
    }
    if (!habits.routineWholeWork().isEmpty()) {
      notes.add(
          "In %s, the preventive orders that name no component look like routine work, so they renew no component. If they are overhauls, map their code to overhaul."
              .formatted(
                  some(
                      habits.routineWholeWork().stream()
                          .map(name -> group(List.of(name, ItemKey.WHOLE)))
                          .sorted()
                          .toList())));
    }
    return notes;
  }

  private static void addParts(List<String> notes, String kind, Map<String, Coverage> parts) {
    if (!parts.isEmpty()) {
      List<String> each =
          parts.entrySet().stream()
              .map(part -> kind + " " + Words.quote(part.getKey()) + " " + spans(part.getValue()))
              .toList();
      notes.add(
          "Hardly any orders were recorded for "
              + some(each)
              + ". Unless another record covers that time, it does not count as running without failure."
              + OVERRULE_PERIOD);
    }
  }

  private static String spans(Coverage coverage) {
    return some(coverage.unrecorded().stream().map(HabitNotes::span).toList());
  }

  private static String span(TimeSpan span) {
    if (span.from() == Long.MIN_VALUE) {
      return "before " + PlantTime.date(span.until());
    }
    return span.until() == Long.MAX_VALUE
        ? "after " + PlantTime.date(span.from() - PlantTime.DAY)
        : "from "
            + PlantTime.date(span.from())
            + " to "
            + PlantTime.date(span.until() - PlantTime.DAY);
  }

  private static String group(List<String> key) {
    String assets = key.get(0).isEmpty() ? "assets with no class" : Words.quote(key.get(0));
    return key.get(1).equals(ItemKey.WHOLE) ? assets : Words.quote(key.get(1)) + " of " + assets;
  }

  private static String some(List<String> names) {
    int shown = names.size() <= MOST_NAMED ? names.size() - 1 : MOST_NAMED;
    return shown == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, shown))
            + " and "
            + (names.size() <= MOST_NAMED ? names.get(shown) : (names.size() - shown) + " more");
  }
}
