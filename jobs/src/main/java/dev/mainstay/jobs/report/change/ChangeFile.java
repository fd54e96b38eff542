package dev.mainstay.jobs.report.change;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.plan.Every;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.task.PlanEntry;
import dev.mainstay.jobs.report.page.Labels;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The changed intervals in one system's own fields and units, a row for each plan, for a person to
 * review and load.
 */
public enum ChangeFile {
  /**
   * The cycle of a single-cycle plan, in the fields of table MMPT and the units of an English
   * logon.
   */
  SAP("changes_sap.csv", "WARPL,ZYKL1,ZEIEH,OLD_ZYKL1,OLD_ZEIEH") {
    @Override
    boolean isOnePlan(PlanEntry one, PlanEntry other) {
      return one.planId().equals(other.planId());
    }

    @Override
    List<String> cells(PlanChange change) {
      Every every = whole(change.every(), SAP_UNITS);
      Every old = whole(change.old(), SAP_UNITS);
      return List.of(
          text(change.first().planId()), amount(every), unit(every), amount(old), unit(old));
    }

    @Override
    String note(PlanChange change) {
      Every every = whole(change.every(), SAP_UNITS);
      String german = every == null ? null : IN_GERMAN.get(unit(every));
      return Labels.joined(
          " ",
          change.note(),
          every != null && unit(every).isEmpty() ? "Take ZEIEH from that counter." : "",
          german == null ? "" : "In a German logon the unit is " + german + ".");
    }

    // SAP has no standard key for strokes or operations, and takes at most three letters.
    private String unit(@Nullable Every every) {
      return every == null
          ? ""
          : switch (every.unit()) {
            case "day" -> "DAY";
            case "week" -> "WK";
            case "month" -> "MON";
            case "year" -> "YR";
            case "mile", "miles" -> "MI";
            case "kilometres", "kilometers" -> "KM";
            default -> every.unit().length() <= 3 ? every.unit().toUpperCase(Locale.ROOT) : "";
          };
    }
  },

  /**
   * The frequency of a PM record, or of its PMMETER. A PM's number is unique only within its site.
   */
  MAXIMO(
      "changes_maximo.csv",
      "PMNUM,SITEID,FREQUENCY,FREQUNIT,NEXTDATE,PMMETER.FREQUENCY,OLD_FREQUENCY,OLD_UNIT") {
    @Override
    boolean isOnePlan(PlanEntry one, PlanEntry other) {
      return one.planId().equals(other.planId()) && Objects.equals(one.site(), other.site());
    }

    @Override
    List<String> cells(PlanChange change) {
      Every every = whole(change.every(), MAXIMO_UNITS);
      Every old = whole(change.old(), MAXIMO_UNITS);
      Every byTime = every != null && every.isCalendar() ? every : null;
      return List.of(
          text(change.first().planId()),
          text(change.first().site()),
          amount(byTime),
          unit(byTime),
          byTime == null ? "" : Objects.toString(change.next(), ""),
          byTime == null ? amount(every) : "",
          amount(old),
          unit(old));
    }

    private String unit(@Nullable Every every) {
      return every == null
          ? ""
          : every.unit().toUpperCase(Locale.ROOT) + (every.isCalendar() ? "S" : "");
    }
  };

  private static final String FOR_REVIEW = ",ACTION,ASSET,COMPONENT,ITEMS,NOTE";
  private static final Map<String, String> IN_GERMAN =
      Map.of("DAY", "TAG", "WK", "WCH", "YR", "JHR");
  // The plan's own lengths, in hours.
  private static final Map<String, Double> HOURS =
      Map.of("day", 24.0, "week", 168.0, "month", 730.0, "year", 8760.0);
  // Each unit with the hours that it may stand for, best first. SAP's month is 30 days.
  private static final List<Every> SAP_UNITS =
      List.of(new Every(720, "month"), new Every(730, "month"), new Every(168, "week"));
  private static final List<Every> MAXIMO_UNITS = SAP_UNITS.subList(1, SAP_UNITS.size());
  // An old interval has been rounded to five digits.
  private static final double ROUNDING = 1e-4;
  private static final String END = "\r\n";
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\\t\\r]");

  private static final Comparator<PlanEntry> ORDER =
      Comparator.comparing(PlanEntry::planId)
          .thenComparing(PlanEntry::site, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(entry -> entry.key().assetId())
          .thenComparing(entry -> entry.key().component());

  private final String fileName;
  private final String fields;

  ChangeFile(String fileName, String fields) {
    this.fileName = fileName;
    this.fields = fields;
  }

  abstract boolean isOnePlan(PlanEntry one, PlanEntry other);

  abstract List<String> cells(PlanChange change);

  String note(PlanChange change) {
    return change.note();
  }

  public String fileName() {
    return fileName;
  }

  /** Compares by plan, then by site, so that the items of one plan stand together. */
  public static int compare(PlanEntry one, PlanEntry other) {
    return ORDER.compare(one, other);
  }

  /** Takes the entries in the order of {@link #compare}. */
  public void write(Iterator<PlanEntry> entries, OutputStream out) throws IOException {
    Writer csv = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    csv.write(fields + FOR_REVIEW + END);
    PlanChange open = null;
    while (entries.hasNext()) {
      PlanEntry entry = entries.next();
      if (open != null && isOnePlan(open.first(), entry)) {
        open = open.plus(entry);
      } else {
        csv.write(line(open));
        open = PlanChange.of(entry);
      }
    }
    csv.write(line(open));
    csv.flush();
  }

  private String line(@Nullable PlanChange change) {
    if (change == null || !change.changed()) {
      return "";
    }
    List<String> cells = new ArrayList<>(cells(change));
    ItemKey item = change.first().key();
    cells.addAll(
        List.of(
            change.action(),
            text(item.assetId()),
            text(item.component()),
            Long.toString(change.items()),
            text(note(change))));
    return String.join(",", cells) + END;
  }

  /** Returns a calendar interval as a whole number of some unit, as both systems want it. */
  static @Nullable Every whole(@Nullable Every every, List<Every> units) {
    if (every == null || !every.isCalendar() || isWhole(every.amount())) {
      return every;
    }
    double hours = every.amount() * requireNonNull(HOURS.get(every.unit()));
    return units.stream()
        .filter(unit -> isWhole(hours / unit.amount()))
        .findFirst()
        .map(unit -> new Every(Math.rint(hours / unit.amount()), unit.unit()))
        .orElse(new Every(Math.max(1, Math.rint(hours / 24)), Every.DAY));
  }

  private static boolean isWhole(double amount) {
    return Math.abs(amount - Math.rint(amount)) <= ROUNDING * amount;
  }

  static String amount(@Nullable Every every) {
    return every == null ? "" : every.plainAmount();
  }

  /** Quotes text, with an apostrophe before any that a spreadsheet would take for a formula. */
  static String text(@Nullable String text) {
    return text == null || text.isEmpty()
        ? ""
        : (FORMULA.matcher(text).lookingAt() ? "\"'" : "\"") + text.replace("\"", "\"\"") + "\"";
  }
}
