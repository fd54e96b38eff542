package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads a table of inspections that has no level, but a column for each signal. They follow the
 * table's own columns.
 */
public final class SignalBindings {
  private static final String KEY = "signals";
  private static final String PREFIX = "signal ";
  // A lone column of numbers is more likely a level whose header is not known.
  private static final int FEWEST = 2;

  private SignalBindings() {}

  /** Binds the columns that the source lists, or else all that nothing else reads. */
  static List<ColumnBinding> of(InputSource source, Sheet sheet, ColumnMapping own) {
    if (source.table() != InputTable.INSPECTIONS || own.fills("level") || own.fills("signal")) {
      return List.of();
    }
    Header header = Header.of(sheet.header());
    int[] read = own.columns();
    int[] columns =
        source.config().hasPath(KEY)
            ? Settings.list(source.config(), KEY).stream()
                .mapToInt(name -> header.require(name, source.key() + "." + KEY, sheet.name()))
                .distinct()
                .toArray()
            : IntStream.range(0, header.names().size())
                .filter(
                    column ->
                        Arrays.binarySearch(read, column) < 0
                            && !header.names().get(column).isEmpty())
                .filter(
                    column ->
                        Stream.of("cancelled", "valid")
                            .noneMatch(
                                kind -> UnreadColumns.fits(header.names().get(column), kind)))
                .toArray();
    List<ColumnBinding> bindings = new ArrayList<>();
    for (int column :
        columns.length >= FEWEST || source.config().hasPath(KEY) ? columns : new int[0]) {
      Field field =
          Field.of(
              ConfigFactory.parseMap(
                  Map.of(
                      "name",
                      PREFIX + header.name(column),
                      "type",
                      "number",
                      "dispensable",
                      true,
                      "meaning",
                      "")));
      bindings.add(
          new ColumnBinding(
              source.table().fields().size() + bindings.size(),
              List.of(List.of(column)),
              header.name(column),
              null,
              -1,
              "",
              CellReader.of(source, field)));
    }
    return bindings;
  }

  /** Returns a file's columns of signals, in the order of their places in a row. */
  public static List<ColumnBinding> in(InputFile file) {
    return file.layout().bindings().stream()
        .filter(binding -> binding.field().name().startsWith(PREFIX))
        .toList();
  }

  /** Keeps the columns that prove to hold numbers. */
  static void settle(UnreadColumns columns) {
    InputFile file = columns.file();
    boolean noRows =
        in(file).stream()
            .flatMapToInt(ColumnBinding::columns)
            .mapToObj(columns::column)
            .noneMatch(column -> column.values().hasGaps() || !column.values().values().isEmpty());
    if (noRows || columns.source().config().hasPath(KEY)) {
      return;
    }
    List<String> numeric =
        in(file).stream()
            .filter(
                binding ->
                    holdsNumbers(binding, columns.column(binding.formedColumns()[0]).values()))
            .map(ColumnBinding::expression)
            .toList();
    String listed = StringUtils.abbreviate(Words.printable(String.join(", ", numeric)), 200);
    if (numeric.size() < FEWEST) {
      columns.ask(
          "%s has no column for level. Name it with %s { level = \"...\" }; the check command prints settings to start from. %s"
              .formatted(
                  file.name(),
                  columns.setting("columns"),
                  Header.of(file.sheet().header()).listed()),
          "columns",
          "level");
    } else {
      columns.set(numeric, KEY);
      columns.note(
          "%s has no column for level, so each column of numbers is read as a signal: %s. To choose them, list them in %s; if one is the only gauge, name it in %s."
              .formatted(
                  file.name(), listed, columns.setting(KEY), columns.setting("columns", "level")));
    }
  }

  // A historian writes words such as "Bad" among its numbers. Digits sort first, so they are the
  // values that were kept.
  private static boolean holdsNumbers(ColumnBinding binding, ColumnValues values) {
    // The decimal mark is not known yet.
    NumberReader numbers = binding.reader().numbers().with(DecimalMark.EITHER);
    return 2
            * values.values().stream()
                .filter(value -> binding.reader().with(numbers).read(value, "") instanceof Double)
                .count()
        > values.values().size();
  }
}
