package dev.mainstay.jobs.table;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * A table's description, as its file under {@code schemas/} gives it.
 *
 * @param key the columns that tell one row from another
 */
public record Schema(
    String name, String about, int formatVersion, List<String> key, List<Column> columns)
    implements Serializable {

  /** What a column holds. */
  public enum Type {
    TEXT,
    INTEGER,
    NUMBER,
    BOOLEAN,
    DATE,
    TIMESTAMP;

    public DataType sparkType() {
      return switch (this) {
        case TEXT -> DataTypes.StringType;
        case INTEGER -> DataTypes.LongType;
        case NUMBER -> DataTypes.DoubleType;
        case BOOLEAN -> DataTypes.BooleanType;
        case DATE -> DataTypes.DateType;
        case TIMESTAMP -> DataTypes.TimestampNTZType;
      };
    }
  }

  /** One column. Its unit is empty where it has none. */
  public record Column(String name, Type type, String unit, boolean required, String meaning)
      implements Serializable {
    private static Column of(Config entry) {
      return new Column(
          entry.getString("name"),
          Type.valueOf(entry.getString("type").toUpperCase(Locale.ROOT)),
          entry.hasPath("unit") ? entry.getString("unit") : "",
          entry.hasPath("required") && entry.getBoolean("required"),
          entry.getString("meaning"));
    }
  }

  public static Schema ofInput(String name) {
    return load("input", name);
  }

  public static Schema ofOutput(String name) {
    return load("output", name);
  }

  private static Schema load(String folder, String name) {
    Config file =
        ConfigFactory.parseResources(
            Schema.class,
            "/mainstay/schemas/" + folder + "/" + name + ".conf",
            ConfigParseOptions.defaults().setAllowMissing(false));
    return new Schema(
        name,
        file.getString("about"),
        file.hasPath("format_version") ? file.getInt("format_version") : 0,
        file.hasPath("key") ? file.getStringList("key") : List.of(),
        file.getConfigList("columns").stream().map(Column::of).toList());
  }

  public List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  public StructType sparkType() {
    StructType struct = new StructType();
    for (Column column : columns) {
      struct = struct.add(column.name(), column.type().sparkType());
    }
    return struct;
  }
}
