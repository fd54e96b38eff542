package dev.mainstay.jobs.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.SamplePlant;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs every query in docs/queries.md on the sample plant. */
class QueriesTest {
  private static final Pattern SECTION = Pattern.compile("(?ms)^## (.*?)$.*?^```sql$(.*?)^```");
  private static final Map<String, List<Map<String, Object>>> ANSWERS = new LinkedHashMap<>();

  @BeforeAll
  static void runThemAll() throws IOException {
    SamplePlant.published();
    SECTION
        .matcher(Files.readString(Checkout.file("docs/queries.md")))
        .results()
        .forEach(
            section ->
                ANSWERS.put(
                    section.group(1),
                    DuckDb.rows(
                        section.group(2).replace("'out/", "'" + SamplePlant.OUTPUT + "/"))));
  }

  @Test
  void whatIsDueFallsWithinThirtyDays() {
    LocalDate asOf = LocalDate.parse(SamplePlant.published().asOf());

    assertThat(ANSWERS.get("The work of the next 30 days"))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat((LocalDate) row.get("planned_date")).isBetween(asOf, asOf.plusDays(30)));
  }

  @Test
  void theSitesShareOutEveryItem() {
    List<Map<String, Object>> sites = ANSWERS.get("Savings by site");

    assertThat(sites).hasSizeGreaterThan(1);
    assertThat(sites.stream().mapToLong(site -> (Long) site.get("items")).sum())
        .isEqualTo(SamplePlant.published().runJson().at("/counts/items").asLong());
    assertThat((Double) sites.get(0).get("saving_per_year")).isPositive();
  }

  @Test
  void theWorstAssetsComeShortestLivedFirst() {
    assertThat(ANSWERS.get("Worst assets"))
        .extracting(row -> (Double) row.get("mtbf_h"))
        .hasSize(10)
        .isSorted();
  }

  @Test
  void thePlansQueriesCoverTheHorizonAndTheWholeCost() {
    assertThat(ANSWERS.get("MTBF and availability by year"))
        .anySatisfy(row -> assertThat((Double) row.get("mtbf_h")).isPositive());
    assertThat(ANSWERS.get("The assets that cause most of the cost"))
        .extracting(row -> (Double) row.get("running_share"))
        .isSorted()
        .last()
        .satisfies(share -> assertThat(share).isCloseTo(1, within(1e-9)));
    assertThat(ANSWERS.get("The budget by year")).hasSize(2);
    assertThat(ANSWERS.get("The load by week")).hasSizeBetween(104, 106);
    assertThat(ANSWERS.get("How far the forecasts can be trusted")).isNotEmpty();
  }

  @Test
  void aFirstRunHasOneDateAndNothingThatMoved() {
    assertThat(ANSWERS.get("Savings over time")).hasSize(1);
    assertThat(ANSWERS.get("What changed since the last plan")).isEmpty();
  }
}
