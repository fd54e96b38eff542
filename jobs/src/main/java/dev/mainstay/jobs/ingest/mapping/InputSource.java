package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.mainstay.core.law.Factor;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.Spelling;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.file.FileOptions;
import dev.mainstay.jobs.ingest.file.Quoting;
import dev.mainstay.jobs.item.FactorColumns;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One entry under {@code input} in the settings: where some rows of a table come from, and how to
 * read them. Every key is checked when it is made.
 *
 * @param key how messages name it, such as {@code input.work_orders}
 * @param factors the further columns to read, where it has them
 * @param clockUnits what the clocks of the classes count
 */
public record InputSource(
    InputTable table, String key, Config config, List<Factor> factors, Set<String> clockUnits) {
  /** The keys that a source may have. */
  public static final List<String> KEYS =
      List.of(
          "path",
          "columns",
          "values",
          "constants",
          "units",
          "conversions",
          "components",
          "signals",
          "keep",
          "drop",
          "preset",
          "date_order",
          "swapped_dates",
          "time_zone",
          "decimal",
          "encoding",
          "delimiter",
          "quotes",
          "header_row",
          "layout",
          "sheet",
          "table",
          "query",
          "user",
          "password_env",
          "driver");

  /** What the check command writes for a setting that is still to be filled in. It sets nothing. */
  public static final String UNDECIDED = "?";

  private static final List<String> BY_COLUMN = List.of("columns", "values", "constants", "units");

  public InputSource(InputTable table, String key, Config config) {
    this(table, key, config, List.of(), Set.of());
  }

  /** Returns every table's sources. A table that the settings leave out has one with no keys. */
  public static List<InputSource> all(Settings settings) {
    ConfigObject input = section(settings.config().root(), "input", "input");
    List<String> tables = Stream.of(InputTable.values()).map(InputTable::label).toList();
    requireKnown(input, "input", tables);
    Set<String> clockUnits = clockUnits(settings);
    List<InputSource> sources = new ArrayList<>();
    for (InputTable table : InputTable.values()) {
      if (table == InputTable.CORRECTIONS && !settings.flag("text.read")) {
        continue;
      }
      String key = "input." + table.label();
      List<Factor> factors =
          FactorBindings.TABLES.contains(table) ? FactorColumns.asked(settings) : List.of();
      ConfigValue given = input.getOrDefault(table.label(), ConfigFactory.empty().root());
      if (given instanceof ConfigList list) {
        for (int i = 0; i < list.size(); i++) {
          sources.add(of(table, key + "[" + (i + 1) + "]", list.get(i), factors, clockUnits));
        }
      } else {
        sources.add(of(table, key, given, factors, clockUnits));
      }
    }
    return sources;
  }

  // A clock that is set wrongly is reported where the clocks are read.
  private static Set<String> clockUnits(Settings settings) {
    Set<String> units = new TreeSet<>();
    if (settings.config().root().get("clocks") instanceof ConfigObject clocks) {
      for (ConfigValue clock : clocks.values()) {
        if (clock instanceof ConfigObject keys
            && keys.unwrapped().get("unit") instanceof String unit) {
          units.add(Conversions.name(unit));
        }
      }
    }
    return units;
  }

  private static InputSource of(
      InputTable table,
      String key,
      ConfigValue given,
      List<Factor> factors,
      Set<String> clockUnits) {
    InputSource source =
        new InputSource(
            table,
            key,
            given instanceof ConfigObject keys ? keys.toConfig() : given.atKey("path"),
            factors,
            clockUnits);
    if (source.config.root().containsKey("password")) {
      throw source.wrong(
          "password",
          "is refused, since settings are copied and shown. Name the environment variable that holds it in password_env");
    }
    requireKnown(source.config.root(), key, KEYS);
    BY_COLUMN.forEach(
        name -> requireKnown(source.section(name), key + "." + name, table.columnNames()));
    return source;
  }

  static void requireKnown(ConfigObject section, String prefix, List<String> known) {
    for (String name : new TreeSet<>(section.keySet())) {
      if (!known.contains(name)) {
        throw UserError.invalid(
            "Unknown setting %s.%s. Did you mean %s.%s?%s"
                .formatted(prefix, name, prefix, Spelling.nearest(name, known), kin(name, known)));
      }
    }
  }

  // A wrong word, such as cost_failure, is nearest to another wrong word.
  private static String kin(String name, List<String> known) {
    String family = StringUtils.substringBefore(name, "_") + "_";
    List<String> kin = known.stream().filter(each -> each.startsWith(family)).toList();
    return kin.size() < 3 ? "" : " There are " + String.join(", ", kin) + ".";
  }

  static ConfigObject section(ConfigObject parent, String name, String label) {
    if (parent.getOrDefault(name, ConfigFactory.empty().root()) instanceof ConfigObject section) {
      return section;
    }
    throw UserError.invalid(
        "Setting " + label + " must be a section in braces: " + name + " { ... }.");
  }

  /** Returns this source with one more key. */
  public InputSource with(String path, Object value) {
    return new InputSource(
        table,
        key,
        config.withValue(path, ConfigValueFactory.fromAnyRef(value)),
        factors,
        clockUnits);
  }

  ConfigObject section(String name) {
    return section(config.root(), name, key + "." + name);
  }

  /** Returns the value at a path such as {@code units.time_h} as text; null if it is not set. */
  public @Nullable String text(String path) {
    try {
      String text = config.hasPath(path) ? config.getString(path) : UNDECIDED;
      return text.equals(UNDECIDED) ? null : text;
    } catch (ConfigException.WrongType e) {
      throw wrong(
          path,
          path.startsWith("columns.")
              ? "must be text: \"A | B\" takes the first that is filled, and \"A + B\" adds or joins them"
              : "must be a single value");
    }
  }

  /** Returns which of some words a key holds; null if it is not set. */
  @Nullable String choice(String path, List<String> words) {
    String given = text(path);
    if (given != null && !words.contains(given.toLowerCase(Locale.ROOT))) {
      throw wrong(path, "must be one of " + String.join(", ", words) + ", but is " + given);
    }
    return given == null ? null : given.toLowerCase(Locale.ROOT);
  }

  @Nullable DateOrder dateOrder() {
    String given = choice("date_order", List.of("dmy", "mdy", "ymd"));
    return given == null ? null : DateOrder.valueOf(given.toUpperCase(Locale.ROOT));
  }

  /** Returns true or false, or null if it is to be found out. */
  @Nullable String swappedDates() {
    return choice("swapped_dates", List.of("true", "false"));
  }

  @Nullable ZoneId timeZone() {
    String given = text("time_zone");
    try {
      return given == null ? null : ZoneId.of(given);
    } catch (DateTimeException e) {
      throw wrong("time_zone", "must name a zone such as Europe/Oslo, but is " + given);
    }
  }

  @Nullable DecimalMark decimalMark() {
    String given = choice("decimal", List.of("point", "comma"));
    return given == null ? null : DecimalMark.valueOf(given.toUpperCase(Locale.ROOT));
  }

  public FileOptions hints() {
    String encoding = text("encoding");
    if (encoding != null && !isEncoding(encoding)) {
      throw wrong("encoding", "must name an encoding such as windows-1251, but is " + encoding);
    }
    String delimiter = text("delimiter");
    delimiter = "tab".equals(delimiter) ? "\t" : delimiter;
    if (delimiter != null
        && (delimiter.length() != 1
            || delimiter.charAt(0) > '~'
            || " \"\r\n".contains(delimiter))) {
      throw wrong("delimiter", "must be one character in quotes, such as \";\", or the word tab");
    }
    String quotes = choice("quotes", List.of("auto", "always", "never"));
    String row = text("header_row");
    if (row != null && !row.matches("[1-9][0-9]{0,8}")) {
      throw wrong("header_row", "must be a row number from 1, but is " + row);
    }
    return new FileOptions(
        ColumnMapping.knownHeaders(this),
        encoding,
        delimiter == null ? null : delimiter.charAt(0),
        Quoting.valueOf(Objects.requireNonNullElse(quotes, "auto").toUpperCase(Locale.ROOT)),
        row == null ? null : Integer.valueOf(row),
        text("sheet"));
  }

  private static boolean isEncoding(String name) {
    return name.matches("\\w[\\w.:+-]*") && Charset.isSupported(name);
  }

  UserError wrong(String path, String fault) {
    return UserError.invalid("Setting " + key + "." + path + " " + fault + ".");
  }
}
