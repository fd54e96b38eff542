package dev.mainstay.jobs.publish;

import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.table.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/**
 * A table of Spark's own catalog that points at a run's Parquet files.
 *
 * <p>On a Hive metastore it takes Hive's form. Other engines can read that, and Spark checks its
 * location at each query, whereas a session remembers the files of a table in Spark's form.
 */
record LocatedTable(SparkSession spark, String name, Schema table) {
  // Hive's metastore holds 256 bytes, and some characters take two.
  private static final int LONGEST_COMMENT = 240;

  /** Points the table at those files, and makes it or adds to its columns where that is needed. */
  void pointAt(Location files) {
    String location = literal(files.path().toString());
    if (spark.catalog().tableExists(name)) {
      // Not from spark.table, which fails if the files of the last run have been removed.
      Map<String, String> known = described();
      if ((onHive() ? "hive" : "parquet").equalsIgnoreCase(known.get("Provider"))) {
        spark.sql("ALTER TABLE " + name + " SET LOCATION " + location);
        List<StructField> added =
            columns().stream().filter(column -> !known.containsKey(column.name())).toList();
        if (!added.isEmpty()) {
          spark.sql("ALTER TABLE " + name + " ADD COLUMNS (" + ddl(added) + ")");
        }
        return;
      }
      // No statement changes a table's form. It is external, so its files stay.
      spark.sql("DROP TABLE " + name);
    }
    spark.sql(
        "CREATE EXTERNAL TABLE %s (%s) %s parquet LOCATION %s COMMENT %s TBLPROPERTIES ('%s' = 'true')"
            .formatted(
                name,
                ddl(columns()),
                onHive() ? "STORED AS" : "USING",
                location,
                literal(table.about()),
                Catalog.OWNED));
  }

  /** Returns the type of each column, and the table's details, whose names are capitalised. */
  private Map<String, String> described() {
    Map<String, String> lines = new HashMap<>();
    for (Row line : spark.sql("DESCRIBE TABLE EXTENDED " + name).collectAsList()) {
      lines.put(line.getString(0), line.getString(1));
    }
    return lines;
  }

  private boolean onHive() {
    return spark.conf().get("spark.sql.catalogImplementation").equals("hive");
  }

  private List<StructField> columns() {
    return Stream.of(PublishedTable.commented(table).fields())
        .map(column -> onHive() ? forHive(column) : column)
        .toList();
  }

  /** Hive has one type of timestamp, which has no zone. Spark alone takes it for one that has. */
  private static StructField forHive(StructField column) {
    String comment = column.getComment().get();
    return column.dataType().equals(DataTypes.TimestampNTZType)
        ? DataTypes.createStructField(column.name(), DataTypes.TimestampType, true)
            .withComment(
                StringUtils.abbreviate(
                    "Plant time, which Spark shows rightly only in the session time zone UTC. "
                        + comment,
                    LONGEST_COMMENT))
        : column.withComment(StringUtils.abbreviate(comment, LONGEST_COMMENT));
  }

  private static String ddl(List<StructField> columns) {
    return columns.stream().map(StructField::toDDL).collect(Collectors.joining(", "));
  }

  private static String literal(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
