package dev.mainstay.jobs.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.ingest.IngestFixture;
import dev.mainstay.jobs.testing.Cli;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  private static final String EXPORT =
      """
      Orders 2024
      Machine Tag;Job Kind;Date Raised;Total Cost (€);Planner
      P1;Z.1;03/01/2024;1.200,50;x
      P1;Z.1;03/02/2024;900;x
      P1;true;04/03/2024;100;x
      P2;Z.1;soon;100;x
      P2;Z.1;05/06/2024;100;x
      """;

  @TempDir Path folder;

  private static String check(IngestFixture trial) {
    return Cli.call("check", "--input", trial.path("")).succeeded().out();
  }

  private static String settingsIn(String findings) {
    return findings.substring(findings.indexOf("\n\ninput."));
  }

  private static String unwrapped(String findings) {
    return StringUtils.normalizeSpace(findings);
  }

  @Test
  void leadsFromAnUnknownExportToSettingsThatWork() {
    IngestFixture trial =
        new IngestFixture(folder)
            .file("Export (3).csv", EXPORT.getBytes(Charset.forName("windows-1252")));

    String findings = check(trial);
    String pasted = settingsIn(findings);

    assertThat(unwrapped(findings))
        .contains(
            "Windows-1252, separated by semicolons, header in row 2",
            "asset_id from Machine Tag",
            "Not read Planner",
            "\"Z.1\" 4 not mapped",
            "is ambiguous");
    assertThat(trial.settings(pasted).refusal()).contains("date_order");
    assertThat(settingsIn(check(trial.file("mainstay.conf", pasted))))
        .contains("start = \"Date Raised\"\n", "\"Z.1\" = \"?\"", "date_order = \"?\"");

    String filled =
        pasted
            .replace("date_order = \"?\"", "date_order = dmy")
            .replace("\"Z.1\" = \"?\"", "\"Z.1\" = corrective")
            .replace("\"?\"", "preventive");
    assertThat(unwrapped(check(trial.file("mainstay.conf", pasted + filled))))
        .contains(
            "Dates 2024-01-03 to 2024-06-05",
            "5 read: 4 used, 0 left out by rule, 1 rejected",
            "bad_date. First in row 6",
            "Ready to run.");
    assertThat(trial.settings(filled).read().spells("P1")).startsWith("744F", "720S");
  }

  @Test
  void givesEachStrayFileToTheTableItResembles() {
    IngestFixture trial =
        new IngestFixture(folder)
            .file("2023.csv", "Equipment,Order type,Reported\nA,breakdown,2023-05-01\n")
            .file("2024.csv", "Unit ID,Category,Failed on\nA,panne,2023-05-11\n")
            .file("register.csv", "Equipment,Model,Commissioned\nA,pump,2023-04-30\n")
            .file("phones.csv", "who,number\nstores,12\n");

    String findings = check(trial);

    assertThat(findings).contains("No table reads phones.csv");
    assertThat(trial.settings(settingsIn(findings)).read().spells("A"))
        .containsExactly("24F", "240F", "24S");
  }

  @Test
  void pointsOutWhatLooksSuspicious() {
    String monthly =
        IntStream.rangeClosed(1, 12)
            .mapToObj(month -> "A,preventive,2024-" + month + "-01\n")
            .collect(Collectors.joining());
    IngestFixture trial =
        new IngestFixture(folder)
            .file("work_orders.csv", "asset_id,type,start\n7,corrective,2024-03-01\n" + monthly)
            .file("assets.csv", "asset_id\nA\n007\n");

    assertThat(unwrapped(check(trial)))
        .contains(
            "\"A\" has preventive orders so frequent",
            "\"7\" has work orders but no row in the assets table",
            "without costs");
  }

  @Test
  void countsWhatTheKeywordRulesCaught() {
    IngestFixture trial =
        new IngestFixture(folder)
            .file(
                "work_orders.csv",
                """
                asset_id,type,start,description
                A,corrective,2024-01-01,Seal gone
                A,corrective,2024-02-01,Seals leaking
                A,corrective,2024-03-01,Noisy
                """)
            .file("mainstay.conf", "input.work_orders.components.seal = [seal]");

    assertThat(unwrapped(check(trial))).contains("Failures 2 with no component 1 \"seal\"");
  }

  @Test
  void asksForAColumnThatItCannotGuess() {
    IngestFixture trial =
        new IngestFixture(folder).file("work_orders.csv", "asset_id,start\nA,2024-03-01\n");

    assertThat(settingsIn(check(trial))).contains("type = \"?\"", "constants.type = corrective");
  }

  @Test
  void failsAsARunWouldWhereNoSettingCanHelp() {
    IngestFixture trial = new IngestFixture(folder);

    assertThat(Cli.call("check", "--input", trial.path("")).refusal(2))
        .contains("Found no work_orders");
    trial.file("orders.csv", "");
    assertThat(Cli.call("check", "--input", trial.path("")).refusal(2))
        .contains("orders.csv is empty");
  }

  @Test
  void guessesTheDateOfTheEventAndNotThatOfTheLastUpdate() {
    IngestFixture trial =
        new IngestFixture(folder)
            .file(
                "work_orders.csv",
                "asset_id,type,Updated,Date of the repair\nP,failure,2024-06-01,2024-01-15");

    assertThat(check(trial)).contains("start = \"Date of the repair\"");
  }
}
