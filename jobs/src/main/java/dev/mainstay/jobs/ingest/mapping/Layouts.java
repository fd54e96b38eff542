package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.FirstRows;
import dev.mainstay.jobs.ingest.file.Sheet;
import dev.mainstay.jobs.ingest.layout.Headings;
import dev.mainstay.jobs.ingest.layout.ParentCells;
import dev.mainstay.jobs.ingest.layout.ReportSheet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Finds out whether a sheet is laid out as a report, and names the layouts that are not read. */
final class Layouts {
  private static final String KEY = "layout";
  private static final int ROWS_SEEN = 500;
  private static final int FEWEST_PERIODS = 3;
  private static final Set<InputTable> LISTS =
      Set.of(
          InputTable.WORK_ORDERS,
          InputTable.METER_READINGS,
          InputTable.LIFETIMES,
          InputTable.INSPECTIONS);
  private static final Set<String> OF_AN_ASSET =
      Set.of("asset_id", "asset_class", "site", "location", "component");
  private static final Set<String> OF_A_LINE = Set.of("cost", "line");

  private Layouts() {}

  /** Returns the sheet with each row standing by itself. */
  static Sheet flattened(InputSource source, Sheet printed, Configuration hadoop) {
    String choice = source.choice(KEY, List.of("auto", "flat", "grouped"));
    if ("flat".equals(choice) || !printed.isForReading() || !LISTS.contains(source.table())) {
      return printed;
    }
    boolean grouped = "grouped".equals(choice);
    FirstRows first = FirstRows.of(printed, ROWS_SEEN, hadoop);
    Optional<Headings> headings =
        Headings.labelled(printed, first, ColumnMapping.knownHeaders(source));
    if (headings.isPresent()) {
      return new ReportSheet(printed, headings.get());
    }
    ColumnMapping mapping = ColumnMapping.of(source, printed);
    List<String> names = mapping.fills("asset_id") ? List.of() : Headings.bareNames(first);
    if (grouped && !names.isEmpty()) {
      return new ReportSheet(printed, new Headings(List.of("asset_id"), true));
    } else if (names.size() > 1 && mapping.missing().isEmpty()) {
      throw UserError.invalid(
          "%s is a grouped list, with headings such as %s between its rows. If they name the assets, set %s.layout = grouped. If not, set it to flat."
              .formatted(printed.name(), Words.quote(names.get(0)), source.key()));
    }
    return parentCells(mapping, first, grouped)
        .<Sheet>map(cells -> new ReportSheet(printed, cells))
        .orElse(printed);
  }

  private static Optional<ParentCells> parentCells(
      ColumnMapping mapping, FirstRows first, boolean grouped) {
    // A missing order number alone shows nothing: the order's date must be missing with it.
    Set<Integer> dates = columns(mapping, name -> name.equals("start") || name.equals("end"));
    Optional<ParentCells> orders =
        grouping(mapping, "work_order_id", name -> !OF_A_LINE.contains(name), first)
            .filter(cells -> cells.showsIn(first) && !Collections.disjoint(cells.parents(), dates));
    // An order that names no asset may name its place instead.
    Set<Integer> ids = columns(mapping, name -> name.equals("asset_id") || name.equals("location"));
    return orders.or(
        () ->
            grouping(mapping, "asset_id", OF_AN_ASSET::contains, first)
                .filter(
                    cells ->
                        grouped || (cells.showsIn(first) && cells.parents().containsAll(ids))));
  }

  private static Optional<ParentCells> grouping(
      ColumnMapping mapping, String key, Predicate<String> shared, FirstRows first) {
    return mapping
        .binding(key)
        .flatMap(binding -> binding.columns().boxed().findFirst())
        .map(
            column ->
                ParentCells.by(
                    column,
                    columns(mapping, shared),
                    mapping.columns(),
                    key.equals("work_order_id"),
                    first));
  }

  private static Set<Integer> columns(ColumnMapping mapping, Predicate<String> fields) {
    return mapping.bindings().stream()
        .filter(binding -> fields.test(binding.field().name()))
        .flatMap(binding -> binding.columns().boxed())
        .collect(Collectors.toSet());
  }

  /** Says how a file was read, if a flat list with empty cells could look the same. */
  static Optional<String> note(InputFile file, InputSource source) {
    return file.sheet() instanceof ReportSheet report
            && report.layout() instanceof ParentCells cells
            && source.text(KEY) == null
        ? Optional.of(
            "%s is read as a grouped list: an empty %s repeats the one above. If that is wrong, set %s.layout = flat."
                .formatted(
                    file.name(), Words.quote(report.header().get(cells.key())), source.key()))
        : Optional.empty();
  }

  /** Names the layout that keeps a sheet's columns from being found, if its header shows one. */
  static Optional<String> unreadable(Sheet sheet) {
    List<String> names = sheet.header().stream().filter(name -> !name.isEmpty()).toList();
    if (names.stream().filter(Layouts::namesAPeriod).count() >= FEWEST_PERIODS) {
      return Optional.of(
          sheet.name()
              + " is laid out as a cross table, with a column for each date. Export the list behind it, with one row for each order or reading.");
    }
    return names.size() == 1 && names.get(0).matches(".*\\S( {2,}|\" \")\\S.*")
        ? Optional.of(
            sheet.name()
                + " is laid out in columns with only spaces between them. Export it with commas, semicolons or tabs, or as a workbook.")
        : Optional.empty();
  }

  // With a day or a year put to it, a month or a year is a date too.
  private static boolean namesAPeriod(String name) {
    return Stream.of(name, "1 " + name, name + "-1", name + "-1-1", "1 " + name + " 2000")
        .anyMatch(
            date ->
                Dates.isDate(Dates.parse(date, DateOrder.DMY))
                    || Dates.isDate(Dates.parse(date, DateOrder.MDY)));
  }
}
