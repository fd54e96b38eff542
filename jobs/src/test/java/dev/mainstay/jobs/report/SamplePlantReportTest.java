package dev.mainstay.jobs.report;

import static dev.mainstay.jobs.report.ReportFixture.each;
import static dev.mainstay.jobs.report.ReportFixture.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.SamplePlant;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The page and the workbook against the tables, as DuckDB reads them. */
class SamplePlantReportTest {
  private static ReportFixture written;
  private static String recommendations;

  @BeforeAll
  static void read() throws IOException {
    recommendations = SamplePlant.published().table("recommendations");
    written = ReportFixture.in(SamplePlant.OUTPUT);
  }

  private static double sql(String expression) {
    return DuckDb.number("SELECT " + expression + " FROM " + recommendations);
  }

  private static String count(String condition) {
    return PlainWords.whole((long) sql("count(*) FILTER (" + condition + ")"));
  }

  private static String tasks(String condition) {
    return PlainWords.whole(
        (long)
            DuckDb.number(
                "SELECT count(*) FROM "
                    + SamplePlant.published().table("tasks")
                    + " WHERE "
                    + condition));
  }

  private static Stream<JsonNode> charts(String title) {
    return each(written.data().get("details"))
        .flatMap(detail -> where(detail.get("blocks"), "title", title));
  }

  @Test
  void theManifestListsBothFiles() throws IOException {
    assertThat(Files.readAllLines(written.page().resolveSibling("_manifest")))
        .contains(
            Files.size(written.page()) + " report.html",
            Files.size(written.workbook()) + " plan.xlsx");
  }

  @Test
  void theFirstScreenTotalsTheTable() {
    assertThat(written.tile("Expected saving a year").get("value").asText())
        .isEqualTo(PlainWords.money(sql("sum(saving_per_year)")));
    assertThat(written.tile("Overdue").get("value").asText()).isEqualTo(tasks("overdue"));
    assertThat(written.tile("Overdue").get("remark").asText())
        .contains(", " + tasks("planned_date <= as_of + 30") + " have a job within 30 days");
    assertThat(written.tile("Intervals to change").get("value").asText())
        .isEqualTo(tasks("changed"));
    assertThat(written.tile("On thin data or without advice").get("remark").asText())
        .startsWith(
            count("status = 'ok' AND thin_data")
                + " on thin data, "
                + count("status = 'needs_costs'")
                + " without costs");
  }

  @Test
  void everyItemIsListedAndHasADetail() {
    List<String> details =
        each(written.data().get("details")).map(detail -> detail.get("id").asText()).toList();

    assertThat(written.lines().findValuesAsText("link"))
        .hasSize((int) sql("count(*)"))
        .isSubsetOf(details);
    assertThat(written.data().toString()).doesNotContain("could not be drawn");
  }

  @Test
  void eachJobHasOneDateInTheListAndOnItsPage() {
    Map<String, Object> dates =
        DuckDb.rows(
                "SELECT asset_id || component AS item, planned_date::VARCHAR AS date FROM "
                    + SamplePlant.published().table("tasks")
                    + " WHERE planned_date IS NOT NULL")
            .stream()
            .collect(Collectors.toMap(row -> (String) row.get("item"), row -> row.get("date")));
    assertThat(each(written.lines()).filter(line -> line.get("job").has("date")))
        .hasSize(dates.size())
        .allSatisfy(
            line -> {
              assertThat(line.at("/job/date").asText())
                  .isEqualTo(
                      dates.get(
                          line.at("/who/asset").asText() + line.at("/who/component").asText()));
              JsonNode detail =
                  where(written.data().get("details"), "id", line.at("/who/link").asText())
                      .findAny()
                      .orElseThrow();
              assertThat(where(detail.findValue("facts"), "label", "Next job"))
                  .singleElement()
                  .extracting(tile -> tile.get("value"))
                  .isEqualTo(line.at("/figures/due/text"));
            });
  }

  @Test
  void hasEveryKindOfChart() {
    assertThat(
            List.of(
                "Cost against interval",
                "Weibull probability plot",
                "Life by factor",
                "Cumulative failures",
                "Event timeline",
                "Wear paths",
                "Work in the stop",
                "Availability against its floor"))
        .allSatisfy(title -> assertThat(charts(title)).as(title).isNotEmpty());
  }

  @Test
  void aBathtubsProbabilityPlotBendsBesideOneWeibull() {
    assertThat(
            charts("Weibull probability plot")
                .filter(chart -> chart.get("caption").asText().contains("fail early")))
        .isNotEmpty()
        .allSatisfy(
            chart ->
                assertThat(chart.get("series").findValuesAsText("style"))
                    .contains("MODEL", "RIVAL"));
  }

  @Test
  void theTablesCostsLieOnTheCurves() {
    int checked = 0;
    for (JsonNode chart : charts("Cost against interval").toList()) {
      JsonNode series = chart.get("series");
      JsonNode model = where(series, "style", "MODEL").findAny().orElseThrow();
      Map<String, JsonNode> curves =
          Map.of("BEST", model, "TODAY", where(series, "style", "RIVAL").findAny().orElse(model));
      for (JsonNode mark :
          each(series).filter(each -> curves.containsKey(each.get("style").asText())).toList()) {
        double onCurve =
            interpolate(curves.get(mark.get("style").asText()), mark.at("/x/0").asDouble());
        assertThat(mark.at("/y/0").asDouble())
            .as("%s", mark)
            .isCloseTo(onCurve, withinPercentage(1));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  private static double interpolate(JsonNode curve, double at) {
    double[] x = each(curve.get("x")).mapToDouble(JsonNode::asDouble).toArray();
    double[] y = each(curve.get("y")).mapToDouble(JsonNode::asDouble).toArray();
    return new LinearInterpolator().interpolate(x, y).value(at);
  }

  @Test
  void theDueListHasRealDatesAndNumbersInOrderOfUrgency() throws IOException {
    List<Map<String, Object>> expected =
        DuckDb.rows(
            "SELECT asset_id, planned_date::VARCHAR AS due, every_h FROM "
                + SamplePlant.published().table("tasks")
                + " t JOIN "
                + recommendations
                + " USING (asset_id, component) WHERE planned_date IS NOT NULL ORDER BY planned_date, t.overdue DESC, failure_probability_90d DESC, asset_id, component");
    List<Row> rows = written.sheet("Due list");

    assertThat(rows).isNotEmpty().hasSameSizeAs(expected);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      assertThat(row.getCell(0).getDataFormatString()).isEqualTo("yyyy\\-mm\\-dd");
      assertThat(row.getCell(0).asDate().toLocalDate().toString())
          .isEqualTo(expected.get(i).get("due"));
      assertThat(row.getCell(2).asString()).isEqualTo(expected.get(i).get("asset_id"));
      assertThat(row.getCellAsNumber(8).map(BigDecimal::doubleValue).orElse(null))
          .isEqualTo(expected.get(i).get("every_h"));
    }
  }

  @Test
  void theWorkbooksSavingsAddUpToTheTables() throws IOException {
    List<Row> rows = written.sheet("Recommendations");

    assertThat(rows).hasSize((int) sql("count(*)"));
    assertThat(
            rows.stream()
                .flatMap(row -> row.getCellAsNumber(15).stream())
                .mapToDouble(BigDecimal::doubleValue)
                .sum())
        .isCloseTo(sql("sum(saving_per_year)"), within(1e-4));
  }
}
