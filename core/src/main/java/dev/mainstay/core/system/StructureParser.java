package dev.mainstay.core.system;

import dev.mainstay.core.system.Diagram.Name;
import dev.mainstay.core.system.StructureException.Fault;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A recursive-descent reader of the structure notation. Use each instance once. */
final class StructureParser {
  private static final String PUNCTUATION = "(),/";
  private static final String QUOTES = "\"'";

  private final String text;
  private final String defaultComponent;
  private final Set<Name> names = new LinkedHashSet<>();
  private int at;

  StructureParser(String text, String defaultComponent) {
    this.text = text;
    this.defaultComponent = defaultComponent;
  }

  Diagram parse() {
    Structure structure = node(1);
    if (skipSpace() < text.length()) {
      throw expected("the end of the structure");
    }
    return new Diagram(structure, List.copyOf(names));
  }

  private Structure node(int depth) {
    int start = skipSpace();
    String word = word("an item, series, parallel or k_of_n");
    if (!take('(')) {
      return item(new Name(word, take('/') ? word("a component") : defaultComponent), start);
    }
    if (depth > Diagram.MAX_DEPTH) {
      throw fault(Fault.TOO_LARGE, start, "the nesting passes " + Diagram.MAX_DEPTH + " levels");
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "series" -> Structure.series(parts(depth));
      case "parallel" -> Structure.parallel(parts(depth));
      case "k_of_n" -> kOfN(depth);
      default ->
          throw fault(Fault.BAD_STRUCTURE, start, word + " is not series, parallel or k_of_n");
    };
  }

  private Structure kOfN(int depth) {
    int start = skipSpace();
    String count = word("the number of parts that must work");
    if (!take(',')) {
      throw expected("a comma");
    }
    List<Structure> parts = parts(depth);
    int needed = count.matches("[0-9]{1,9}") ? Integer.parseInt(count) : 0;
    if (needed < 1 || needed > parts.size()) {
      String problem = "k must be a whole number from 1 to " + parts.size() + ", but is " + count;
      throw fault(Fault.BAD_STRUCTURE, start, problem);
    }
    return Structure.kOfN(needed, parts);
  }

  private List<Structure> parts(int depth) {
    List<Structure> parts = new ArrayList<>();
    do {
      parts.add(node(depth + 1));
    } while (take(','));
    if (!take(')')) {
      throw expected("a comma or a closing bracket");
    }
    return parts;
  }

  private Structure item(Name name, int start) {
    if (!names.add(name)) {
      String written = text.substring(start, at).strip();
      throw fault(Fault.REPEATED_ITEM, start, written + " appears for the second time");
    }
    if (names.size() > Diagram.MAX_ITEMS) {
      throw fault(Fault.TOO_LARGE, start, "the structure passes " + Diagram.MAX_ITEMS + " items");
    }
    return Structure.item(names.size() - 1);
  }

  private String word(String wanted) {
    int start = skipSpace();
    if (at < text.length() && QUOTES.indexOf(text.charAt(at)) >= 0) {
      return quoted();
    }
    while (at < text.length() && !atSpace() && PUNCTUATION.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw expected(wanted);
    }
    return text.substring(start, at);
  }

  /** Reads an id in quotes, where a doubled quote stands for itself. */
  private String quoted() {
    int start = at;
    String quote = text.substring(start, start + 1);
    do {
      at = text.indexOf(quote, at + 1) + 1;
      if (at == 0) {
        throw fault(Fault.BAD_STRUCTURE, start, "the quote is never closed");
      }
    } while (text.startsWith(quote, at));
    return text.substring(start + 1, at - 1).replace(quote + quote, quote);
  }

  private boolean take(char wanted) {
    boolean found = skipSpace() < text.length() && text.charAt(at) == wanted;
    if (found) {
      at++;
    }
    return found;
  }

  private int skipSpace() {
    while (at < text.length() && atSpace()) {
      at++;
    }
    return at;
  }

  // Spreadsheets leave no-break spaces, which isWhitespace alone does not count.
  private boolean atSpace() {
    return Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at));
  }

  private StructureException expected(String wanted) {
    String found =
        at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
    return fault(Fault.BAD_STRUCTURE, at, "expected " + wanted + " but found " + found);
  }

  private StructureException fault(Fault fault, int index, String problem) {
    return new StructureException(fault, text.codePointCount(0, index) + 1, problem);
  }
}
