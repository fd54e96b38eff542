package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.ConfigUtil;
import dev.mainstay.jobs.ingest.cell.Amount;
import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.cell.Numbers;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.FirstRows;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a file that nothing maps, some of which change the meaning of those that are read.
 * Where a column's header and values leave no doubt, the setting that reads it is added to the
 * file's source. Where they do, the run stops and asks. The headers in {@code unread.conf} are
 * watched in every row, and all other columns in the first rows.
 */
final class UnreadColumns {
  /** A column of the sheet, under the name that the settings would give it. */
  record Column(int index, String name, ColumnValues values) {
    /** Returns whether its header is among those listed for a kind of column. */
    boolean is(String kind) {
      return fits(name, kind);
    }
  }

  // Enough to show a mark that one row in a thousand has.
  private static final int ROWS_SEEN = 5_000;

  private final InputFile file;
  private final FileStatistics seen;
  private final FirstRows first;
  private final List<String> notes;
  private final List<SetupProblem> problems;
  private InputSource source;

  private UnreadColumns(
      InputFile file,
      InputSource source,
      FileStatistics seen,
      FirstRows first,
      List<String> notes,
      List<SetupProblem> problems) {
    this.file = file;
    this.source = source;
    this.seen = seen;
    this.first = first;
    this.notes = notes;
    this.problems = problems;
  }

  /** Returns the columns whose values a first pass must gather. */
  static int[] watched(InputFile file) {
    List<String> header = file.sheet().header();
    Set<String> kinds = Preset.UNREAD.config().getObject("headers").keySet();
    IntStream unread =
        unexplained(file)
            .filter(
                column ->
                    file.table() == InputTable.LIFETIMES
                        || kinds.stream().anyMatch(kind -> fits(header.get(column), kind)));
    IntStream classes = ClassColumns.watched(file);
    IntStream read =
        file.layout().bindings().stream()
            .flatMapToInt(
                binding ->
                    binding.field().name().equals("failed")
                        ? binding.columns()
                        : IntStream.of(binding.unitColumn()).filter(column -> column >= 0));
    return Stream.of(
            unread,
            read,
            classes,
            SignalBindings.in(file).stream().flatMapToInt(ColumnBinding::columns))
        .flatMapToInt(some -> some)
        .distinct()
        .toArray();
  }

  /**
   * Reads a file's first rows, and notes from them the values of the columns that no pass watched.
   */
  static FirstRows glance(
      InputFile file, InputSource source, FileStatistics seen, Configuration hadoop) {
    // A database would have to run its query once more.
    if (DatabaseSource.isOne(source)
        || (unread(file).findAny().isEmpty() && !file.layout().fills("description"))) {
      return FirstRows.NONE;
    }
    FirstRows first = FirstRows.of(file.sheet(), ROWS_SEEN, hadoop);
    List<@Nullable Object[]> rows =
        first.rows().stream()
            .filter(
                cells ->
                    file.layout().filters().stream()
                        .allMatch(filter -> filter.passes(cells[filter.column()])))
            .toList();
    Set<Integer> watched = IntStream.of(watched(file)).boxed().collect(Collectors.toSet());
    unread(file)
        .filter(column -> !watched.contains(column))
        .forEach(column -> rows.forEach(cells -> seen.values(column).add(cells[column])));
    return new FirstRows(rows);
  }

  /** Returns the source with the settings that a file's unread columns call for. */
  static InputSource settle(
      InputFile file,
      InputSource source,
      FileStatistics seen,
      FirstRows first,
      List<String> notes,
      List<SetupProblem> problems) {
    UnreadColumns columns = new UnreadColumns(file, source, seen, first, notes, problems);
    VoidColumns.settle(columns);
    StatusColumns.settle(columns);
    UnitColumns.settle(columns);
    ClassColumns.settle(columns);
    SeriesColumns.settle(columns);
    SignalBindings.settle(columns);
    if (file.table() == InputTable.LIFETIMES) {
      LifeColumns.settle(columns);
    }
    return columns.source;
  }

  InputFile file() {
    return file;
  }

  InputSource source() {
    return source;
  }

  List<@Nullable Object[]> firstRows() {
    return first.rows();
  }

  /** Returns what one of the first rows holds for a column of the table; null if nothing sound. */
  @Nullable Object read(String field, @Nullable Object[] cells) {
    return file.layout()
        .binding(field)
        .map(binding -> binding.read(cells, file.sheet().header()))
        .filter(value -> !(value instanceof CellFault))
        .orElse(null);
  }

  /**
   * Returns the number that one of the first rows holds for the first of some fields, in any form.
   */
  double number(@Nullable Object[] cells, String... fields) {
    return Stream.of(fields)
        .flatMap(field -> file.layout().binding(field).stream())
        .flatMapToInt(binding -> IntStream.of(binding.formedColumns()))
        .mapToDouble(column -> number(cells[column]))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  // The decimal mark is not known yet.
  static double number(@Nullable Object cell) {
    return cell == null
        ? Double.NaN
        : Numbers.parse(Amount.of(Words.of(cell)).number(), DecimalMark.EITHER);
  }

  Column column(int index) {
    return new Column(index, Header.of(file.sheet().header()).name(index), seen.values(index));
  }

  /** Returns the unread columns that hold anything. */
  List<Column> all() {
    // A column that has just been given a meaning is no longer unread.
    Set<Object> mapped = new HashSet<>(source.section("columns").unwrapped().values());
    mapped.addAll(source.section("drop").keySet());
    source
        .section("keep")
        .forEach(
            (name, kept) -> {
              if (!InputSource.UNDECIDED.equals(kept.unwrapped())) {
                mapped.add(name);
              }
            });

    return unexplained(file)
        .filter(index -> !mapped.contains(file.sheet().header().get(index)))
        .filter(index -> !seen.values(index).values().isEmpty())
        .mapToObj(this::column)
        .toList();
  }

  List<Column> ofKind(String kind) {
    return all().stream().filter(column -> column.is(kind)).toList();
  }

  /** Returns whether nothing fills a column of the table, and the settings do not say so. */
  boolean lacks(String field) {
    return file.table().columnNames().contains(field)
        && !file.layout().fills(field)
        && source.text("columns." + field) == null;
  }

  void set(Object value, String... path) {
    source = source.with(ConfigUtil.joinPath(path), value);
  }

  /** Returns a key of the source as the user would write it. */
  String setting(String... path) {
    return source.key() + "." + ConfigUtil.joinPath(path);
  }

  /** Stops the run until the setting at a path is given. */
  void ask(Column column, String doubt, String... path) {
    ask(about(column) + doubt, path);
  }

  void ask(String message, String... path) {
    problems.add(new SetupProblem(message, source.key(), List.of(ConfigUtil.joinPath(path))));
  }

  void note(Column column, String remark) {
    note(about(column) + remark);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  private String about(Column column) {
    return "Column %s of %s holds %s. "
        .formatted(Words.quote(column.name()), file.name(), column.values().listed());
  }

  // The failure mode of a life is read, but may also be all that tells a survivor from a failure.
  private static IntStream unexplained(InputFile file) {
    IntStream modes =
        file
            .layout()
            .binding("failure_mode")
            .filter(binding -> file.table() == InputTable.LIFETIMES)
            .stream()
            .flatMapToInt(ColumnBinding::columns);
    return IntStream.concat(unread(file), modes).sorted();
  }

  static IntStream unread(InputFile file) {
    int[] read = file.layout().columns();
    return IntStream.range(0, file.sheet().header().size())
        .filter(column -> Arrays.binarySearch(read, column) < 0)
        .filter(column -> !file.sheet().header().get(column).isEmpty());
  }

  static boolean fits(String header, String kind) {
    String key = Words.key(header.replaceFirst("#[1-9]$", ""));
    return Preset.UNREAD.list("headers." + kind).stream()
        .anyMatch(pattern -> FilenameUtils.wildcardMatch(key, pattern));
  }
}
