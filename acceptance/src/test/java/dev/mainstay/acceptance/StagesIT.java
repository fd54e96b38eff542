package dev.mainstay.acceptance;

import dev.mainstay.jobs.testing.Published;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagesIT {
  @Test
  void oneProcessForEachStageGivesTheSameTablesAsRun(@TempDir Path out) {
    for (String stage : List.of("ingest", "fit", "cluster", "optimize", "publish")) {
      Archive.mainstay(stage, Archive.PLANT, out).run().succeeded();
    }

    Published.current(out).assertWhole().assertSameTablesAs(Archive.embeddedPlant());
  }
}
