package dev.mainstay.jobs.generate;

import java.util.List;

/** One asset of four given components, with a system for each kind of plan. */
final class CoolingLoop {
  private static final String ASSET = "COOLING";
  private static final int HALF_YEAR_H = 4_380;
  private static final String STRUCTURE =
      "series(COOLING/exchanger, parallel(COOLING/pump_a, COOLING/pump_b), COOLING/strainer)";

  private record Part(
      String name, double shape, int scaleH, int ageH, int cost, int replacementH) {}

  private static final Part FAILED = new Part("pump_b", 2.6, 11_000, 7_900, 2_400, 5);
  private static final List<Part> PARTS =
      List.of(
          new Part("exchanger", 3.4, 30_000, 14_000, 9_000, 10),
          new Part("pump_a", 2.6, 11_000, 5_200, 2_400, 5),
          FAILED,
          new Part("strainer", 3, 12_000, 3_100, 600, 2));

  private CoolingLoop() {}

  static void add(CsvFolder files) {
    for (Part part : PARTS) {
      files
          .row("parameters")
          .with("asset_id", ASSET)
          .with("component", part.name())
          .with("repair", "replace")
          .with("shape", part.shape())
          .with("scale_h", part.scaleH())
          .with("age_h", part.ageH())
          .with("failed", part.equals(FAILED))
          .with("cost_preventive", part.cost())
          .with("cost_corrective", 12 * part.cost() + 20_000)
          .with("cost_service", part.cost() / 3)
          .with("current_interval_h", HALF_YEAR_H)
          .with("repair_h", part.replacementH() / 2.0)
          .with("replace_failed_h", part.replacementH() + 1)
          .with("replace_working_h", part.replacementH());
    }
    system(files, "cooling_shutdown")
        .with("mission_h", HALF_YEAR_H)
        .with("stop_h", 14)
        .with("budget", 8_000);
    system(files, "cooling_three_years")
        .with("horizon_h", 6 * HALF_YEAR_H)
        .with("min_availability", 0.8);
    system(files, "cooling_stops").with("cost_setup", 5_000);
  }

  private static CsvFolder.Cells system(CsvFolder files, String id) {
    return files.row("systems").with("system_id", id).with("structure", STRUCTURE);
  }
}
