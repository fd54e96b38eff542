package dev.mainstay.jobs.report.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.plan.Every;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.task.PlanEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SAP    | 4 months        | 0.9863013 | 4,MON,1,MON,
      SAP    | 1 year          | 0.5       | 1,YR,6,MON,
      SAP    | 2 weeks         | 1.4285714 | 2,WK,10,DAY,
      SAP    | 3000 operations | 2000      | 3000,,2000,,
      MAXIMO | 4 months        | 0.9863013 | ,4,MONTHS,,,30,DAYS,
      """)
  void writesWholeNumbersInUnitsThatTheSystemTakes(
      ChangeFile file, String interval, double old, String cells) throws IOException {
    Every every = Every.parse(interval).orElseThrow();
    PlanEntry entry =
        new PlanEntry(
            "7",
            null,
            new ItemKey("P", ItemKey.WHOLE),
            true,
            every,
            new Every(old, every.unit()),
            true,
            null);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    file.write(List.of(entry).iterator(), out);

    assertThat(out.toString(UTF_8)).contains("\"7\"," + cells + "change");
  }
}
