package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.mapping.UnreadColumns.Column;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Sees that a class is a kind of machine, and not a heading of the accounts such as PRODUCTION. */
final class ClassColumns {
  private static final String CLASS = "asset_class";

  private ClassColumns() {}

  /** Returns the columns of a register's class, unless the user has named them for it. */
  static IntStream watched(InputFile file) {
    return file
        .layout()
        .binding(CLASS)
        .filter(binding -> file.table() == InputTable.ASSETS && !binding.expression().equals(CLASS))
        .stream()
        .flatMapToInt(ColumnBinding::columns);
  }

  static void settle(UnreadColumns columns) {
    if (columns.file().table() != InputTable.ASSETS
        || columns.source().text("columns." + CLASS) != null) {
      return;
    }
    Optional<Column> read = watched(columns.file()).mapToObj(columns::column).findFirst();
    Set<String> classes = read.map(column -> column.values().values()).orElse(Set.of());
    boolean broad = !classes.isEmpty() && areBroad(classes);
    Optional<Column> finer =
        finer(columns, "machine_kind")
            .or(() -> finer(columns, "other_kind").filter(column -> broad));
    // One class for all is right for a fleet of one kind, whose finer column then repeats its name.
    boolean lumped =
        classes.size() == 1
            && Words.key(read.orElseThrow().name()).equals("assettype")
            && finer
                .filter(
                    column ->
                        column.values().values().size() > 1
                            && !mentions(column, classes.iterator().next()))
                .isPresent();
    if (finer.isPresent()
        && (broad || lumped || columns.lacks(CLASS) || (read.isPresent() && classes.isEmpty()))) {
      columns.set(finer.get().name(), "columns", CLASS);
      read.ifPresent(
          column ->
              columns.note(
                  column,
                  "That is no kind of machine, so the class is taken from %s. To choose, set %s."
                      .formatted(
                          Words.quote(finer.get().name()), columns.setting("columns", CLASS))));
    } else if (broad) {
      columns.note(
          read.orElseThrow(),
          "That is no kind of machine, but the assets of a class learn from each other. Name a column with their kind in %s."
              .formatted(columns.setting("columns", CLASS)));
    }
  }

  /** Returns the best column that names a kind: one with no gaps, and then by its header. */
  private static Optional<Column> finer(UnreadColumns columns, String kind) {
    List<String> headers = Preset.UNREAD.list("headers." + kind);
    // A classification may also rank the assets, as A, B and C.
    Set<String> ranks = Preset.PLAIN.words("values.criticality").keySet();
    return columns.ofKind(kind).stream()
        .filter(column -> !areBroad(column.values().values()))
        .filter(
            column -> !column.values().values().stream().map(Words::key).allMatch(ranks::contains))
        .min(
            Comparator.comparing((Column column) -> column.values().hasGaps())
                .thenComparingInt(column -> headers.indexOf(Words.key(column.name()))));
  }

  private static boolean areBroad(Set<String> classes) {
    return classes.stream().map(Words::key).allMatch(Preset.UNREAD.list("broad_classes")::contains);
  }

  private static boolean mentions(Column column, String name) {
    return column.values().values().stream()
        .anyMatch(value -> Words.key(value).contains(Words.key(name)));
  }
}
