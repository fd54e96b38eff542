package dev.mainstay.jobs.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Date;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** A Parquet reader that shares no code with Spark. Dates come back as java.time values. */
public final class DuckDb {
  private static Connection connection;

  private DuckDb() {}

  /** Returns the SQL that names the Parquet table in a folder, for use after FROM. */
  public static String table(Path folder) {
    return "read_parquet(" + literal(folder + "/*.parquet") + ", hive_partitioning = false)";
  }

  public static String literal(Object text) {
    return "'" + text.toString().replace("'", "''") + "'";
  }

  /** Returns a whole table, sorted by every column. */
  public static List<Map<String, Object>> read(Path folder) {
    return rows("SELECT * FROM " + table(folder) + " ORDER BY ALL");
  }

  /** Runs statements, and returns the rows of the last one, if it has any. */
  public static synchronized List<Map<String, Object>> rows(String sql) {
    try (Statement statement = connection().createStatement()) {
      List<Map<String, Object>> rows = new ArrayList<>();
      if (statement.execute(sql)) {
        ResultSet result = statement.getResultSet();
        while (result.next()) {
          rows.add(current(result));
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new IllegalStateException(sql, e);
    }
  }

  public static Map<String, Object> row(String sql) {
    List<Map<String, Object>> rows = rows(sql);
    assertThat(rows).as(sql).hasSize(1);
    return rows.get(0);
  }

  /** Returns the first column of every row. */
  public static List<Object> column(String sql) {
    return rows(sql).stream().map(row -> row.values().iterator().next()).toList();
  }

  public static double number(String sql) {
    return ((Number) row(sql).values().iterator().next()).doubleValue();
  }

  private static Map<String, Object> current(ResultSet result) throws SQLException {
    Map<String, Object> row = new LinkedHashMap<>();
    for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
      Object cell = result.getObject(i);
      if (cell instanceof Timestamp) {
        cell = result.getObject(i, LocalDateTime.class);
      } else if (cell instanceof Date date) {
        cell = date.toLocalDate();
      }
      row.put(result.getMetaData().getColumnLabel(i), cell);
    }
    return row;
  }

  private static Connection connection() throws SQLException {
    if (connection == null) {
      Properties offline = new Properties();
      offline.setProperty("autoinstall_known_extensions", "false");
      connection = DriverManager.getConnection("jdbc:duckdb:", offline);
    }
    return connection;
  }
}
