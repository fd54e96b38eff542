package dev.mainstay.jobs.input;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.input.cell.Evidence;
import dev.mainstay.jobs.input.cell.Words;
import dev.mainstay.jobs.input.sheet.DataFile;
import dev.mainstay.jobs.input.sheet.Hints;
import dev.mainstay.jobs.input.sheet.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/**
 * The input, found, mapped and ready to read.
 *
 * @param files those that can be read
 * @param unready those that lack a column, or whose dates or numbers are ambiguous
 * @param problems what must be put right before a run, each with its cure
 * @param notes what was taken for granted
 */
public record Input(
    List<InputFile> files,
    List<Slice> slices,
    List<InputFile> unready,
    List<String> problems,
    List<String> notes) {

  /** Opens and surveys every source. What is wrong with one is listed, not thrown. */
  public static Input open(List<Source> sources, Path folder, SparkSession spark) {
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    Input input =
        new Input(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    try {
      Locator locator = new Locator(folder, hadoop);
      List<InputFile> mapped = new ArrayList<>();
      for (Source source : sources) {
        try {
          input.sortOut(open(source, locator, hadoop), mapped);
        } catch (UserError e) {
          input.problems.add(requireNonNull(e.getMessage()));
        }
      }
      if (input.problems.isEmpty() && mapped.stream().noneMatch(file -> file.table().suffices())) {
        input.problems.add(
            "Found no work_orders, lifetimes, inspections or parameters in %s. Name the export work_orders.csv (or .xlsx, .parquet), or set input.work_orders.path."
                .formatted(locator.shownFolder()));
      }
      if (!locator.passedOver().isEmpty()) {
        input.notes.add(
            "Passed over %s without the extension of a table, such as %s."
                .formatted(
                    Words.count(locator.passedOver().size(), "file"),
                    Collections.min(locator.passedOver())));
      }
      input.decideForms(sources, mapped, new Survey(mapped, spark, hadoop));
    } catch (IOException e) {
      throw DataFile.unreadable("the input", e);
    }
    return input;
  }

  /** Fails if anything must be put right. */
  public Input requireReady() {
    if (!problems.isEmpty()) {
      String others =
          problems.size() == 1
              ? ""
              : " The check command lists "
                  + Words.count(problems.size() - 1L, "more problem")
                  + ".";
      throw UserError.invalid(problems.get(0) + others);
    }
    return this;
  }

  public boolean has(InputTable table) {
    return files.stream().anyMatch(file -> file.table() == table);
  }

  private static List<InputFile> open(Source source, Locator locator, Configuration hadoop)
      throws IOException {
    Hints hints = source.hints();
    if (DatabaseSource.isOne(source)) {
      Sheet sheet = DatabaseSource.open(source);
      return List.of(InputFile.of(source, sheet, sheet.name()));
    }
    List<InputFile> files = new ArrayList<>();
    for (DataFile file : locator.find(source)) {
      // The parts that Spark writes are one table, and their folder has its name.
      DataFile named =
          file.stem().startsWith("part-") ? new DataFile(file.path().getParent(), "", 0) : file;
      files.add(InputFile.of(source, file.sheet(hints, hadoop), named.stem()));
    }
    return files;
  }

  private void sortOut(List<InputFile> opened, List<InputFile> mapped) {
    for (InputFile file : opened) {
      List<String> missing = file.layout().missing();
      if (missing.isEmpty()) {
        mapped.add(file);
        continue;
      }
      unready.add(file);
      String example =
          missing.stream().map(column -> column + " = \"...\"").collect(Collectors.joining(", "));
      problems.add(
          "%s has no column for %s. Name it with %s.columns { %s }; the check command prints settings to start from. %s"
              .formatted(
                  file.name(),
                  String.join(" or ", missing),
                  file.source(),
                  example,
                  Layout.listed(file.sheet().header())));
    }
  }

  private void decideForms(List<Source> sources, List<InputFile> mapped, Survey survey) {
    Map<String, Forms> forms = new HashMap<>();
    sources.forEach(source -> forms.put(source.key(), new Forms(source, notes)));
    List<List<Evidence>> evidence = survey.evidence();
    for (int i = 0; i < mapped.size(); i++) {
      requireNonNull(forms.get(mapped.get(i).source())).learn(mapped.get(i), evidence.get(i));
    }
    int[] positions = new int[mapped.size()];
    for (int i = 0; i < mapped.size(); i++) {
      InputFile file = mapped.get(i);
      try {
        positions[i] = files.size();
        files.add(requireNonNull(forms.get(file.source())).decide(file, evidence.get(i)));
        noteRepeatedHeaders(file);
      } catch (UserError e) {
        positions[i] = -1;
        unready.add(file);
        problems.add(requireNonNull(e.getMessage()));
      }
    }
    survey.slices().stream()
        .filter(slice -> positions[slice.file()] >= 0)
        .forEach(slice -> slices.add(new Slice(positions[slice.file()], slice.part())));
  }

  private void noteRepeatedHeaders(InputFile file) {
    Header header = Header.of(file.sheet().header());
    for (Binding binding : file.layout().bindings()) {
      int column = binding.choices().isEmpty() ? -1 : binding.choices().get(0).get(0);
      if (column >= 0
          && header.isRepeated(column)
          && !binding.expression().contains("#")
          && !binding.field().name().equals("description")) {
        String name = header.names().get(column);
        notes.add(
            "%s has more than one column %s. Column %s is read; %s names the second."
                .formatted(file.name(), Words.quote(name), column + 1, Words.quote(name + "#2")));
      }
    }
  }
}
