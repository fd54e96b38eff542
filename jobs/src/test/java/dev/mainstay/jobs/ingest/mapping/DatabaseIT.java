package dev.mainstay.jobs.ingest.mapping;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.cli.Main;
import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.CommandResult;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading from a real PostgreSQL, in a process whose environment holds the password. */
class DatabaseIT {
  private static Postgres server;

  @TempDir Path folder;

  @BeforeAll
  static void startServer() throws IOException, SQLException {
    server = Postgres.start();
    server.execute(
        """
        CREATE TABLE workorder (wonum bigint, assetnum char(8), worktype text, actstart timestamp,
                                actfinish timestamptz, acttotalcost numeric(9, 2), istask boolean);
        INSERT INTO workorder VALUES
          (1, '007', 'CM', '2024-03-10 02:30', '2024-03-10 12:30+00', 1234.50, false),
          (2, '007', 'CM', '2024-03-10 03:00', NULL, 1, true),
          (3, '007', 'CM', '2024-03-20 12:30', NULL, NULL, NULL),
          (4, '007', 'CM', NULL, NULL, NULL, false);
        CREATE TABLE register (tag text, since text);
        INSERT INTO register VALUES ('007', '29.02.2024');
        """);
  }

  @AfterAll
  static void stopServer() throws IOException {
    if (server != null) {
      server.close();
    }
  }

  private CommandResult mainstay(String password, String... arguments) throws IOException {
    Files.writeString(
        folder.resolve("mainstay.conf"),
        """
        quality.max_rejected = 0.5
        input.work_orders { path = "%1$s", user = %2$s, table = public.workorder, values.type.CM = corrective }
        input.assets {
          path = "%1$s", user = %2$s, password_env = REGISTER_PASSWORD
          query = "SELECT tag AS asset_id, since AS installed FROM register"
        }
        """
            .formatted(server.url(), Postgres.USER));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Checkout.file("conf/jvm.options"),
                "-XX:TieredStopAtLevel=1",
                // 02:30 on 10 March 2024 does not exist in this zone.
                "-Duser.timezone=America/New_York",
                "-Dlog4j2.configurationFile=" + Checkout.file("conf/log4j2.properties"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--input", folder.toString()));
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "MAINSTAY_DB_PASSWORD",
                password,
                "REGISTER_PASSWORD",
                password,
                "MAINSTAY_LOG_LEVEL",
                "debug",
                "SPARK_LOCAL_IP",
                "127.0.0.1"));
    int exitCode = builder.start().onExit().join().exitValue();
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .allSatisfy(
              file ->
                  assertThat(Files.readString(file, ISO_8859_1).contains(password))
                      .as("%s holds the password", file)
                      .isFalse());
    }
    return new CommandResult(
        exitCode, Files.readString(out), StringUtils.right(Files.readString(err), 100_000));
  }

  @Test
  void runsFromATableAndAQueryWithThePasswordInNoLogOrOutput() throws IOException {
    Path output = folder.resolve("out");

    CommandResult outcome =
        mainstay(Postgres.PASSWORD, "run", "--output", output.toString()).succeeded();

    Published published = Published.current(output);
    assertThat(outcome.err()).contains(" DEBUG ");
    assertThat(
            DuckDb.column(
                "SELECT concat_ws(' ', asset_id, time_h, failed) FROM "
                    + published.table("lifetimes")
                    + " ORDER BY start"))
        .containsExactly("007 242.5 true", "007 240.0 true", "007 11.5 false");
    assertThat(
            DuckDb.column(
                "SELECT concat_ws(' ', file, row, reason) FROM "
                    + published.table("rejects")
                    + " ORDER BY row"))
        .containsExactly("public.workorder 2 task", "public.workorder 4 missing_value");
  }

  @Test
  void checksADatabaseToo() throws IOException {
    assertThat(mainstay(Postgres.PASSWORD, "check").succeeded().out())
        .contains("IBM Maximo", "4 read: 2 used", "Ready to run.");
  }

  @Test
  void refusesAWrongPasswordWithoutRepeatingIt() throws IOException {
    assertThat(mainstay("k7-Not-The-Right-One", "check").exited(2).err())
        .contains(
            "Cannot read public.workorder from the database", "password authentication failed");
  }

  @Test
  void aConnectionThatIsLostAmongTheRowsIsWorthARetry() throws IOException {
    String query =
        "SELECT 'P1' AS asset_id, CASE WHEN i = 20000 THEN pg_terminate_backend(pg_backend_pid()) END AS x FROM generate_series(1, 30000) i";

    assertThat(
            mainstay(
                    Postgres.PASSWORD,
                    "ingest",
                    "--output",
                    folder.resolve("out").toString(),
                    "--set",
                    "input.assets.query=\"" + query + "\"")
                .exited(1)
                .err())
        .contains("mainstay: Cannot read input.assets.query from the database", "try again");
  }
}
