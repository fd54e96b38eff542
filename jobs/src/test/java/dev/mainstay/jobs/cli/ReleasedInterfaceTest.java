package dev.mainstay.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.table.Schema;
import dev.mainstay.jobs.testing.Checkout;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Every option, setting and column of each release, as scripts and dashboards rely on it. If this
 * fails, mend the code, never the list.
 */
class ReleasedInterfaceTest {
  // The setting still takes every value that it did, and the workbook says when it is cut short.
  private static final Map<String, String> NEW_DEFAULTS =
      Map.of("setting report.workbook_rows = 1048574", "setting report.workbook_rows = 20000");

  static Stream<List<String>> releases() {
    return Stream.of("format-1", "format-1-9491db0")
        .map(
            name ->
                Failable.get(
                    () ->
                        Files.readAllLines(
                            Checkout.file("jobs/src/test/frozen/" + name + "-interface.txt"))));
  }

  @ParameterizedTest(name = "release {index}")
  @MethodSource("releases")
  void everyReleasedOptionSettingAndColumnIsUnchanged(List<String> released) {
    assertThat(released)
        .hasSizeGreaterThan(400)
        .map(line -> NEW_DEFAULTS.getOrDefault(line, line))
        .isSubsetOf(today());
  }

  @ParameterizedTest(name = "release {index}")
  @MethodSource("releases")
  void noReleasedCommandHasGainedARequiredOption(List<String> released) {

    assertThat(options().filter(line -> line.endsWith(" required")))
        .filteredOn(
            line -> released.contains("option " + line.split(" ", -1)[1] + " --help boolean"))
        .isNotEmpty()
        .isSubsetOf(released);
  }

  private static List<String> today() {
    return Stream.of(
            options(),
            settings(),
            columns("input", Schema::ofInput),
            columns("output", Schema::ofOutput))
        .flatMap(lines -> lines)
        .sorted()
        .toList();
  }

  private static Stream<String> options() {
    return Main.commands().getSubcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .flatMap(command -> command.options().stream().flatMap(option -> lines(command, option)));
  }

  private static Stream<String> lines(CommandSpec command, OptionSpec option) {
    String kind = option.type().getSimpleName() + (option.required() ? " required" : "");
    return Stream.of(option.names())
        .map(name -> "option " + command.name() + " " + name + " " + kind);
  }

  private static Stream<String> settings() {
    return Settings.defaults().config().entrySet().stream()
        .map(entry -> "setting " + entry.getKey() + " = " + entry.getValue().unwrapped());
  }

  private static Stream<String> columns(String folder, Function<String, Schema> load) {
    return Stream.of(Checkout.file("schemas/" + folder).toFile().list())
        .map(file -> load.apply(file.replace(".conf", "")))
        .flatMap(
            table ->
                table.columns().stream()
                    .map(
                        column ->
                            "%s %s.%s %s %s"
                                .formatted(
                                    folder,
                                    table.name(),
                                    column.name(),
                                    column.type(),
                                    column.unit())
                                .strip()));
  }
}
