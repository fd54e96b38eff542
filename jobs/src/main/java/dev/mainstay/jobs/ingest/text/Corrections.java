package dev.mainstay.jobs.ingest.text;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.item.Origin;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of the {@code corrections} input, which overrule what was read. */
record Corrections(List<KeyedRow> ofTerms, List<String> terms, Map<String, KeyedRow> ofOrders)
    implements Serializable {
  static Corrections of(List<KeyedRow> rows, Grammar grammar) {
    Corrections all = new Corrections(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    // The longest term goes last, and so has the last word.
    for (KeyedRow row :
        rows.stream()
            .sorted(
                Comparator.comparing((KeyedRow each) -> each.text("term", "").length())
                    .thenComparingLong(KeyedRow::rowId))
            .toList()) {
      String id = row.text("work_order_id");
      if (id != null || !Double.isNaN(row.number("row"))) {
        all.ofOrders.put(
            id != null ? id : place(row.text("file", ""), (long) row.number("row")), row);
      } else {
        all.ofTerms.add(row);
        all.terms.add(grammar.plain(row.text("term", "")));
      }
    }
    return all;
  }

  private static String place(String file, long row) {
    return "\n" + row + " " + file;
  }

  Statement forTerms(Statement read, String description, Grammar grammar) {
    Statement corrected = read;
    String text = terms.isEmpty() ? "" : grammar.plain(description);
    for (int i = 0; i < terms.size(); i++) {
      String term = terms.get(i);
      boolean renames = ofTerms.get(i).text("part") != null && read.part() != null;
      if (renames
          ? term.strip().equals(read.part())
              || term.equals(grammar.plain(requireNonNull(read.spelling())))
          : text.contains(term)) {
        corrected = applied(ofTerms.get(i), corrected, grammar);
      }
    }
    return corrected;
  }

  Statement forOrder(Statement read, @Nullable String id, Origin origin, Grammar grammar) {
    return ofOrders.isEmpty()
        ? read
        : Stream.of(id, place(origin.file(), origin.row()), place("", origin.row()))
            .map(ofOrders::get)
            .filter(Objects::nonNull)
            .findFirst()
            .map(row -> applied(row, read, grammar))
            .orElse(read);
  }

  private static Statement applied(KeyedRow row, Statement read, Grammar grammar) {
    String part = row.text("part");
    String position = row.text("position");
    String action = row.text("action");
    return new Statement(
        part == null ? read.part() : Lexicon.lower(part),
        read.spelling(),
        position == null ? read.positions() : grammar.read("# " + position).positions(),
        read.several(),
        action == null ? read.action() : Action.valueOf(action.toUpperCase(Locale.ROOT)),
        read.ofSpare(),
        Double.isNaN(row.number("renews"))
            ? read.renews()
            : Boolean.valueOf(row.number("renews") != 0));
  }
}
