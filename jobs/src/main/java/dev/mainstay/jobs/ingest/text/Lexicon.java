package dev.mainstay.jobs.ingest.text;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.table.codec.Names;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.tools.stemmer.snowball.SnowballStemmer;
import org.apache.commons.lang3.StringUtils;

/**
 * The general words of one language.
 *
 * @param roles of words, and of phrases of up to three
 * @param headFirst whether a name's first word says what the thing is, as in French
 */
record Lexicon(
    Language language,
    boolean headFirst,
    Map<String, Role> roles,
    Map<String, String> abbreviations)
    implements Serializable {
  static final int LONGEST_PHRASE = 3;

  private static final String ABBREVIATIONS = "abbreviations";
  private static final String SETTING = "text.words";

  /** The {@code text.language} setting. */
  enum Language {
    AUTO,
    ENGLISH,
    FRENCH,
    GERMAN
  }

  /** What a word does in a description. Each is a list in the language's file. */
  enum Role {
    REPLACE,
    REPAIR,
    SERVICE,
    INSPECT,
    OTHER,
    SPARE,
    LEFT,
    RIGHT,
    FRONT,
    REAR,
    NUMBER,
    EVERY,
    SYMPTOMS,
    NEGATIONS,
    SEPARATORS,
    QUALITIES,
    FILLERS,
    MATERIALS,
    NAMES
  }

  /** Returns those of the languages that the settings allow, with the user's words added. */
  static List<Lexicon> allowed(Settings settings) {
    Language asked = settings.choice("text.language", Language.class);
    return Stream.of(Language.values())
        .filter(each -> each != Language.AUTO && (asked == Language.AUTO || asked == each))
        .map(each -> of(each, settings))
        .toList();
  }

  private static Lexicon of(Language language, Settings settings) {
    Config shipped =
        ConfigFactory.parseResources(
            Lexicon.class, "/mainstay/conf/words/" + Names.of(language) + ".conf");
    Lexicon lexicon =
        new Lexicon(
            language, shipped.getString("head").equals("first"), new HashMap<>(), new HashMap<>());
    lexicon.add(shipped.withoutPath("head"));
    try {
      lexicon.add(settings.config().getConfig(SETTING));
    } catch (ConfigException | IllegalArgumentException e) {
      throw UserError.invalid(
          "Setting "
              + SETTING
              + " must hold a section of abbreviations, or lists of words under these names: "
              + Stream.of(Role.values()).map(Names::of).collect(Collectors.joining(", "))
              + ".");
    }
    return lexicon;
  }

  private void add(Config words) {
    for (String key : new TreeSet<>(words.root().keySet())) {
      if (key.equals(ABBREVIATIONS)) {
        words
            .getObject(key)
            .forEach(
                (brief, full) ->
                    abbreviations.put(lower(brief), lower(String.valueOf(full.unwrapped()))));
      } else {
        Role role = Role.valueOf(key.toUpperCase(Locale.ROOT));
        words.getStringList(key).forEach(word -> roles.put(lower(word), role));
      }
    }
  }

  /** Returns whether a name is that of something which leaks or is topped up, and has no life. */
  boolean isMaterial(String name) {
    String[] words = StringUtils.split(name);
    return roles.get(words[headFirst ? 0 : words.length - 1]) == Role.MATERIALS;
  }

  /** Returns whether a word says what has happened to a thing, as "misaligned" does. */
  boolean isParticiple(String word) {
    return language == Language.ENGLISH
        && word.length() > 5
        && word.endsWith("ed")
        && !endsWith(word, "eed", "bed");
  }

  private static boolean endsWith(String word, String... endings) {
    return Stream.of(endings).anyMatch(word::endsWith);
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /**
   * Returns what gives the stem that a word's forms share, with or without accents. For one thread.
   */
  UnaryOperator<String> stemmer() {
    SnowballStemmer stemmer =
        new SnowballStemmer(SnowballStemmer.ALGORITHM.valueOf(language.name()));
    // In English an adjuster is a thing, and no form of "adjust".
    return word ->
        language == Language.ENGLISH && endsWith(word, "er", "ers", "or", "ors", "ant", "ants")
            ? (word.endsWith("s") ? StringUtils.chop(word) : word)
            : StringUtils.stripAccents(stemmer.stem(word).toString());
  }

  /** Returns a name's word in the singular, where its ending shows that it is not. */
  String singular(String word) {
    if (language == Language.GERMAN
        || word.length() < 4
        || !word.endsWith("s")
        || endsWith(word, "ss", "us", "is")) {
      return word;
    }
    if (language == Language.ENGLISH && word.endsWith("ies") && word.length() > 4) {
      return word.substring(0, word.length() - 3) + "y";
    }
    return word.substring(
        0,
        word.length()
            - (language == Language.ENGLISH && endsWith(word, "sses", "xes", "ches", "shes")
                ? 2
                : 1));
  }
}
