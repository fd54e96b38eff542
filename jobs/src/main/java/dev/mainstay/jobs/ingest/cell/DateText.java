package dev.mainstay.jobs.ingest.cell;

import dev.mainstay.core.history.PlantTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the spelling of a date apart, from left to right, without deciding what the parts mean. */
final class DateText {
  private static final List<String> MONTHS =
      List.of(
          " january janvier januar enero gennaio janeiro januari ",
          " february fevrier februar febrero febbraio fevereiro februari ",
          " march mars marz mrz marzo marco maart mrt ",
          " april avril abril aprile ",
          " may mai mayo maggio maio mei ",
          " june juin juni junio giugno junho ",
          " july juillet juli julio luglio julho ",
          " august aout agosto augustus ",
          " september septembre septiembre settembre setembro ",
          " october octobre oktober octubre ottobre outubro ",
          " november novembre noviembre novembro ",
          " december decembre dezember diciembre dicembre dezembro ");
  private static final String WEEKDAYS =
      " monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche ";
  private static final Set<String> ORDINALS = Set.of("st", "nd", "rd", "th", "er");

  private final String text;
  private final int[] parts = new int[3];
  private final int[] digits = new int[3];
  private int at;
  private @Nullable ZoneId zone;

  DateText(String cell) {
    this.text = Words.narrow(cell);
  }

  int part(int index) {
    return parts[index];
  }

  int digits(int index) {
    return digits[index];
  }

  boolean isMonthName(int index) {
    return digits[index] == 0;
  }

  boolean isOneNumber() {
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Words.isDigit(c) && ((c != '.' && c != ',') || ++marks > 1)) {
        return false;
      }
    }
    return true;
  }

  /** Reads the three parts of the date, and returns whether they were there. */
  boolean readDate() {
    int found = 0;
    while (found < 3) {
      skip(found == 0 ? " ,." : " ,./-年月");
      int from = at;
      if (Words.isDigit(peek())) {
        parts[found] = number();
        digits[found++] = at - from;
        continue;
      }
      String word = word();
      int month = month(word);
      if (month > 0 && found < 2) {
        parts[found++] = month;
      } else if (!ORDINALS.contains(word) && !(found == 0 && begins(WEEKDAYS, word))) {
        return false;
      }
    }
    return true;
  }

  /** Reads the rest as seconds since midnight: 0 if there is no rest, negative if unreadable. */
  long timeOfDay() {
    skip(" ,T-_日");
    if (endsHere()) {
      return 0;
    }
    int hour = number();
    boolean hasMinutes = take(":.h") && Words.isDigit(peek());
    int minute = hasMinutes ? number() : 0;
    int second = take(":.") ? number() : 0;
    if (take(".,")) {
      skip("0123456789");
    }
    skip(" ");
    boolean afternoon = "pP".indexOf(peek()) >= 0;
    if (takeHalfOfDay()) {
      boolean sound = hour >= 0 && hour <= 12 && endsHere();
      return sound ? seconds(hour % 12 + (afternoon ? 12 : 0), minute, second) : -1;
    }
    return hasMinutes && endsHere() ? seconds(hour, minute, second) : -1;
  }

  /** Returns the zone that followed the time of day, if any. */
  @Nullable ZoneId zone() {
    return zone;
  }

  static long seconds(long hour, long minute, long second) {
    long seconds = hour * 3600 + minute * 60 + second;
    boolean sound = hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 60;
    return sound && seconds <= PlantTime.DAY ? seconds : -1;
  }

  private boolean takeHalfOfDay() {
    int from = at;
    if (take("aApP")) {
      skip(". ");
      if (take("mM") && !Character.isLetter(peek())) {
        skip(". ");
        return true;
      }
    }
    at = from;
    return false;
  }

  /** Returns whether nothing is left but a zone. */
  private boolean endsHere() {
    zone = at == text.length() || Words.isDigit(peek()) ? null : Zones.of(text.substring(at));
    return at == text.length() || zone != null;
  }

  private static int month(String word) {
    int found = 0;
    for (int month = 1; month <= 12; month++) {
      if (begins(MONTHS.get(month - 1), word)) {
        found = found == 0 ? month : -1;
      }
    }
    return found;
  }

  private static boolean begins(String names, String word) {
    return word.length() >= 3 && names.contains(" " + word);
  }

  private String word() {
    int from = at;
    while (Character.isLetter(peek())) {
      at++;
    }
    return Words.key(text.substring(from, at));
  }

  /** Returns the next digits as a number, or -1 if there are none or more than four. */
  private int number() {
    int from = at;
    int value = 0;
    while (Words.isDigit(peek())) {
      value = value * 10 + (text.charAt(at++) - '0');
    }
    return at == from || at - from > 4 ? -1 : value;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean take(String characters) {
    boolean found = characters.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private void skip(String characters) {
    while (characters.indexOf(peek()) >= 0) {
      at++;
    }
  }
}
