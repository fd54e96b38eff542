package dev.mainstay.jobs.ingest.layout;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.ingest.file.FirstRows;
import dev.mainstay.jobs.ingest.file.ReportRows;
import dev.mainstay.jobs.ingest.file.Sheet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grouped list, in which a parent such as an asset is written once, and left empty below.
 *
 * @param key the column that names the parent
 * @param parents the columns that are filled from above. Those to the left of the key are wider
 *     groups
 * @param details the columns that are read, and that each row fills for itself
 * @param onOwnRow whether a parent has a row to itself, above its first row of data
 * @param countsAlone whether a parent with no details is still data, as an order is and an asset is
 *     not
 */
public record ParentCells(
    int key, List<Integer> parents, List<Integer> details, boolean onOwnRow, boolean countsAlone)
    implements ReportSheet.Layout {
  // In a flat list, ids repeat and few are missing. A grouped one repeats a parent only on a new
  // page.
  private static final double LEAST_SHARE_EMPTY = 0.2;
  private static final double LEAST_SHARE_DISTINCT = 0.9;

  /**
   * Returns the grouping by a column, whether or not the list shows it.
   *
   * @param shared the columns whose cell could hold for a whole group
   * @param read all the columns that are read
   */
  public static ParentCells by(
      int key, Set<Integer> shared, int[] read, boolean countsAlone, FirstRows first) {
    Set<Integer> own =
        IntStream.of(read)
            .boxed()
            .filter(column -> column != key && !shared.contains(column))
            .collect(Collectors.toSet());
    List<@Nullable Object[]> opening =
        first.rows().stream().filter(cells -> cells[key] != null && !isTotal(cells)).toList();
    List<@Nullable Object[]> following =
        first.rows().stream()
            .filter(cells -> cells[key] == null && !isTotal(cells) && !areEmpty(cells, own))
            .toList();
    Map<Boolean, List<Integer>> isParent =
        IntStream.of(read)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    column ->
                        column == key
                            || (shared.contains(column)
                                && following.stream().allMatch(cells -> cells[column] == null)
                                && opening.stream()
                                    .anyMatch(cells -> column < key || cells[column] != null))));
    List<Integer> details = requireNonNull(isParent.get(false));
    return new ParentCells(
        key,
        requireNonNull(isParent.get(true)),
        details,
        !opening.isEmpty() && opening.stream().allMatch(cells -> areEmpty(cells, details)),
        countsAlone);
  }

  /** Returns whether the rows can hardly be those of a flat list that lacks some cells. */
  public boolean showsIn(FirstRows first) {
    List<@Nullable Object[]> rows =
        first.rows().stream()
            .filter(
                cells ->
                    !isTotal(cells)
                        && ((cells[key] != null && (onOwnRow || countsAlone))
                            || !areEmpty(cells, details)))
            .toList();
    List<Object> names = rows.stream().map(cells -> cells[key]).filter(Objects::nonNull).toList();
    int empty = rows.size() - names.size();
    return empty >= Math.max(1, LEAST_SHARE_EMPTY * rows.size())
        && (empty > 1 || onOwnRow || parents.size() > 1)
        && rows.get(0)[key] != null
        && Set.copyOf(names).size() >= LEAST_SHARE_DISTINCT * names.size()
        && !details.isEmpty()
        && (onOwnRow || details.get(0) > key);
  }

  @Override
  public List<String> added() {
    return List.of();
  }

  @Override
  public String description() {
    return "a grouped list";
  }

  @Override
  public Predicate<@Nullable Object[]> filler(Sheet printed) {
    @Nullable Object[] above = new Object[printed.header().size()];
    return cells -> {
      if (ReportRows.isPageFurniture(cells, printed)) {
        return false;
      }
      boolean opens = cells[key] != null;
      if (!opens && isTotal(cells)) {
        return true;
      }
      for (int column : parents) {
        if (cells[column] != null || (opens && column > key)) {
          above[column] = cells[column];
        }
        cells[column] = above[column];
      }
      return !areEmpty(cells, details) || (opens && countsAlone && !onOwnRow);
    };
  }

  private static boolean isTotal(@Nullable Object[] cells) {
    List<String> filled = ReportRows.filled(cells);
    return !filled.isEmpty()
        && (ReportRows.mentionsTotal(filled.get(0)) || ReportRows.isStars(filled.get(0)));
  }

  private static boolean areEmpty(@Nullable Object[] cells, Collection<Integer> columns) {
    return columns.stream().allMatch(column -> cells[column] == null);
  }
}
