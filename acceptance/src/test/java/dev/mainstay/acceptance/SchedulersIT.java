package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.CommandResult;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples in conf/schedulers, with nothing changed but their paths and one delay. */
class SchedulersIT {
  @TempDir Path temp;

  @Test
  void airflowRetriesWhileTheOutputIsHeldAndNeverAfterAWrongCall() throws IOException {
    Path dags = Files.createDirectories(temp.resolve("airflow/dags"));
    Files.writeString(
        dags.resolve("mainstay.py"), example("airflow_dag.py").replace("minutes=15", "seconds=5"));
    airflow("db", "migrate").run().succeeded();

    CommandResult noInput = airflow("dags", "test", "mainstay", "2025-06-01").run().exited(1);
    assertThat(noInput.err())
        .containsOnlyOnce("The input folder")
        .contains("wrong call, settings or input");

    Files.createSymbolicLink(temp.resolve("exports"), Archive.COMPRESSOR);
    Path lockFile = Files.createDirectories(temp.resolve("out/.mainstay")).resolve("lock");
    try (FileChannel channel =
            FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock held = channel.lock();
        Running run = airflow("dags", "test", "mainstay", "2025-06-02").start()) {
      run.awaitLog("Another run is writing");
      held.release();
      run.finish().succeeded();
    }
    assertThat(Published.current(temp.resolve("out")).assertWhole().asOf()).isEqualTo("2025-06-02");
  }

  @Test
  void mainstaysMessagesPassThroughPythonsOwnOutputWhichIsAllThatAirflow2Logs() throws IOException {
    Files.writeString(temp.resolve("example.py"), example("airflow_dag.py"));
    String task =
        """
        import contextlib, io, runpy, sys, types
        tasks = []
        airflow = types.SimpleNamespace(AirflowFailException=RuntimeError, dag=lambda **_: lambda f: f,
                                        task=lambda **_: lambda f: lambda: tasks.append(f))
        sys.modules.update({"airflow": airflow, "airflow.exceptions": airflow, "airflow.decorators": airflow})
        runpy.run_path("example.py")
        with contextlib.redirect_stdout(io.StringIO()) as log, contextlib.suppress(RuntimeError):
            tasks[0]()
        print("logged", repr(log.getvalue()))
        """;

    assertThat(
            Command.of(Programs.bin("airflow").resolve("python"), "-c", task)
                .in(temp)
                .run()
                .succeeded()
                .out())
        .containsPattern("logged .*The input folder");
  }

  @Test
  void cronHearsOfAFailureAndOfNothingElse() throws IOException {
    List<String> lines = example("crontab").lines().toList();
    Command cron = Command.of("env", "-i", "HOME=" + temp, "LOGNAME=mainstay", "SHELL=/bin/sh");
    // Or it would be made in a folder that is being removed.
    cron.with("MAINSTAY_STARTUP_CACHE=off");
    lines.stream().filter(line -> line.matches("\\w+=.*")).forEach(cron::with);
    String job =
        lines.stream()
            .filter(line -> line.matches("\\d.*"))
            .findFirst()
            .orElseThrow()
            .split(" ", 6)[5];
    assertThat(job).as("cron cuts a command at a percent sign").doesNotContain("%");
    cron.with("/bin/sh", "-c", job).in(temp);

    assertThat(cron.run().out()).contains("Mainstay exited with 2", "The input folder");

    Files.createSymbolicLink(temp.resolve("exports"), Archive.COMPRESSOR);
    CommandResult night = cron.run().succeeded();
    assertThat(night.out() + night.err()).isEmpty();
    Published.current(temp.resolve("out")).assertWhole();
  }

  private String example(String name) throws IOException {
    Path home = temp.resolve("opt");
    if (!Files.exists(home)) {
      Files.createSymbolicLink(home, Archive.HOME);
    }
    return Files.readString(Archive.HOME.resolve("conf/schedulers/" + name))
        .replace("/opt/mainstay", home.toString())
        .replace("/data/exports", temp + "/exports")
        .replace("/data/mainstay", temp + "/out")
        .replace("/var/log/mainstay", temp.toString());
  }

  private Command airflow(Object... arguments) {
    Path bin = Programs.bin("airflow");
    // Airflow sends a task's output to either stream.
    return Command.of("bash", "-c", "exec \"$@\" >&2", "bash", bin.resolve("airflow"))
        .with(arguments)
        .env("PATH", bin + ":" + System.getenv("PATH"))
        .env("PYTHONUNBUFFERED", 1)
        .env("AIRFLOW_HOME", temp.resolve("airflow"))
        .env("AIRFLOW__CORE__LOAD_EXAMPLES", false)
        .env("AIRFLOW__CORE__DAGBAG_IMPORT_TIMEOUT", 600)
        .env("SCARF_ANALYTICS", false);
  }
}
