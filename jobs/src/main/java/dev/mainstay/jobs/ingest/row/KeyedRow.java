package dev.mainstay.jobs.ingest.row;

import dev.mainstay.jobs.ingest.mapping.InputRow;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.codec.FlatRecord;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row of one of the tables that are keyed, such as assets and parameters. Rows with one key add
 * up, cell by cell.
 *
 * @param cells the filled ones, in the order of the columns
 */
public record KeyedRow(InputTable table, List<Cell> cells, long rowId)
    implements ParsedRow, Serializable {
  private static final String ON_CLOCK = "_clock";

  /** A filled cell. Times and flags are numbers here. */
  record Cell(int position, @Nullable String text, double number) implements Serializable {}

  public static KeyedRow of(InputRow row, long rowId) {
    List<Cell> cells = new ArrayList<>();
    for (int position = 0; position < row.values().length; position++) {
      Object value = row.values()[position];
      if (value instanceof String text) {
        cells.add(new Cell(position, text, 0));
      } else if (value instanceof Number number) {
        cells.add(new Cell(position, null, number.doubleValue()));
      } else if (value instanceof Boolean flag) {
        cells.add(new Cell(position, null, flag ? 1 : 0));
      }
    }
    return new KeyedRow(row.table(), cells, rowId);
  }

  @Override
  public Object key() {
    String assetId =
        table == InputTable.ASSETS || table == InputTable.PARAMETERS ? text("asset_id") : null;
    if (assetId != null) {
      return assetId;
    }
    List<String> names =
        switch (table) {
          case SYSTEMS -> List.of(text("system_id", ""));
          case CORRECTIONS ->
              List.of(
                  text("term", ""),
                  text("work_order_id", ""),
                  text("file", ""),
                  Double.toString(number("row")));
          case DECISIONS ->
              List.of(
                  text("asset_id", ""),
                  text("asset_class", ""),
                  text("component", ""),
                  text("decision", ""),
                  Double.toString(number("decided")));
          case SUPPLIERS ->
              List.of(
                  text("asset_class", ""), text("component", ItemKey.WHOLE), text("supplier", ""));
          default -> List.of(text("asset_class", ""), text("component", ""));
        };
    return new OtherKey(table, names);
  }

  public @Nullable String text(String column) {
    Cell cell = cell(table.position(column));
    return cell == null ? null : cell.text();
  }

  public String text(String column, String ifEmpty) {
    return Objects.requireNonNullElse(text(column), ifEmpty);
  }

  /** Returns a number, or NaN if the cell is empty. */
  public double number(String column) {
    Cell cell = cell(table.position(column));
    return cell == null ? Double.NaN : cell.number();
  }

  /** Returns the cell of one of the factors; "" if it is empty. */
  public String factor(int index) {
    Cell cell = cell(table.fields().size() + index);
    return cell == null ? "" : Objects.toString(cell.text(), "");
  }

  public @Nullable Long time(String column) {
    Cell cell = cell(table.position(column));
    return cell == null ? null : (long) cell.number();
  }

  /** Returns this row with a text in a cell that was empty. */
  KeyedRow filled(String column, String text) {
    return over(new KeyedRow(table, List.of(new Cell(table.position(column), text, 0)), rowId));
  }

  /** Returns this row with a time in a cell that was empty. */
  public KeyedRow filled(String column, long time) {
    return over(
        new KeyedRow(table, List.of(new Cell(table.position(column), null, (double) time)), rowId));
  }

  public KeyedRow without(String column) {
    return new KeyedRow(
        table,
        cells.stream().filter(cell -> cell.position() != table.position(column)).toList(),
        rowId);
  }

  /** Returns this row with its empty cells filled from another. */
  public KeyedRow over(KeyedRow under) {
    List<Cell> all = new ArrayList<>(cells);
    under.cells.stream().filter(cell -> cell(cell.position()) == null).forEach(all::add);
    all.sort(Comparator.comparingInt(Cell::position));
    return new KeyedRow(table, all, rowId);
  }

  /** Returns the first filled column that counts on a class's clock. */
  public Optional<String> clockColumn() {
    return cells.stream().map(this::column).filter(name -> name.endsWith(ON_CLOCK)).findFirst();
  }

  /** Returns this row of parameters with each count on a clock put in its column of hours. */
  public KeyedRow inHours(double perHour) {
    List<Cell> converted = new ArrayList<>();
    for (Cell cell : cells) {
      String name = column(cell);
      if (name.endsWith(ON_CLOCK)) {
        double number =
            name.endsWith("_per" + ON_CLOCK) ? cell.number() * perHour : cell.number() / perHour;
        converted.add(new Cell(table.position(name.replace(ON_CLOCK, "_h")), null, number));
      }
    }
    return new KeyedRow(table, converted, rowId).over(this);
  }

  private String column(Cell cell) {
    return table.fields().get(cell.position()).name();
  }

  /** Returns the first column that both rows fill, but differently. */
  public Optional<String> conflictWith(KeyedRow other) {
    return other.cells.stream()
        .filter(cell -> cell(cell.position()) != null && !cell.equals(cell(cell.position())))
        .map(
            cell ->
                cell.position() < table.fields().size()
                    ? table.fields().get(cell.position()).name()
                    : "a factor")
        .findFirst();
  }

  /** Returns the row as {@link FlatRecord} takes it, with room for more cells at the end. */
  public @Nullable Object[] flat(int more) {
    @Nullable Object[] flat = new Object[table.fields().size() + more];
    writeInto(flat);
    return flat;
  }

  /** Returns the row as a record whose leaves are its columns and its origin. */
  public <T> T as(Class<T> type, FileIndex fileIndex) {
    List<String> columns = new ArrayList<>(table.columnNames());
    columns.addAll(List.of("file", "row"));
    @Nullable Object[] flat =
        (table == InputTable.SUPPLIERS ? filled("component", ItemKey.WHOLE) : this).flat(2);
    flat[flat.length - 2] = fileIndex.file(rowId).name();
    flat[flat.length - 1] = RowId.row(rowId);
    return FlatRecord.of(type, columns).fromCells(flat);
  }

  public void writeInto(@Nullable Object[] flat) {
    for (Cell cell : cells) {
      flat[cell.position()] =
          switch (table.fields().get(cell.position()).type()) {
            case TEXT -> cell.text();
            case INTEGER -> Long.valueOf((long) cell.number());
            case BOOLEAN -> Boolean.valueOf(cell.number() != 0);
            default -> Double.valueOf(cell.number());
          };
    }
  }

  private @Nullable Cell cell(int position) {
    for (Cell cell : cells) {
      if (cell.position() == position) {
        return cell;
      }
    }
    return null;
  }

  /** Returns the row, or an issue if its cells contradict each other. */
  ParsedRow checked() {
    String fault = contradiction();
    return fault.isEmpty()
        ? this
        : RowIssue.error(rowId, "contradiction", fault + " Correct the row.");
  }

  /** Returns a sentence on what is wrong between the row's cells; empty if nothing is. */
  public String contradiction() {
    return switch (table) {
      case ASSETS -> above("installed", "retired") + above("observed_from", "retired");
      case PARAMETERS ->
          number("initial_level") == number("failure_level")
              ? "initial_level and failure_level must differ."
              : above("min_interval_h", "max_interval_h")
                  + above("min_interval_clock", "max_interval_clock");
      case SUPPLIERS ->
          Double.isNaN(number("lead_time_h"))
                  && Double.isNaN(number("cluster"))
                  && Double.isNaN(number("wear_shape_per_h") + number("wear_rate"))
              ? "A supplier needs lead_time_h, a cluster, or both wear_shape_per_h and wear_rate."
              : "";
      case CORRECTIONS ->
          text("term") == null && text("work_order_id") == null && Double.isNaN(number("row"))
              ? "A correction needs a term, a work_order_id or a row."
              : "";
      case DECISIONS -> decisionFault();
      default -> "";
    };
  }

  private String decisionFault() {
    String decision = text("decision", "");
    if (text("asset_id") == null && text("asset_class") == null) {
      return "A decision needs an asset_id or an asset_class.";
    } else if (decision.equals("override")
        && Double.isNaN(number("every_h"))
        && clockColumn().isEmpty()) {
      return "An override needs every_h or every_clock.";
    }
    return decision.equals("defer") && time("until") == null
        ? "A deferral needs until."
        : above("decided", "until");
  }

  private String above(String lower, String upper) {
    return number(lower) > number(upper) ? lower + " cannot be beyond " + upper + "." : "";
  }
}
