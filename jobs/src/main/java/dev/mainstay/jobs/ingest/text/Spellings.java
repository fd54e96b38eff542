package dev.mainstay.jobs.ingest.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Learns one spelling for each of a plant's words, from how often each is written. */
final class Spellings {
  // Shorter words differ by a letter and are still other words: track, truck and crack.
  private static final int SHORTEST_MISSPELT = 6;
  private static final int SHORTEST_PIECE = 3;
  // A slip is this much rarer than the word that was meant.
  private static final int TIMES_RARER = 4;
  private static final double MOSTLY = 0.8;

  private final Lexicon lexicon;
  private final Map<String, Long> counts;
  private final UnaryOperator<String> stem;
  private final Map<String, String> generalByStem = new HashMap<>();
  private final Map<String, String> commonestByStem = new HashMap<>();
  private final Map<Character, List<String>> commonByLetter = new HashMap<>();
  private final LevenshteinDistance distance = new LevenshteinDistance(2);

  /** Takes the counts of words, and of pairs of words with a space between, commonest first. */
  private Spellings(Lexicon lexicon, Map<String, Long> counts) {
    this.lexicon = lexicon;
    this.counts = counts;
    this.stem = lexicon.stemmer();
    List<String> general =
        lexicon.roles().keySet().stream()
            .filter(
                word ->
                    !word.contains(" ")
                        && lexicon.roles().get(word) != Lexicon.Role.NAMES
                        && lexicon.roles().get(word) != Lexicon.Role.MATERIALS)
            .sorted()
            .toList();
    general.forEach(word -> generalByStem.putIfAbsent(stem.apply(word), word));
    Stream.concat(
            counts.keySet().stream()
                .filter(word -> !word.contains(" ") && count(word) >= TIMES_RARER),
            general.stream())
        .forEach(
            word ->
                commonByLetter
                    .computeIfAbsent(word.charAt(0), none -> new ArrayList<>())
                    .add(word));
    counts.keySet().stream()
        .filter(word -> !word.contains(" "))
        .forEach(word -> commonestByStem.putIfAbsent(nameKey(word), word));
  }

  /** Returns what to write for each word, or pair of words, that is not written as it stands. */
  static Map<String, String> of(Lexicon lexicon, Map<String, Long> counts) {
    Spellings spellings = new Spellings(lexicon, counts);
    Map<String, String> changes = new HashMap<>();
    for (String written : counts.keySet()) {
      String meant = written.contains(" ") ? spellings.ofPair(written) : spellings.ofWord(written);
      if (!meant.equals(written)) {
        changes.put(written, meant);
      }
    }
    return changes;
  }

  private long count(String written) {
    return counts.getOrDefault(written, 0L);
  }

  private String ofPair(String pair) {
    String joined = pair.replace(" ", "");
    String full = lexicon.abbreviations().get(pair);
    return full != null
        ? full
        : TIMES_RARER * count(joined) >= count(pair)
                && StringUtils.isAlpha(joined)
                && !lexicon.roles().containsKey(pair)
                && split(joined) == null
            ? ofWord(joined)
            : pair;
  }

  private String ofWord(String word) {
    if (!Character.isLetter(word.charAt(0)) || lexicon.roles().containsKey(word)) {
      return word;
    }
    if (count(word) >= TIMES_RARER
        && (double) count(word + " " + Tokens.CODE) > MOSTLY * (double) count(word)
        && word.length() <= SHORTEST_PIECE + 1
        && !StringUtils.containsAny(word, "aeiou")) {
      return Tokens.CODE;
    }
    if (generalByStem.containsKey(stem.apply(word))) {
      return plain(word);
    }
    String pair = split(word);
    return pair != null
        ? Stream.of(StringUtils.split(pair)).map(this::plain).collect(Collectors.joining(" "))
        : plain(mended(word));
  }

  /** Returns a general word's plain form, or the singular of a name's commonest one. */
  private String plain(String word) {
    String singular = lexicon.singular(word);
    if (lexicon.roles().containsKey(word) || lexicon.roles().containsKey(singular)) {
      return lexicon.roles().containsKey(word) ? word : singular;
    }
    return generalByStem.getOrDefault(
        stem.apply(word), lexicon.singular(commonestByStem.getOrDefault(nameKey(word), word)));
  }

  // An English stem would make one word of a bearing and a bear, or of a drive and driving.
  private String nameKey(String word) {
    return lexicon.language() == Lexicon.Language.ENGLISH
        ? lexicon.singular(word).replace("-", "")
        : stem.apply(word);
  }

  /** Returns two words that were run together; null if the word is one. */
  private @Nullable String split(String word) {
    for (int cut = 2; cut <= word.length() - SHORTEST_PIECE; cut++) {
      String first = word.substring(0, cut);
      String last = word.substring(cut);
      String pair = lexicon.abbreviations().getOrDefault(first, first) + " " + last;
      // German writes "Lagerwechsel" as one word.
      boolean action =
          cut > SHORTEST_PIECE
              && Action.of(lexicon.roles().get(last)) != null
              && (lexicon.language() == Lexicon.Language.GERMAN
                  || count(first) >= TIMES_RARER * count(word));
      if (action || count(pair) > TIMES_RARER * count(word)) {
        return pair;
      }
    }
    return null;
  }

  private String mended(String word) {
    if (word.length() < SHORTEST_MISSPELT - 1 || count(lexicon.singular(word)) > count(word)) {
      return word;
    }
    return commonByLetter.getOrDefault(word.charAt(0), List.of()).stream()
        .filter(
            common ->
                (count(common) >= TIMES_RARER * count(word)
                        || (lexicon.roles().containsKey(common)
                            && (common.length() > SHORTEST_MISSPELT
                                ? count(word) < TIMES_RARER
                                : common.length() == SHORTEST_MISSPELT
                                    && hasSameLetters(word, common))))
                    && isSlip(word, common))
        .findFirst()
        .orElse(word);
  }

  private static boolean hasSameLetters(String one, String other) {
    return Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray());
  }

  private boolean isSlip(String word, String meant) {
    int edits = Math.abs(word.length() - meant.length()) > 2 ? -1 : distance.apply(word, meant);
    if (edits == 2) {
      return hasSameLetters(word, meant);
    }
    // A letter more at the end makes another word: a drive is no driver.
    return edits == 1
        && meant.length() >= SHORTEST_MISSPELT
        && !meant.startsWith(word)
        && !word.startsWith(meant)
        && (word.length() != meant.length() || word.length() > SHORTEST_MISSPELT + 1);
  }
}
