package dev.mainstay.jobs.ingest.file;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.testing.Cli;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.duckdb.DuckDBDriver;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The faults that are reported of some drivers, imitated by a driver that wraps DuckDB's. */
public class DriversTest {
  private static final String QUERY =
      """
      SELECT * FROM (VALUES
        ('P1', NULL, NULL),
        ('P2', TIMESTAMP '2024-03-10 02:30:00', DATE '2024-03-11')
      ) AS t("orders.asset_id", "orders.start", "orders.end")""";

  /** Opens {@code jdbc:faulty:A,B}, where the methods A and B are refused. */
  public static final class Faulty extends DuckDBDriver {
    @Override
    public Connection connect(String url, Properties properties) throws SQLException {
      List<String> refused =
          List.of(StringUtils.split(StringUtils.substringAfterLast(url, ":"), ','));
      return wrap(Connection.class, super.connect("jdbc:duckdb:", new Properties()), refused);
    }

    private static <T> T wrap(Class<T> type, Object real, List<String> refused) {
      InvocationHandler handler =
          (proxy, method, arguments) -> {
            boolean typed = method.getName().equals("getObject") && arguments.length == 2;
            if (refused.contains(typed ? "java.time" : method.getName())) {
              throw new SQLFeatureNotSupportedException(method.getName());
            }
            Object result;
            try {
              result = method.invoke(real, arguments);
            } catch (InvocationTargetException e) {
              throw e.getCause();
            }
            if (typed && refused.contains("null")) {
              requireNonNull(result);
            }
            return result instanceof Statement || result instanceof ResultSet
                ? wrap(method.getReturnType(), result, refused)
                : result;
          };
      return type.cast(
          Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Db2 | null
      Databricks and BigQuery | setAutoCommit,rollback
      Hive | setReadOnly,rollback,java.time,setMaxRows,setFetchSize
      """)
  void readsThroughADriverThatRefuses(String database, String refused) throws IOException {
    Sheet sheet =
        new Database("jdbc:faulty:" + refused, null, null, Faulty.class.getName())
            .sheet(QUERY, database);
    List<Object> times = new ArrayList<>();
    try (RowCursor rows =
        sheet.open(sheet.parts().get(0), new int[] {0, 1, 2}, new Configuration(false))) {
      while (rows.next()) {
        times.add(time(rows.cell(1)));
        times.add(time(rows.cell(2)));
      }
    }

    assertThat(sheet.header()).containsExactly("asset_id", "start", "end");
    assertThat(times).containsExactly("", "", "2024-03-10T02:30", "2024-03-11T00:00");
  }

  /** Refuses {@code jdbc:refusing:STATE:CODE:MESSAGE} with just that. */
  public static final class Refusing extends DuckDBDriver {
    @Override
    public Connection connect(String url, Properties properties) throws SQLException {
      String[] words = url.split(":", -1);
      throw new SQLException(words[4] + " at " + url, words[2], Integer.parseInt(words[3]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "08001:0:Connection refused, 1",
    "08004:1040:Too many connections, 1",
    "40001:0:Canceled by a conflict with recovery, 1",
    "53300:0:Too many clients, 1",
    "57P03:0:The database system is starting up, 1",
    "HY000:1205:Lock wait timeout, 1",
    "S0001:40613:Not currently available, 1",
    "08004:0:No password was provided, 2",
    "28P01:0:Authentication failed, 2",
    "42P01:0:No such relation, 2",
    "S0001:18456:Login failed, 2",
    ":0:Syntax error, 2"
  })
  void onlyADatabaseThatMayRecoverIsWorthARetry(String refusal, int exitCode, @TempDir Path temp)
      throws IOException {
    Path input = Files.createDirectory(temp.resolve("in"));
    Files.writeString(
        input.resolve("mainstay.conf"),
        "input.work_orders { path = \"jdbc:refusing:%s\", table = orders, driver = \"%s\" }"
            .formatted(refusal, Refusing.class.getName()));

    assertThat(Cli.run("ingest", input, temp.resolve("out")).refusal(exitCode))
        .contains(
            "Cannot read orders from the database", StringUtils.substringAfterLast(refusal, ":"))
        .doesNotContain("jdbc:");
  }

  private static String time(@Nullable Object cell) {
    if (cell == null) {
      return "";
    }
    long time =
        cell instanceof String text ? Dates.parse(text, DateOrder.PLAIN) : Dates.ofStored(cell);
    return PlantTime.dateTime(time).toString();
  }
}
