package dev.mainstay.jobs.ingest.mapping;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.table.codec.Names;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The input tables. Their columns are in {@code schemas/input}. */
public enum InputTable {
  WORK_ORDERS,
  ASSETS,
  METER_READINGS,
  LIFETIMES,
  INSPECTIONS,
  PARAMETERS,
  SYSTEMS,
  SUPPLIERS,
  CORRECTIONS,
  DECISIONS;

  private static final Map<InputTable, Columns> COLUMNS = new EnumMap<>(InputTable.class);

  private record Columns(List<Field> fields, Map<String, Integer> positions) {}

  static {
    for (InputTable table : values()) {
      String file = "/mainstay/schemas/input/" + table.label() + ".conf";
      List<Field> fields =
          ConfigFactory.parseResources(InputTable.class, file).getConfigList("columns").stream()
              .map(Field::of)
              .toList();
      Map<String, Integer> positions = new HashMap<>();
      // Interned, a name is found by identity: each row looks up a dozen.
      fields.forEach(field -> positions.put(field.name().intern(), positions.size()));
      COLUMNS.put(table, new Columns(fields, positions));
    }
  }

  public String label() {
    return Names.of(this);
  }

  public List<Field> fields() {
    return requireNonNull(COLUMNS.get(this)).fields();
  }

  public List<String> columnNames() {
    return fields().stream().map(Field::name).toList();
  }

  public int position(String column) {
    return requireNonNull(requireNonNull(COLUMNS.get(this)).positions().get(column), column);
  }

  /** Returns whether this table alone is enough for a run. */
  public boolean suffices() {
    return this == WORK_ORDERS || this == LIFETIMES || this == INSPECTIONS || this == PARAMETERS;
  }
}
