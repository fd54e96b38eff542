package dev.mainstay.jobs.ingest.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A synthetic dairy, whose parts no list names. */
class DescriptionsTest {
  private static final String HEADER =
      "work_order_id,asset_id,asset_class,type,start,cost,description\n";

  @TempDir static Path folder;
  private static Published out;

  @BeforeAll
  static void run() throws IOException {
    StringBuilder rows = new StringBuilder(HEADER);
    List<String> usual =
        List.of(
            "Replace %s homogeniser piston",
            "C/O HOMOGENISER PISTON %s", "%s homogeniser piston worn - changeout");
    for (int order = 0; order < 96; order++) {
      rows.append(
          "u%s,H%s,line,%s,%s,9000,%s\n"
              .formatted(
                  order,
                  order % 4,
                  order % 5 == 0 ? "preventive" : "corrective",
                  LocalDate.of(2015, 1, 1).plusDays(30L * order + order * 7 % 23),
                  usual.get(order % 3).formatted(order / 4 % 2 == 0 ? "L/H" : "right hand")));
    }
    rows.append(
        """
        lights,H0,line,corrective,2016-02-01,80,REPLACE HOMOGENISER BAY LIGHTS
        hose,H0,line,corrective,2016-03-01,90,Blown hose on LH homogeniser piston
        typo,H1,line,corrective,2022-12-01,9000,HMG004 replace rh homogensier pistons
        joined,H2,line,corrective,2022-12-01,9000,chnage LH homogeniserpiston
        both,H3,line,preventive,2022-12-20,18000,CHANGEOUT LH&RH HOMOGENISER PISTONS
        labour,H3,line,preventive,2022-12-30,600,Replace L/H homogeniser piston
        leak,H1,line,corrective,2016-04-01,150,LH homogeniser piston leaking
        dear,H0,line,corrective,2022-12-05,8800,LH homogeniser piston failed
        look,H1,line,corrective,2016-05-01,50,Inspect agitator no. 2
        spare,H1,line,corrective,2016-06-01,7000,Rebuild spare homogeniser piston
        grease,H2,line,preventive,2016-06-01,40,Weekly clean
        slang,H2,line,corrective,2016-07-01,300,Whatsit knackered
        undone,H2,line,corrective,2016-08-01,9000,Replace LH homogeniser piston
        formula,H2,line,corrective,2016-09-01,10,=1+1 <b>
        """);
    Path input = Files.createDirectories(folder.resolve("in"));
    Files.writeString(input.resolve("work_orders.csv"), rows);
    Files.writeString(
        input.resolve("corrections.csv"),
        "term,work_order_id,part,renews\nwhatsit,,spray ball,\n,undone,,false\n");
    Files.writeString(
        input.resolve("parameters.csv"), "component,cost_corrective\nhomogeniser piston,90000\n");
    Files.writeString(
        input.resolve("mainstay.conf"), "text { read = true, words.symptoms = [knackered] }");
    Cli.run("run", input, folder.resolve("out")).succeeded();
    out = Published.current(folder.resolve("out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lights | homogeniser bay light |             | replace | whole                      | false | corrective
      hose   | hose                  | left        |         | whole                      | false | corrective
      typo   | homogeniser piston    | right       | replace | homogeniser piston @ right | true  | corrective
      joined | homogeniser piston    | left        | replace | homogeniser piston @ left  | true  | corrective
      both   | homogeniser piston    | left, right | replace | homogeniser piston @ left, homogeniser piston @ right | true | preventive
      leak   | homogeniser piston    | left        |         | homogeniser piston @ left  | false | corrective
      dear   | homogeniser piston    | left        |         | homogeniser piston @ left  | true  | corrective
      look   | agitator              | 2           | inspect | whole                      | false | inspection
      spare  | homogeniser piston    |             | repair  | homogeniser piston         | false | other
      grease |                       |             | service | whole                      | false | service
      slang  | spray ball            |             |         | whole                      | false | corrective
      undone | homogeniser piston    | left        | replace | homogeniser piston @ left  | false | corrective
      """)
  void eachOrderIsRead(
      String id,
      String part,
      String position,
      String action,
      String component,
      boolean renews,
      String countsAs) {
    assertThat(
            DuckDb.row(
                    "SELECT part, position, action, component, renews, counts_as FROM "
                        + out.table("orders")
                        + " WHERE work_order_id = '"
                        + id
                        + "'")
                .values())
        .containsExactly(part, position, action, component, renews, countsAs);
  }

  @Test
  void positionsAreItemsOfOnePeerGroupAndGetTasks() {
    assertThat(
            DuckDb.column(
                "SELECT component FROM " + out.table("fits") + " WHERE scope = 'class' AND used"))
        .containsExactlyInAnyOrder("homogeniser piston", "whole");
    assertThat(DuckDb.column("SELECT DISTINCT component FROM " + out.table("recommendations")))
        .containsExactlyInAnyOrder(
            "homogeniser piston @ left", "homogeniser piston @ right", "whole");
    assertThat(DuckDb.number("SELECT count(*) FROM " + out.table("tasks"))).isEqualTo(8);
  }

  @Test
  void bothHalvesOfAChangeOutAreOneEvent() {
    assertThat(
            DuckDb.column(
                "SELECT detail FROM " + out.table("rejects") + " WHERE reason = 'merged'"))
        .containsExactly("The order is one change-out with row 102. Its cost is added there.");
  }

  @Test
  void aPersonCanReviewIt() throws IOException {
    assertThat(Cli.call("check", "--input", folder.resolve("in")).succeeded().out())
        .contains("* line / homogeniser piston", "Doubtful", "LH homogeniser piston failed");
    assertThat(
            Cli.call("check", "--input", folder.resolve("in"), "--set=text.read=false")
                .succeeded()
                .out())
        .contains("text.read = true");
    assertThat(Files.readString(out.folder().resolve("report.html")))
        .contains("The orders behind its fit", "homogensier pistons")
        .doesNotContain("=1+1 <b>");
    assertThat(DuckDb.column("SELECT spellings FROM " + out.table("parts") + " WHERE is_component"))
        .singleElement()
        .asString()
        .contains("homogensier pistons", "homogeniserpiston");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      french | Rempl. roulements AV gauche du convoyeur | roulement       | left front | REPLACE
      french | Fuite sur pompe à lait n°2               | pompe lait      | 2          |
      german | Lagerwechsel re.                         | lager           | right      | REPLACE
      german | Dichtung an Pumpe links undicht          | dichtung        | left       |
      german | Hydraulikschlauch hi. getauscht          | hydraulikschlauch | rear     | REPLACE
      """)
  void otherLanguagesAreRead(
      String language, String text, String part, String position, Action action) {
    Lexicon lexicon =
        Lexicon.allowed(Settings.of(ConfigFactory.parseString("text.language = " + language)))
            .get(0);
    Map<String, Long> counts = new LinkedHashMap<>();
    Tokens.of(text, lexicon).forEach(word -> counts.put(word, 1L));

    Statement read = new Grammar(lexicon, Spellings.of(lexicon, counts)).read(text);

    assertThat(Arrays.asList(read.part(), Position.labels(read.positions()), read.action()))
        .containsExactly(part, position, action);
  }
}
