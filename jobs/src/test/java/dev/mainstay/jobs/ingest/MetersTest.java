package dev.mainstay.jobs.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1200 1350 1100 1400, 1200F 1350F 1100F 1400F",
    "1000 1350 1360 1400, 1000F 1350F 1360F 1400F",
    "120 255 365 505, 120F 135F 110F 140F"
  })
  void tellsAMeterThatIsZeroedAtEachRepairFromATotal(String readings, String spells) {
    String orders =
        "asset_id,type,start,meter_h\nM,failure,2024-03-01,%s\nM,failure,2024-06-01,%s\nM,failure,2024-08-01,%s\nM,failure,2024-11-01,%s";
    IngestFixture.Result read =
        new IngestFixture(folder)
            .file("assets.csv", "asset_id,installed\nM,2024-01-01")
            .file("work_orders.csv", orders.formatted((Object[]) StringUtils.split(readings)))
            .read();

    assertThat(String.join(" ", read.spells("M"))).startsWith(spells);
  }

  @Test
  void takesTheRateOfUseFromReadingsAfterTheLastOrderUnlessADateIsGiven() {
    IngestFixture input =
        new IngestFixture(folder)
            .file("work_orders.csv", "asset_id,type,start\nC,preventive,2024-01-01")
            .file(
                "meter_readings.csv", "asset_id,time,meter_h\nC,2024-01-01,100\nC,2024-01-11,160");

    assertThat(input.read().item("C").profile().usage()).isEqualTo(0.25);
    assertThat(input.asOf("2024-01-02").read().reasons()).containsKey("after_as_of");
  }
}
