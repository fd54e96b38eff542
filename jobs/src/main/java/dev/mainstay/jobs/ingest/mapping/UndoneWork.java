package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.ingest.cell.Words;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells an order that is not done where no status says so: it has a due date or a status that is
 * not known, and no date of actual work. A planned start is no such sign, since many plants fill in
 * no other.
 */
final class UndoneWork {
  private final int[] signs;
  private final int[] actualDates;

  private UndoneWork(int[] signs, int[] actualDates) {
    this.signs = signs;
    this.actualDates = actualDates;
  }

  /** Returns null if a file's columns cannot show it. */
  static @Nullable UndoneWork in(InputFile file) {
    if (file.table() != InputTable.WORK_ORDERS) {
      return null;
    }
    int[] actual = dates(file, "actual_date").toArray();
    int[] signs =
        IntStream.concat(
                dates(file, "due_date"),
                file.layout().binding("status").stream().flatMapToInt(ColumnBinding::columns))
            .toArray();
    return actual.length == 0 || signs.length == 0 ? null : new UndoneWork(signs, actual);
  }

  private static IntStream dates(InputFile file, String kind) {
    return file.layout().bindings().stream()
        .filter(binding -> binding.field().isTime())
        .flatMapToInt(binding -> IntStream.of(binding.formedColumns()))
        .filter(column -> UnreadColumns.fits(file.sheet().header().get(column), kind));
  }

  boolean shows(@Nullable Object[] cells) {
    return IntStream.of(signs).anyMatch(column -> !isEmpty(cells[column]))
        && IntStream.of(actualDates).allMatch(column -> isEmpty(cells[column]));
  }

  private static boolean isEmpty(@Nullable Object cell) {
    return cell == null
        || (cell instanceof String text
            ? Words.meansNoValue(text) || Dates.parse(text, DateOrder.PLAIN) == Dates.NONE
            : Dates.ofStored(cell) == Dates.NONE);
  }
}
