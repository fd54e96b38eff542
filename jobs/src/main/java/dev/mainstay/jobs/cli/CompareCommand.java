package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.compare.Scenarios;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.SettingsLoader;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.pipeline.Request;
import dev.mainstay.jobs.pipeline.WhatIf;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Plan under the settings of each scenario, and set the plans side by side in OUT/compare.")
final class CompareCommand extends OutputCommand {
  @Option(
      names = "--scenario",
      order = 4,
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "Settings to lay over the usual ones. May be repeated.")
  private List<String> files = new ArrayList<>();

  private final Map<String, Settings> scenarios = new LinkedHashMap<>();

  @Override
  void validate(Request request, Engine engine) {
    for (String file : files) {
      Settings settings =
          new SettingsLoader(engine.hadoop())
              .over(request.settings(), engine.locate("--scenario", file).path());
      WhatIf.requireComparable(file, settings, request.settings());
      String name = FilenameUtils.getBaseName(file);
      if (name.equals(Scenarios.BASE) || scenarios.put(name, settings) != null) {
        throw UserError.invalid(
            "The scenario "
                + file
                + " is named "
                + name
                + ", as "
                + (name.equals(Scenarios.BASE) ? "the usual settings are" : "another is")
                + ". Rename its file.");
      }
    }
  }

  @Override
  String answer(Request request, OutputFolder folder, SparkSession spark) {
    return new WhatIf(request, folder, spark, progress()).run(scenarios);
  }
}
