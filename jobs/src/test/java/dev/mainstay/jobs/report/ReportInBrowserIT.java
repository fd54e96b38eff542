package dev.mainstay.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.SamplePlant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportInBrowserIT {
  private static final String ITEMS = ".listing tbody td:first-child";
  private static final int DESKTOP = 1280;
  private static final int PHONE = 360;

  private static Browser browser;
  private static ReportFixture plant;
  private static String tasks;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    tasks = SamplePlant.published().table("tasks");
    plant = ReportFixture.in(SamplePlant.OUTPUT);
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thereWasNoScriptError() {
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void anErrorWouldBeSeen() {
    browser.open(plant.page(), DESKTOP);

    browser.run(
        "lines.set('broken', {}); location.hash = 'broken'; return new Promise(done => addEventListener('hashchange', () => done()))");

    assertThat(browser.console()).singleElement().asString().contains("TypeError");
  }

  @Test
  void filtersSortsOpensAnItemAndComesBack() {
    List<Object> expected =
        DuckDb.column(
            "SELECT asset_id || ' / seal' FROM "
                + tasks
                + " WHERE asset_class = 'pump' AND site = 'north' AND action = 'replace' ORDER BY round(every_h, 2), asset_id");
    browser.open(plant.page(), DESKTOP);

    browser.click("//select[@id='filter-class']/option[.='pump']");
    browser.click("//select[@id='filter-site']/option[.='north']");
    browser.click("//select[@id='filter-work']/option[.='Replace']");
    browser.click("//button[.='Every']");
    assertThat(browser.texts(ITEMS)).hasSizeGreaterThan(1).isEqualTo(expected);

    browser.click("//*[contains(@class, 'listing')]//a");
    assertThat(browser.texts("h2")).containsExactly((String) expected.get(0));
    assertThat(browser.texts("h3"))
        .contains(
            "Cost against interval",
            "Weibull probability plot",
            "Event timeline",
            "Interval against the cost of a failure",
            "The policies side by side");
    assertThat(browser.texts("svg text"))
        .contains("Interval (operating hours)", "Share failed", "10%");

    browser.click("//*[@class='back']/a");
    assertThat(browser.texts(ITEMS)).isEqualTo(expected);
  }

  @Test
  void searchesAndShowsAll() {
    browser.open(plant.page(), DESKTOP);

    browser.type("//input", "OVERDUE");
    browser.click("//button[.='Show all']");

    assertThat(browser.texts(ITEMS))
        .hasSize((int) DuckDb.number("SELECT count(*) FROM " + tasks + " WHERE overdue"));
  }

  @Test
  void findsAnIdWithoutItsHyphenAndThePagesOwnWords() {
    browser.open(plant.page(), DESKTOP);
    browser.type("//input", "p1006");
    assertThat(browser.texts(ITEMS)).isNotEmpty().allMatch(item -> item.startsWith("P-1006"));
    browser.open(plant.page(), DESKTOP);
    browser.type("//input", "no advice");
    assertThat(browser.texts(".listing tbody td:nth-child(4)"))
        .isNotEmpty()
        .allMatch(work -> work.startsWith("No advice"));
  }

  @Test
  void aTileLeadsToWhatItCounts() {
    browser.open(plant.page(), DESKTOP);
    for (String label : List.of("Overdue", "Intervals to change")) {
      browser.click("//dt[.='" + label + "']/following-sibling::dd/a");
      assertThat(browser.texts("#list-title"))
          .singleElement()
          .asString()
          .endsWith(" " + plant.tile(label).get("value").asText() + " items");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {DESKTOP, PHONE})
  void backAndAReloadReturnToTheSameRow(int width) {
    browser.open(plant.page(), width);
    browser.click("//select[@id='filter-site']/option[.='north']");
    browser.click("//button[.='Show all']");
    List<String> shown = browser.texts(ITEMS);
    String row = "document.querySelectorAll('.listing tbody a')[60]";
    int top =
        browser
            .run(
                row
                    + ".scrollIntoView({block: 'center'}); return "
                    + row
                    + ".getBoundingClientRect().top")
            .asInt();
    browser.click("(//*[contains(@class, 'listing')]//tbody//a)[61]");
    assertThat(browser.texts("h2")).containsExactly(shown.get(60));
    browser.go("back");
    assertThat(browser.run("return document.activeElement.textContent").asText())
        .isEqualTo(shown.get(60));
    assertThat(browser.run("return " + row + ".getBoundingClientRect().top").asInt())
        .isEqualTo(top);
    browser.go("refresh");
    assertThat(browser.texts(ITEMS)).isEqualTo(shown);
  }

  @Test
  void aSitesPrintedAndDownloadedListsAreItsTasks() throws IOException {
    Path output = folder.resolve("out");
    Cli.run(
            "run",
            SamplePlant.INPUT,
            output,
            "--set=defaults.labour_h=6",
            "--set=plan.capacity_h_per_week=150")
        .succeeded();
    List<Object> expected =
        DuckDb.column(
            "SELECT planned_date || ' ' || asset_id || ' ' || component FROM "
                + Published.current(output).table("tasks")
                + " WHERE site = 'north' AND planned_date <= as_of + 30");
    browser.open(ReportFixture.in(output).page(), DESKTOP);
    browser.click("//select[@id='filter-site']/option[.='north']");
    browser.click("//select[@id='filter-period']/option[.='Next 30 days']");

    browser.run("window.download = (title, lines) => { window.file = csv(title, lines); }");
    browser.click("//button[.='Download']");
    List<String> file =
        browser.run("return window.file").asText().replace("\"", "").lines().toList();
    assertThat(file.get(0)).contains("Site: north", "Next 30 days");
    assertThat(
            file.stream()
                .skip(2)
                .<Object>map(line -> String.join(" ", List.of(line.split(",", -1)).subList(0, 3))))
        .containsExactlyInAnyOrderElementsOf(expected);

    browser.showAsPrinted();
    assertThat(browser.texts("h2, h3")).containsExactly(file.get(0));
    assertThat(browser.texts(ITEMS))
        .hasSizeGreaterThan(25)
        .map(item -> item.split(" / ", -1)[0])
        .isEqualTo(file.stream().skip(2).map(line -> line.split(",", -1)[1]).toList());
  }

  @Test
  void theFirstScreensFourChartsNeedNoScrolling() {
    browser.open(plant.page(), DESKTOP);

    assertThat(
            browser
                .run(
                    "return document.querySelectorAll('#overview .canvas')[3].getBoundingClientRect().bottom")
                .asDouble())
        .isLessThan(800);
  }

  @Test
  void everyPageDrawsAtPhoneWidthWithTicksOnItsCharts() {
    browser.open(plant.page(), PHONE);

    JsonNode faults =
        browser.run(
            """
            const overflows = () => document.documentElement.scrollWidth > innerWidth;
            const faults = overflows() ? ['the front page'] : [];
            for (const {id, title} of page.details) {
              showDetail(id);
              const bare = [...document.querySelectorAll('.canvas')].some(chart => chart.querySelectorAll('.grid').length < 2);
              if (overflows() || bare || /NaN|undefined|null/.test(detail.innerHTML)) faults.push(title);
            }
            return faults;""");

    assertThat(faults).isEmpty();
  }

  @Test
  void namesShowLiterally() throws IOException {
    browser.open(
        ReportFixture.ofFleet(folder, ReportsTest.awkwardFleet(), "--set=report.detailed_items=1")
            .page(),
        DESKTOP);
    assertThat(browser.texts(ITEMS)).containsExactlyInAnyOrderElementsOf(ReportsTest.AWKWARD_IDS);

    browser.click("//option[.='<img src=x>']");
    assertThat(browser.texts(ITEMS)).containsExactlyInAnyOrder("</script><b>x", "=1+1");

    browser.click("//a[.='</script><b>x']");
    assertThat(browser.texts("h2, figure h3")).startsWith("</script><b>x", "Cost against interval");
    assertThat(browser.run("return document.querySelectorAll('b, img').length").asInt()).isZero();

    browser.click("//*[@class='back']/a");
    browser.click("//a[.='=1+1']");
    assertThat(browser.texts("h2, figure h3")).containsExactly("=1+1");
    assertThat(browser.texts(".lead")).singleElement().asString().contains("replacing at");
  }
}
