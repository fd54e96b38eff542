package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.table.Schema;
import dev.mainstay.jobs.table.codec.Names;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A column of an input table, and what it may hold.
 *
 * @param values the words that it may hold; empty if any text will do
 * @param dispensable whether its row is still used when this cell cannot be read
 */
public record Field(Schema.Column column, Range range, List<String> values, boolean dispensable)
    implements Serializable {

  /** The numbers that a column may hold. */
  public enum Range {
    ANY("a number"),
    POSITIVE("above 0"),
    NON_NEGATIVE("0 or more"),
    FRACTION("from 0 to 1"),
    BELOW_ONE("from 0 to below 1");

    private final String phrase;

    Range(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }

    boolean holds(double number) {
      return switch (this) {
        case ANY -> true;
        case POSITIVE -> number > 0;
        case NON_NEGATIVE -> number >= 0;
        case FRACTION -> number >= 0 && number <= 1;
        case BELOW_ONE -> number >= 0 && number < 1;
      };
    }
  }

  static Field of(Config entry) {
    Config full =
        entry.withFallback(
            ConfigFactory.parseMap(
                Map.of(
                    "unit",
                    "",
                    "required",
                    false,
                    "range",
                    "any",
                    "values",
                    List.of(),
                    "dispensable",
                    false)));
    return new Field(
        new Schema.Column(
            full.getString("name"),
            Schema.Type.valueOf(full.getString("type").toUpperCase(Locale.ROOT)),
            full.getString("unit"),
            full.getBoolean("required"),
            full.getString("meaning")),
        Range.valueOf(full.getString("range").toUpperCase(Locale.ROOT)),
        values(full),
        full.getBoolean("dispensable"));
  }

  // A column may take its words from an enum of core, so that a new constant needs no line here.
  private static List<String> values(Config entry) {
    if (!entry.hasPath("values_of")) {
      return List.copyOf(entry.getStringList("values"));
    }
    try {
      return Stream.of(Class.forName(entry.getString("values_of")).getEnumConstants())
          .map(constant -> Names.of((Enum<?>) constant))
          .toList();
    } catch (ClassNotFoundException e) {
      throw new LinkageError("a schema names a class that is gone", e);
    }
  }

  public String name() {
    return column.name();
  }

  public Schema.Type type() {
    return column.type();
  }

  public boolean isTime() {
    return type() == Schema.Type.TIMESTAMP;
  }

  public boolean isNumber() {
    return type() == Schema.Type.NUMBER || type() == Schema.Type.INTEGER;
  }

  public boolean isHours() {
    return column.unit().equals("h");
  }

  boolean isOnClock() {
    return column.unit().startsWith("clock");
  }

  boolean isPerHour() {
    return column.unit().endsWith("/h");
  }

  boolean isMoney() {
    return column.unit().startsWith("money");
  }

  boolean isOrderNumber() {
    return name().endsWith("order_id");
  }

  boolean isShare() {
    return column.unit().equals("share");
  }

  /** Returns the name of the column that may hold the same on a class's clock; or else its own. */
  String onClock() {
    return name().replaceFirst("_h$", "_clock");
  }
}
