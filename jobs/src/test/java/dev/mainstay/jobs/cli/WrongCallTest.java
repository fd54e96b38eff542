package dev.mainstay.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongCallTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "optimise, mainstay optimize",
    "run --input IN, --output",
    "run --input IN/absent --output OUT, absent does not exist",
    "run --input IN/orders.csv --output OUT, Give --input its folder",
    "run --input IN --output OUT --as-of 31/01/2025, 2025-01-31",
    "run --input IN --output OUT --set sead=1, Did you mean seed?",
    "run --input IN --output OUT --config IN/absent.conf, no settings file",
    "run --input IN --output OUT --master lokal, local[CORES]",
    "run --input IN --output nosuch://out, nosuch",
    "run --input IN --output IN, overlaps the input"
  })
  void exitsWithTwoAndOneMessageBeforeWritingAnything(String call, String cure) throws IOException {
    Path input = Files.createDirectory(temp.resolve("in"));
    Files.writeString(input.resolve("orders.csv"), "");
    Files.writeString(input.resolve("lifetimes.csv"), "time_h\n100\n");
    Object[] words = call.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      words[i] =
          words[i]
              .toString()
              .replaceFirst("^IN", input.toString())
              .replaceFirst("^OUT", temp + "/out");
    }

    assertThat(Cli.call(words).refusal(2)).contains(cure);
    assertThat(temp.toFile().list()).containsExactly("in");
    assertThat(input.toFile().list()).hasSize(2);
  }

  @Test
  void theVersionIsThePoms() throws IOException {
    String version = Cli.call("--version").succeeded().out().strip().replace("Mainstay ", "");

    assertThat(Files.readString(Checkout.file("pom.xml")))
        .contains("<version>" + version + "</version>");
  }
}
