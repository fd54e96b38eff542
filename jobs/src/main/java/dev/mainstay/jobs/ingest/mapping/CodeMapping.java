package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.table.Schema;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/**
 * What the words and codes in a column mean: first as the settings say, then as plain words, and
 * last as the settings' {@code "*"} says.
 *
 * @param key the setting that maps this column's values
 */
record CodeMapping(
    String key, Map<String, String> mapped, Map<String, String> plain, StatusTokens tokens)
    implements Serializable {

  private static final Map<String, String> BOOLEANS = new HashMap<>();

  static {
    // F and T are missing on purpose: in life data F stands for failed as often as for false.
    Stream.of("true", "yes", "y", "1", "x", "oui", "vrai", "ja", "wahr")
        .forEach(word -> BOOLEANS.put(word, "true"));
    Stream.of("false", "no", "n", "0", "non", "faux", "nein", "falsch")
        .forEach(word -> BOOLEANS.put(word, "false"));
  }

  static CodeMapping of(InputSource source, Field field) {
    // A signal is named by its header, which may hold any character.
    String path = ConfigUtil.joinPath("values", field.name());
    Map<String, String> plain = new HashMap<>(Preset.PLAIN.words(path));

    List<String> allowed = allowed(field);
    allowed.forEach(word -> plain.put(Words.key(word), word));
    if (field.type() == Schema.Type.BOOLEAN) {
      plain.putAll(BOOLEANS);
    }
    Map<String, String> mapped = new HashMap<>();
    ConfigObject given =
        InputSource.section(source.section("values"), field.name(), source.key() + "." + path);
    for (Map.Entry<String, ConfigValue> entry : given.entrySet()) {
      Object value = entry.getValue().unwrapped();
      if (value instanceof Map || value instanceof List) {
        throw source.wrong(
            path + "." + entry.getKey(),
            "must be a single value. Put a code that has dots in quotes");
      }
      String meaning = Objects.toString(value, "");
      if (meaning.equals(InputSource.UNDECIDED)) {
        continue;
      } else if (!allowed.isEmpty()) {
        meaning = plain.get(Words.key(meaning));
        if (meaning == null) {
          throw source.wrong(
              path + "." + entry.getKey(),
              "must be one of " + String.join(", ", allowed) + ", but is " + value);
        }
      }
      mapped.put(code(entry.getKey()), meaning);
    }
    return new CodeMapping(
        source.key() + "." + path,
        mapped,
        plain,
        isStatus(field) ? StatusTokens.known() : StatusTokens.NONE);
  }

  static List<String> allowed(Field field) {
    if (field.type() == Schema.Type.BOOLEAN) {
      return List.of("true", "false");
    }
    return isStatus(field) ? StatusTokens.STATUSES : field.values();
  }

  static boolean isStatus(Field field) {
    return field.name().equals("status");
  }

  /** Returns what a cell means, or null if nothing says. */
  @Nullable String meaning(String cell) {
    String code = code(cell);
    String meaning = mapped.get(code);
    if (meaning == null && !plain.isEmpty() && !code.startsWith("-")) {
      meaning = plain.get(Words.key(code));
    }
    if (meaning == null && !tokens.meanings().isEmpty()) {
      meaning = tokens.meaning(cell, this::mapped);
    }
    return meaning != null ? meaning : mapped.get("*");
  }

  /** Returns whether a status has SAP's deletion flag, and no token that settles what it means. */
  boolean restsOnDeletionFlag(String cell) {
    return !tokens.signs().isEmpty()
        && mapped(cell) == null
        && tokens.restsOnFlag(cell, this::mapped);
  }

  /** Returns a word for yes or no as that; null for any other. */
  static @Nullable Boolean flag(String cell) {
    String meaning = BOOLEANS.get(code(cell));
    return meaning == null ? null : Boolean.valueOf(meaning);
  }

  private @Nullable String mapped(String cell) {
    return mapped.get(code(cell));
  }

  // A spreadsheet turns the code 1 into 1.0, or into 1,0.
  private static String code(String cell) {
    String code = cell.strip().toLowerCase(Locale.ROOT);
    String whole = Strings.CS.removeEnd(Strings.CS.removeEnd(code, ".0"), ",0");
    return StringUtils.isNumeric(Strings.CS.removeStart(whole, "-")) ? whole : code;
  }
}
