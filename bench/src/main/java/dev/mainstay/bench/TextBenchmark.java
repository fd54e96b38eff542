package dev.mainstay.bench;

import dev.mainstay.core.search.Seed;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A run on synthetic described orders, with their text read and without. The argument is the number
 * of orders.
 */
public final class TextBenchmark {
  private static final int ORDERS_AN_ASSET = 100;
  private static final List<String> PARTS =
      List.of(
          "mech seal",
          "drive bearing",
          "coupling",
          "impeller",
          "suction hose",
          "pressure gauge",
          "guard bolt",
          "motor");
  private static final List<String> FORMS =
      List.of(
          "Replace %s %s",
          "C/O %s %s - leaking", "%s %s noisy", "Inspect %s %s", "Repair cracked %s %s");

  private TextBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path input = Files.createDirectories(Processes.SCRATCH.resolve("described"));
    write(
        input.resolve("work_orders.csv"),
        arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000);
    ScaleBenchmark.print(
        "With the text read",
        ScaleBenchmark.timed("run", input, "--set=text.read=true"),
        "without",
        ScaleBenchmark.timed("run", input));
  }

  // A number at the end makes most texts differ, as real ones do.
  private static void write(Path file, int orders) throws IOException {
    UniformRandomProvider random = Seed.of(1).generator();
    try (Writer rows = Files.newBufferedWriter(file)) {
      rows.write("asset_id,asset_class,type,start,cost,description\n");
      for (int order = 0; order < orders; order++) {
        int asset = order / ORDERS_AN_ASSET;
        int part = random.nextInt(PARTS.size());
        int form = random.nextInt(FORMS.size());
        rows.write(
            String.join(
                ",",
                "A" + asset,
                "class" + asset / 100,
                random.nextInt(5) == 0 ? "preventive" : "corrective",
                LocalDate.of(2015, 1, 1).plusDays(random.nextInt(3650)).toString(),
                Integer.toString((form < 2 ? 1000 : 100) * random.nextInt(2, 5)),
                String.format(
                        Locale.ROOT,
                        FORMS.get(form),
                        part > 1 ? "" : random.nextBoolean() ? "L/H" : "RH",
                        PARTS.get(part))
                    + " W"
                    + random.nextInt(100_000)
                    + "\n"));
      }
    }
  }
}
