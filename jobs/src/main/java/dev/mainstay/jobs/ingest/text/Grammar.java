package dev.mainstay.jobs.ingest.text;

import dev.mainstay.jobs.ingest.text.Lexicon.Role;
import dev.mainstay.jobs.table.codec.Names;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Parses a description. A name is a run of words that are not general. The part is the first name
 * after the action, or else the first of all: so "hose on pump" and "pump hose" are both a hose.
 *
 * @param spellings as {@link Spellings} has learnt them
 */
record Grammar(Lexicon lexicon, Map<String, String> spellings) implements Serializable {
  private static final int LONGEST_NAME = 3;

  /** A word as it is meant and as it was written, and its role; null for a word of a name. */
  private record Word(String meant, String written, @Nullable Role role) {
    boolean isOfName() {
      return role == null || role == Role.NAMES || role == Role.MATERIALS || role == Role.QUALITIES;
    }
  }

  /**
   * Returns a text as it is meant, with a space at each end, so that one can be looked for in
   * another.
   */
  String plain(String text) {
    return words(text).stream().map(Word::meant).collect(Collectors.joining(" ", " ", " "));
  }

  Statement read(String description) {
    List<Word> words = words(description);
    Set<Role> roles = EnumSet.noneOf(Role.class);
    Action action = null;
    int acted = -1;
    for (int i = 0; i < words.size(); i++) {
      Role role = words.get(i).role();
      Action named = Action.of(role);
      if (role != null) {
        roles.add(role);
      }
      if (named != null && (action == null || named.compareTo(action) < 0)) {
        action = named;
        acted = i;
      }
    }
    List<Word> name = name(words.subList(acted + 1, words.size()));
    name = name.isEmpty() ? name(words) : name;
    Word head = name.isEmpty() ? null : name.get(lexicon.headFirst() ? 0 : name.size() - 1);
    return new Statement(
        joined(name, Word::meant),
        joined(name, Word::written),
        Position.all(
            named(roles, Role.LEFT, Role.RIGHT),
            named(roles, Role.FRONT, Role.REAR),
            numbers(words, head)),
        roles.contains(Role.EVERY) || (head != null && isPlural(head)),
        action,
        roles.contains(Role.SPARE) && action == Action.REPAIR,
        null);
  }

  private static @Nullable String joined(List<Word> name, Function<Word, String> form) {
    return name.isEmpty()
        ? null
        : StringUtils.normalizeSpace(name.stream().map(form).collect(Collectors.joining(" ")));
  }

  private static Set<String> named(Set<Role> found, Role... asked) {
    return Stream.of(asked)
        .filter(found::contains)
        .map(Names::of)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  // A number is a position after "no" or after the part, and a quantity anywhere else.
  private static Set<String> numbers(List<Word> words, @Nullable Word head) {
    Set<String> numbers = new TreeSet<>();
    boolean open = false;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      boolean small = Tokens.isSmallNumber(word.meant());
      if (open && small) {
        numbers.add(Integer.toString(Integer.parseInt(word.meant())));
      }
      open =
          word.equals(head)
              || word.role() == Role.NUMBER
              || word.meant().equals("no")
              || word.written().equals(Tokens.CODE)
              || (open
                  && (small
                      || (word.role() == Role.SEPARATORS
                          && i > 0
                          && Tokens.isSmallNumber(words.get(i - 1).meant()))));
    }
    return numbers;
  }

  private List<Word> name(List<Word> words) {
    List<Word> run = new ArrayList<>();
    for (Word word : words) {
      if (word.isOfName()) {
        run.add(word);
        // Only the thing itself is in the plural: "seals slew motor" are seals.
        if (!lexicon.headFirst() && word.role() == null && isPlural(word)) {
          break;
        }
      } else if (word.role() != Role.FILLERS
          && !isPosition(word.role())
          && !trimmed(run).isEmpty()) {
        break;
      } else if (word.role() != Role.FILLERS && !isPosition(word.role())) {
        run.clear();
      }
    }
    return trimmed(run);
  }

  private boolean isPlural(Word word) {
    return word.written().endsWith("s")
        && !word.meant().endsWith("s")
        && !word.written().equals(word.meant());
  }

  private static boolean isPosition(@Nullable Role role) {
    return role == Role.LEFT
        || role == Role.RIGHT
        || role == Role.FRONT
        || role == Role.REAR
        || role == Role.NUMBER;
  }

  /** Takes qualities off the end that says what the thing is, and keeps the words nearest to it. */
  private List<Word> trimmed(List<Word> run) {
    List<Word> headFirst = new ArrayList<>(run);
    if (!lexicon.headFirst()) {
      Collections.reverse(headFirst);
    }
    List<Word> kept =
        new ArrayList<>(
            headFirst.stream()
                .dropWhile(word -> word.role() == Role.QUALITIES)
                .limit(LONGEST_NAME)
                .toList());
    if (!lexicon.headFirst()) {
      Collections.reverse(kept);
    }
    return kept;
  }

  private List<Word> words(String description) {
    List<String> tokens = Tokens.of(description, lexicon);
    List<String> meant = new ArrayList<>();
    List<String> written = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      String pair = i + 1 < tokens.size() ? tokens.get(i) + " " + tokens.get(i + 1) : "";
      String token = spellings.containsKey(pair) ? pair : tokens.get(i);
      i += token.equals(pair) ? 1 : 0;
      String[] pieces = StringUtils.split(spellings.getOrDefault(token, token));
      for (int piece = 0; piece < pieces.length; piece++) {
        meant.add(pieces[piece]);
        written.add(piece == pieces.length - 1 ? token : "");
      }
    }
    return withRoles(meant, written);
  }

  private List<Word> withRoles(List<String> meant, List<String> written) {
    List<Word> words = new ArrayList<>();
    while (words.size() < meant.size()) {
      int at = words.size();
      int length = Math.min(Lexicon.LONGEST_PHRASE, meant.size() - at);
      while (length > 1
          && !lexicon.roles().containsKey(String.join(" ", meant.subList(at, at + length)))) {
        length--;
      }
      Role role =
          role(
              String.join(" ", meant.subList(at, at + length)),
              at == 0 ? null : words.get(at - 1).role());
      for (int i = at; i < at + length; i++) {
        words.add(new Word(meant.get(i), written.get(i), role));
      }
    }
    return words;
  }

  private @Nullable Role role(String phrase, @Nullable Role before) {
    Role role = lexicon.roles().get(phrase);
    if (!Character.isLetter(phrase.charAt(0))) {
      return phrase.equals(Tokens.BREAK) ? Role.SEPARATORS : Role.FILLERS;
    }
    if (before == Role.NEGATIONS && (role == null || Action.of(role) != null)) {
      return Role.SYMPTOMS;
    }
    return role != null
        ? role
        : phrase.length() == 1 ? Role.FILLERS : lexicon.isParticiple(phrase) ? Role.SYMPTOMS : null;
  }
}
