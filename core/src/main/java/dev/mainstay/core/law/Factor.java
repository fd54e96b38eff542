package dev.mainstay.core.law;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column that may bear on how long items live, as a user names it: {@code maker}, {@code
 * log(length)}, {@code level(cage)} or {@code number(stage)}.
 */
public record Factor(String column, Kind kind) implements Serializable {
  private static final Pattern CALL = Pattern.compile("(?i)(log|level|number)\\s*\\((.+)\\)");

  /** How the column's cells are taken. */
  public enum Kind {
    /** As numbers if they are numbers and do not look like codes; else as levels. */
    AUTO,
    LEVEL,
    NUMBER,
    /** As the natural log of a number above 0. */
    LOG
  }

  public static Factor parse(String text) {
    Matcher call = CALL.matcher(text.strip());
    return call.matches()
        ? new Factor(call.group(2).strip(), Kind.valueOf(call.group(1).toUpperCase(Locale.ROOT)))
        : new Factor(text.strip(), Kind.AUTO);
  }

  /** Returns its name in tables, which shows a log. */
  public String name() {
    return kind == Kind.LOG ? "log(" + column + ")" : column;
  }
}
