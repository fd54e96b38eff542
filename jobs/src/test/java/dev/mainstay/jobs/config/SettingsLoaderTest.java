package dev.mainstay.jobs.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsLoaderTest {
  @TempDir Path input;

  @Test
  void setOverridesTheFileWhichOverridesTheDefaults() throws IOException {
    Files.writeString(input.resolve("mainstay.conf"), "seed = 5, publish.keep_dates = 9");

    Settings settings = load(null, "seed=6", "seed = 7");

    assertThat(settings.wholeNumber("seed")).isEqualTo(7);
    assertThat(settings.wholeNumber("publish.keep_dates")).isEqualTo(9);
    assertThat(settings.flag("publish.replace_newer")).isFalse();
  }

  @Test
  void aNamedFileTakesThePlaceOfTheUsualOneAndMayIncludeOthers() throws IOException {
    Files.writeString(input.resolve("mainstay.conf"), "seed = 5");
    Files.writeString(input.resolve("site.conf"), "include \"shared.conf\"");
    Files.writeString(input.resolve("shared.conf"), "publish.keep_dates = 9");

    Settings settings = load("site.conf");

    assertThat(settings.wholeNumber("seed")).isEqualTo(Settings.defaults().wholeNumber("seed"));
    assertThat(settings.wholeNumber("publish.keep_dates")).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"jdbc:postgresql://db/plant?a=1&b=2", "C:\\exports\\a #1.csv", "007", "*.csv"})
  void aValueOnTheCommandLineNeedsNoQuotes(String value) {
    assertThat(load(null, "input.work_orders.path=" + value).text("input.work_orders.path"))
        .isEqualTo(value);
  }

  @Test
  void aValueOnTheCommandLineMayBeAListOrASection() {
    Settings settings = load(null, "input.work_orders=[{path = a.csv}, {path = b.csv}]");

    assertThat(settings.config().getConfigList("input.work_orders")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAFileHoweverWindowsSavedIt(String charset) throws IOException {
    Files.writeString(
        input.resolve("mainstay.conf"),
        "input.assets.path = \"Geräte.csv\"\r\n",
        Charset.forName(charset));

    assertThat(load(null).text("input.assets.path")).isEqualTo("Geräte.csv");
  }

  @Test
  void aMisspeltKeyIsRefusedWithTheNearestOne() {
    assertThatThrownBy(() -> load(null, "publish.keep_date=3"))
        .isInstanceOf(UserError.class)
        .hasMessage("Unknown setting publish.keep_date. Did you mean publish.keep_dates?");
  }

  @Test
  void aSyntaxErrorIsPlacedByFileAndLine() throws IOException {
    Files.writeString(input.resolve("mainstay.conf"), "seed = 1\n}\n");

    assertThatThrownBy(() -> load(null))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("mainstay.conf: 2");
  }

  @Test
  void aMissingFileVariableOrValueIsRefusedByName() {
    assertThatThrownBy(() -> load("absent.conf"))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("absent.conf");
    assertThatThrownBy(() -> load(null, "seed=${MAINSTAY_UNSET}"))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("MAINSTAY_UNSET");
    assertThatThrownBy(() -> load(null, "seed"))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("KEY=VALUE");
  }

  private Settings load(String file, String... assignments) {
    org.apache.hadoop.fs.Path folder = new org.apache.hadoop.fs.Path(input.toUri());
    return new SettingsLoader(new Configuration())
        .load(
            folder,
            file == null ? null : new org.apache.hadoop.fs.Path(folder, file),
            List.of(assignments));
  }
}
