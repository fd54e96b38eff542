package dev.mainstay.jobs.pipeline;

import dev.mainstay.jobs.config.Secrets;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.Ingest;
import dev.mainstay.jobs.ingest.asset.Clocks;
import dev.mainstay.jobs.item.FactorColumns;
import dev.mainstay.jobs.stage.Stage;
import dev.mainstay.jobs.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A stage as the stage log sees it.
 *
 * @param settingKeys the settings, and whole sections of them, that shape its tables
 */
record StageTables(
    String name, List<Table<?>> reads, List<Table<?>> writes, List<String> settingKeys) {
  static final StageTables INGEST =
      new StageTables(
          "ingest",
          List.of(),
          Ingest.WRITES,
          keys("ingest", "input", "defaults", Clocks.SETTING, "text", FactorColumns.SETTING));

  static StageTables of(Stage stage) {
    List<String> keys = new ArrayList<>(keys(stage.name(), "seed"));
    if (stage.name().equals("optimize")) {
      keys.addAll(Settings.keysIn("systems"));
      keys.addAll(Settings.keysIn("plan"));
    }
    return new StageTables(stage.name(), stage.reads(), stage.writes(), List.copyOf(keys));
  }

  private static List<String> keys(String defaultsFile, String... others) {
    return Stream.concat(Settings.keysIn(defaultsFile).stream(), Stream.of(others)).toList();
  }

  boolean writes(Table<?> table) {
    return writes.stream().anyMatch(written -> written.name().equals(table.name()));
  }

  Map<String, String> settingsFrom(Settings settings) {
    Map<String, String> own = new TreeMap<>(Secrets.masked(settings));
    own.keySet()
        .removeIf(key -> settingKeys.stream().noneMatch(k -> (key + ".").startsWith(k + ".")));
    return own;
  }
}
