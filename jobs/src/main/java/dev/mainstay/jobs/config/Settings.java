package dev.mainstay.jobs.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A run's settings: the user's, over the defaults in {@code conf/defaults}. */
public final class Settings {
  private static final List<String> DEFAULT_FILES =
      List.of(
          "ingest",
          "fit",
          "cluster",
          "optimize",
          "systems",
          "plan",
          "publish",
          "report",
          "generate");

  // The keys under these are the user's own columns, codes and sites; their readers check them.
  private static final List<String> OPEN_SECTIONS =
      List.of(
          "input",
          "defaults",
          "clocks",
          "text.words",
          "plan.capacity_h_per_week",
          "plan.budget_per_year",
          "plan.replacement_budget_per_year",
          "plan.future_use");

  private final Config config;

  private Settings(Config config) {
    this.config = config;
  }

  public static Settings defaults() {
    return of(ConfigFactory.empty());
  }

  /** Lays the user's settings over the defaults, refusing any key that is not known. */
  public static Settings of(Config user) {
    Config defaults = ConfigFactory.empty();
    for (String file : DEFAULT_FILES) {
      defaults = defaults.withFallback(defaultsIn(file));
    }
    Set<String> known = keys(defaults);
    Config resolved = user.resolve();
    for (String key : keys(resolved)) {
      if (!known.contains(key)
          && OPEN_SECTIONS.stream().noneMatch(open -> (key + ".").startsWith(open + "."))) {
        throw UserError.invalid(
            "Unknown setting " + key + ". Did you mean " + Spelling.nearest(key, known) + "?");
      }
    }
    return new Settings(resolved.withFallback(defaults));
  }

  private static Config defaultsIn(String file) {
    return ConfigFactory.parseResources(
        Settings.class, "/mainstay/conf/defaults/" + file + ".conf");
  }

  /** Returns the keys that one of the files in {@code conf/defaults} declares. */
  public static Set<String> keysIn(String file) {
    return keys(defaultsIn(file));
  }

  private static Set<String> keys(Config config) {
    return config.entrySet().stream().map(entry -> entry.getKey()).collect(Collectors.toSet());
  }

  public Config config() {
    return config;
  }

  public double number(String key, double least, double most) {
    double value = read(key, config::getDouble, "a number");
    if (!(value >= least && value <= most)) {
      throw wrong(key, "between " + plain(least) + " and " + plain(most));
    }
    return value;
  }

  public int integer(String key, int least, int most) {
    double value = number(key, least, most);
    if (value != Math.rint(value)) {
      throw wrong(key, "a whole number");
    }
    return (int) value;
  }

  public long wholeNumber(String key) {
    return read(key, config::getLong, "a whole number");
  }

  /** Returns a list of texts, each once. One text may list them with commas. */
  public List<String> list(String key) {
    return list(config, key);
  }

  /** As {@link #list(String)}, for a key of any section. */
  public static List<String> list(Config section, String key) {
    Object given = section.getIsNull(key) ? "" : section.getAnyRef(key);
    Stream<?> texts =
        given instanceof List<?> list
            ? list.stream()
            : Stream.of(StringUtils.split(given.toString(), ','));
    return texts.map(text -> String.valueOf(text).strip()).distinct().toList();
  }

  public boolean flag(String key) {
    return read(key, config::getBoolean, "true or false");
  }

  public String text(String key) {
    return read(key, config::getString, "text");
  }

  /** Returns the constant whose name the setting gives, in any letter case. */
  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> constant.name().equalsIgnoreCase(text(key)))
        .findFirst()
        .orElseThrow(() -> wrong(key, "one of " + constants.toString().toLowerCase(Locale.ROOT)));
  }

  private <V> V read(String key, Function<String, V> getter, String expected) {
    try {
      return getter.apply(key);
    } catch (ConfigException.WrongType | ConfigException.Null e) {
      throw wrong(key, expected);
    }
  }

  private UserError wrong(String key, String expected) {
    String given = config.getIsNull(key) ? "null" : String.valueOf(config.getAnyRef(key));
    return UserError.invalid("Setting " + key + " must be " + expected + ", but is " + given + ".");
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
