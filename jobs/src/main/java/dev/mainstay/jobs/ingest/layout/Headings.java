package dev.mainstay.jobs.ingest.layout;

import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.FirstRows;
import dev.mainstay.jobs.ingest.file.ReportRows;
import dev.mainstay.jobs.ingest.file.Sheet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows such as "Equipment: Mixer 1", each of which gives a cell to the rows below it.
 *
 * @param added the labels before the colons
 * @param bare whether the headings are names with no label, which fill the one added column
 */
public record Headings(List<String> added, boolean bare) implements ReportSheet.Layout {
  private record Labelled(String label, String value) {
    static @Nullable Labelled of(List<String> filled) {
      int colon = filled.isEmpty() ? -1 : filled.get(0).indexOf(':');
      String value = colon < 0 ? "" : filled.get(0).substring(colon + 1).strip();
      return colon <= 0 || (value.isEmpty() && filled.size() < 2)
          ? null
          : new Labelled(
              filled.get(0).substring(0, colon).strip(), value.isEmpty() ? filled.get(1) : value);
    }
  }

  /**
   * Finds the headings whose label could be a header, and is none.
   *
   * @param known the keys of the headers that mean something
   */
  public static Optional<Headings> labelled(Sheet sheet, FirstRows first, Set<String> known) {
    Set<String> taken = sheet.header().stream().map(Words::key).collect(Collectors.toSet());
    List<String> labels =
        first.rows().stream()
            .map(cells -> Labelled.of(ReportRows.filled(cells)))
            .filter(Objects::nonNull)
            .map(Labelled::label)
            .distinct()
            .filter(label -> known.contains(Words.key(label)) && !taken.contains(Words.key(label)))
            .toList();
    return labels.isEmpty() ? Optional.empty() : Optional.of(new Headings(labels, false));
  }

  /** Returns the names that stand alone in a row, if one opens the list and each has rows below. */
  public static List<String> bareNames(FirstRows first) {
    List<List<String>> rows = first.rows().stream().map(ReportRows::filled).toList();
    return rows.isEmpty() || !isBare(rows.get(0))
        ? List.of()
        : IntStream.range(1, rows.size())
            .filter(i -> isBare(rows.get(i - 1)) && rows.get(i).size() > 1)
            .mapToObj(i -> rows.get(i - 1).get(0))
            .filter(
                name ->
                    name.chars().anyMatch(Character::isLetter)
                        && Dates.parse(name, DateOrder.DMY) == Dates.BAD)
            .toList();
  }

  private static boolean isBare(List<String> filled) {
    return filled.size() == 1 && !ReportRows.mentionsTotal(filled.get(0));
  }

  @Override
  public String description() {
    return String.join(" and ", added) + " from the headings between the rows";
  }

  @Override
  public Predicate<@Nullable Object[]> filler(Sheet printed) {
    int width = printed.header().size();
    @Nullable Object[] current = new Object[added.size()];
    // Where each group repeats the header, the first heading stands above it.
    printed.titles().forEach(title -> takeLabelled(title, current));
    return cells -> {
      List<String> filled = ReportRows.filled(cells);
      if (takeLabelled(filled, current) || ReportRows.isPageFurniture(cells, printed)) {
        return false;
      } else if (bare && isBare(filled)) {
        current[0] = filled.get(0);
        return false;
      }
      System.arraycopy(current, 0, cells, width, current.length);
      return true;
    };
  }

  private boolean takeLabelled(List<String> filled, @Nullable Object[] current) {
    Labelled heading = Labelled.of(filled);
    if (heading == null || !added.contains(heading.label())) {
      return false;
    }
    current[added.indexOf(heading.label())] = heading.value();
    return true;
  }
}
