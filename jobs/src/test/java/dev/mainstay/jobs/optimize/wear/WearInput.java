package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An input folder that a test fills row by row, naming only the cells that it cares about. */
final class WearInput {
  static final String COSTS =
      "cost_inspection=4 cost_preventive=50 cost_corrective=200 cost_downtime_per_h=35";

  private final Map<String, List<Map<String, String>>> tables = new LinkedHashMap<>();

  /** Adds a row given as {@code column=value} words. */
  WearInput add(String table, String cells, Object... values) {
    Map<String, String> row = new LinkedHashMap<>();
    for (String cell : String.format(Locale.ROOT, cells, values).split(" ", -1)) {
      row.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
    }
    tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
    return this;
  }

  WearInput readings(String assetClass, String asset, double[] ages, double[] levels) {
    for (int i = 0; i < ages.length; i++) {
      add(
          "inspections",
          "asset_class=%s asset_id=%s age_h=%s level=%s",
          assetClass,
          asset,
          ages[i],
          levels[i]);
    }
    return this;
  }

  Published run(Path folder) throws IOException {
    Path input = Files.createDirectories(folder.resolve("in"));
    for (Map.Entry<String, List<Map<String, String>>> table : tables.entrySet()) {
      List<String> columns =
          table.getValue().stream().flatMap(row -> row.keySet().stream()).distinct().toList();
      Stream<String> rows =
          table.getValue().stream()
              .map(
                  row ->
                      columns.stream()
                          .map(column -> row.getOrDefault(column, ""))
                          .collect(Collectors.joining(",")));
      Files.write(
          input.resolve(table.getKey() + ".csv"),
          Stream.concat(Stream.of(String.join(",", columns)), rows).toList());
    }
    Cli.run("run", input, folder.resolve("out"), "--as-of", TestSpark.AS_OF).succeeded();
    return Published.current(folder.resolve("out"));
  }

  static double number(Map<String, Object> row, String column) {
    return ((Number) row.get(column)).doubleValue();
  }
}
