package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.ConfigUtil;
import dev.mainstay.jobs.ingest.cell.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * The columns of a file that nothing maps, some of which change the meaning of those that are read.
 * Where a column's header and values leave no doubt, the setting that reads it is added to the
 * file's source. Where they do, the run stops and asks. The headers are in {@code unread.conf}.
 */
final class UnreadColumns {
  /** A column of the sheet, under the name that the settings would give it. */
  record Column(int index, String name, ColumnValues values) {
    /** Returns whether its header is among those listed for a kind of column. */
    boolean is(String kind) {
      return fits(name, kind);
    }
  }

  private final InputFile file;
  private final FileStatistics seen;
  private final List<String> notes;
  private final List<SetupProblem> problems;
  private InputSource source;

  private UnreadColumns(
      InputFile file,
      InputSource source,
      FileStatistics seen,
      List<String> notes,
      List<SetupProblem> problems) {
    this.file = file;
    this.source = source;
    this.seen = seen;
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
    IntStream read =
        file.layout().bindings().stream()
            .flatMapToInt(
                binding ->
                    binding.field().name().equals("failed")
                        ? binding.columns()
                        : IntStream.of(binding.unitColumn()).filter(column -> column >= 0));
    return Stream.of(
            unread, read, SignalBindings.in(file).stream().flatMapToInt(ColumnBinding::columns))
        .flatMapToInt(some -> some)
        .distinct()
        .toArray();
  }

  /** Returns the source with the settings that a file's unread columns call for. */
  static InputSource settle(
      InputFile file,
      InputSource source,
      FileStatistics seen,
      List<String> notes,
      List<SetupProblem> problems) {
    UnreadColumns columns = new UnreadColumns(file, source, seen, notes, problems);
    StatusColumns.settle(columns);
    UnitColumns.settle(columns);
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

  Column column(int index) {
    return new Column(index, Header.of(file.sheet().header()).name(index), seen.values(index));
  }

  /** Returns the unread columns that hold anything, of those that were watched. */
  List<Column> all() {
    // A column that has just been given a meaning is no longer unread.
    Set<Object> mapped = new HashSet<>(source.section("columns").unwrapped().values());
    mapped.addAll(source.section("drop").keySet());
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

  private static boolean fits(String header, String kind) {
    String key = Words.key(header.replaceFirst("#[1-9]$", ""));
    return Preset.UNREAD.list("headers." + kind).stream()
        .anyMatch(pattern -> FilenameUtils.wildcardMatch(key, pattern));
  }
}
