package dev.mainstay.jobs.generate;

import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.output.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes a synthetic plant. It streams, so that a fleet of any size needs little memory. */
public final class Generate {
  /**
   * The first day that the record does not cover. It is fixed, so a seed always gives one fleet.
   */
  static final LocalDate END = LocalDate.of(2026, 1, 1);

  private static final String README = "README.md";
  private static final String TITLE = "# A synthetic plant\n";
  private static final int LEAST_CLASSES = 10;
  private static final int SMALLEST_CLASS = 8;
  private static final int GEARBOXES = 80;

  private Generate() {}

  /** Writes the files, and returns what to print. */
  public static String run(Settings settings, int assets, long seed, Location output) {
    if (assets < 1) {
      throw UserError.invalid("--assets must be 1 or more, but is " + assets + ".");
    }
    FleetDesign design = design(settings, assets);
    int inspections = settings.integer("generate.inspections_per_asset", 0, 100_000);
    SyntheticHabits habits = SyntheticHabits.of(settings);
    claim(output);
    output.child(README).write(readme(settings, assets, seed));
    try (CsvFolder files = new CsvFolder(output)) {
      OrderWriter book = new OrderWriter(files, design, inspections, habits);
      addFleet(files, book, design, Seed.of(seed));
      String conf = "";
      if (settings.flag("generate.gearboxes")) {
        addGearboxes(files, book, design, Seed.of(seed).derive("gearboxes"));
        conf = "fit.factors = [maker, \"log(load)\"]\n";
      }
      CoolingLoop.add(files);
      WornClass.add(files, Seed.of(seed).derive("wear"));
      MonitoredClass.add(files, Seed.of(seed).derive("signals"));
      output
          .child("mainstay.conf")
          .write(conf + "wear.duty_signals = [" + MonitoredClass.DUTY + "]\n");
      return String.format(
          Locale.ROOT,
          "Wrote a synthetic fleet of %,d assets in %,d classes, with %,d work orders, to %s.%n"
              + "truth.csv holds each asset's true model.",
          assets,
          design.classes(),
          book.orders(),
          output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FleetDesign design(Settings settings, int assets) {
    int classes = assets / settings.integer("generate.assets_per_class", 1, Integer.MAX_VALUE);
    return new FleetDesign(
        assets,
        Math.max(1, Math.max(classes, Math.min(LEAST_CLASSES, assets / SMALLEST_CLASS))),
        settings.number("generate.years", 0.1, 50),
        settings.number("generate.failures_per_asset", 0.01, 1000),
        settings.number("generate.largest_class_share", 0, 0.99),
        new FleetDesign.Departures(
            settings.choice("generate.spread", FleetDesign.Spread.class),
            settings.choice("generate.lives", FleetDesign.Lives.class),
            settings.number("generate.minimal_repair_share", 0, 1),
            settings.number("generate.late_record_share", 0, 1),
            settings.number("generate.planned_share", 0, 1)),
        settings.flag("generate.factors"),
        settings.integer("generate.component_kinds", 0, 1000));
  }

  private static void claim(Location output) {
    Location readme = output.child(README);
    boolean ours = readme.exists() && readme.read().startsWith(TITLE);
    if (output.exists() && !(output.isFolder() && (ours || output.children().isEmpty()))) {
      throw UserError.invalid(
          output + " holds files that generate did not write. Choose a new or empty --output.");
    }
    output.createFolder();
  }

  private static void addFleet(CsvFolder files, OrderWriter book, FleetDesign design, Seed seed) {
    files.line(
        "truth",
        "asset_id",
        "asset_class",
        "component",
        "lives",
        "repair",
        "shape",
        "scale_h",
        "ageing",
        "cost_preventive",
        "cost_corrective",
        "cost_service",
        "current_interval_h");
    PlantClass type = null;
    for (int index = 0; index < design.assets(); index++) {
      int classIndex = design.classOf(index);
      if (type == null || type.index() != classIndex) {
        type =
            new PlantClass(
                classIndex, TrueClass.of(design, classIndex, seed), design.componentKinds());
        addParameters(files, type);
      }
      TrueAsset asset = TrueAsset.of(design, type.truth(), index, seed);
      book.add(type, type.assetId(index), asset);
      addTruth(files, type, type.assetId(index), asset);
    }
  }

  private static void addGearboxes(
      CsvFolder files, OrderWriter book, FleetDesign fleet, Seed seed) {
    FleetDesign.Departures bathtub =
        new FleetDesign.Departures(FleetDesign.Spread.GAMMA, FleetDesign.Lives.BATHTUB, 0, 0, 0);
    FleetDesign design = new FleetDesign(GEARBOXES, 1, fleet.years(), 4, 0, bathtub, true, 0);
    PlantClass type = PlantClass.gearboxes(TrueClass.of(design, 0, seed));
    addParameters(files, type);
    for (int index = 0; index < GEARBOXES; index++) {
      TrueAsset asset = TrueAsset.of(design, type.truth(), index, seed);
      book.add(type, type.assetId(index), asset);
      addTruth(files, type, type.assetId(index), asset);
    }
  }

  private static void addParameters(CsvFolder files, PlantClass type) {
    if (type.hasGivenCosts()) {
      Costs costs = type.truth().costs();
      files
          .row("parameters")
          .with("asset_class", type.name())
          .with("component", type.component())
          .with("cost_preventive", costs.preventive())
          .with("cost_corrective", costs.corrective())
          .with("cost_service", costs.service());
    }
  }

  private static void addTruth(CsvFolder files, PlantClass type, String assetId, TrueAsset asset) {
    TrueClass truth = type.truth();
    files.line(
        "truth",
        assetId,
        type.name(),
        type.component(),
        asset.lives(),
        truth.repair().repair(),
        asset.life().shape(),
        asset.life().scale(),
        truth.repair().ageing(),
        truth.costs().preventive(),
        truth.costs().corrective(),
        truth.costs().service(),
        truth.practice() == null ? null : truth.practice().rule().interval());
  }

  private static String readme(Settings settings, int assets, long seed) {
    Map<String, Object> defaults = Settings.defaults().config().getObject("generate").unwrapped();
    StringBuilder command =
        new StringBuilder("bin/mainstay generate --assets " + assets + " --seed " + seed);
    new TreeMap<>(settings.config().getObject("generate").unwrapped())
        .forEach(
            (key, value) -> {
              if (!value.toString().equals(String.valueOf(defaults.get(key)))) {
                command.append(" --set generate.").append(key).append('=').append(value);
              }
            });
    return TITLE
        + "\nEvery figure here is made up. `truth.csv` holds the model behind each asset's work orders;\n"
        + "a run does not read it. The asset COOLING has given lives and no history, and `systems.csv`\n"
        + "asks for its grouping, stop plan and schedule. To make the files again:\n\n    "
        + command
        + " --output DIR\n";
  }
}
