package dev.mainstay.jobs.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleSettingsTest {
  @Test
  void theExampleFileReadsTheExportThatItDescribes(@TempDir Path input, @TempDir Path out)
      throws IOException {
    Files.writeString(
        input.resolve("orders_2024.csv"),
        """
        Equipment,Start date,Order type,Total cost
        P1,2024-01-05,PM01,800
        P1,2024-03-09,PM02,200
        P1,2024-04-11,PM09,20
        """);

    assertThat(
            Cli.run("ingest", input, out, "--config", Checkout.file("conf/example.conf"))
                .succeeded()
                .out())
        .contains("Read 3 rows", " 0 rejected");
  }
}
