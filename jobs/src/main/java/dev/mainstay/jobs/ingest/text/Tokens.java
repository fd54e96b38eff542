package dev.mainstay.jobs.ingest.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Cuts a description into words, with its abbreviations written out. */
final class Tokens {
  /** Punctuation that parts two clauses. */
  static final String BREAK = ",";

  /**
   * A date, a size, an asset's number or a part's: anything with a digit that is no small number.
   */
  static final String CODE = "#";

  private static final Pattern CHUNK =
      Pattern.compile("[\\p{L}\\p{N}°#_]+(?:[/&-][\\p{L}\\p{N}]+)*|[,;:()\\[\\]~/&+-]");
  private static final Pattern NUMBERED = Pattern.compile("(?:no|nr|n°|pos|#)-?(\\d{1,2})");
  private static final int LONGEST_TEXT = 300;

  private Tokens() {}

  static List<String> of(String description, Lexicon lexicon) {
    // An apostrophe parts two words in French, and none in "won't".
    String text =
        StringUtils.replaceChars(
            Lexicon.lower(StringUtils.left(description, LONGEST_TEXT)),
            "'’",
            lexicon.headFirst() ? "  " : "");
    List<String> tokens = new ArrayList<>();
    for (Matcher chunk = CHUNK.matcher(text); chunk.find(); ) {
      add(chunk.group(), lexicon, tokens);
    }
    return tokens;
  }

  private static void add(String chunk, Lexicon lexicon, List<String> tokens) {
    String full = lexicon.abbreviations().get(chunk);
    if (full != null) {
      Collections.addAll(tokens, StringUtils.split(full));
    } else if (StringUtils.isAlpha(chunk) || isSmallNumber(chunk) || isHyphenated(chunk, lexicon)) {
      tokens.add(chunk);
    } else if (NUMBERED.matcher(chunk).matches()) {
      tokens.addAll(List.of(CODE, StringUtils.getDigits(chunk)));
    } else if (chunk.length() > 1 && StringUtils.containsAny(chunk, "&-/")) {
      addPieces(chunk, lexicon, tokens);
    } else {
      tokens.add(chunk.length() == 1 && !chunk.equals(CODE) ? BREAK : CODE);
    }
  }

  // The slash goes last, since it is within "l/h&r/h".
  private static void addPieces(String chunk, Lexicon lexicon, List<String> tokens) {
    String[] pieces =
        StringUtils.split(chunk, chunk.contains("&") ? '&' : chunk.contains("-") ? '-' : '/');
    for (int i = 0; i < pieces.length; i++) {
      if (i > 0) {
        tokens.add(BREAK);
      }
      add(
          StringUtils.isNumeric(pieces[i]) && chunk.contains("/") ? CODE : pieces[i],
          lexicon,
          tokens);
    }
  }

  private static boolean isHyphenated(String chunk, Lexicon lexicon) {
    String[] pieces = StringUtils.split(chunk, '-');
    return pieces.length > 1
        && Stream.of(pieces).allMatch(StringUtils::isAlpha)
        && (pieces[0].length() == 1
            || Stream.of(pieces)
                .noneMatch(
                    piece ->
                        lexicon.roles().containsKey(piece)
                            || lexicon.abbreviations().containsKey(piece)));
  }

  static boolean isSmallNumber(String token) {
    return token.length() <= 2 && StringUtils.isNumeric(token);
  }
}
