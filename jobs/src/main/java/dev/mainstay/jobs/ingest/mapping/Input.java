package dev.mainstay.jobs.ingest.mapping;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.DataFile;
import dev.mainstay.jobs.ingest.file.FirstRows;
import dev.mainstay.jobs.ingest.lake.SparkTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/**
 * The input, found, mapped and ready to read.
 *
 * @param files those that can be read, if only on a guess that is among the problems
 * @param unready those that lack a column
 * @param notes what was taken for granted
 */
public record Input(
    List<InputFile> files,
    List<Slice> slices,
    List<InputFile> unready,
    List<SetupProblem> problems,
    List<String> notes) {

  /**
   * Opens every source, and works out how it is written. What is wrong with one is listed, not
   * thrown.
   */
  public static Input open(List<InputSource> sources, Path folder, SparkTables tables) {
    SparkSession spark = tables.spark();
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    Input input =
        new Input(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    try {
      FileFinder locator = new FileFinder(folder, hadoop);
      List<InputFile> mapped = new ArrayList<>();
      for (InputSource source : sources) {
        try {
          input.sortOut(InputFile.all(source, locator, tables), mapped);
        } catch (UserError e) {
          input.problems.add(SetupProblem.fault(e));
        }
      }
      if (input.problems.isEmpty() && mapped.stream().noneMatch(file -> file.table().suffices())) {
        input.problems.add(SetupProblem.fault(locator.nothingFound()));
      }
      if (!locator.passedOver().isEmpty()) {
        input.notes.add(
            "Passed over %s without the extension of a table, such as %s."
                .formatted(
                    Words.count(locator.passedOver().size(), "file"),
                    Collections.min(locator.passedOver())));
      }
      input.settle(sources, mapped, new FirstPass(mapped, spark, hadoop), hadoop);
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
      throw UserError.invalid(problems.get(0).message() + others);
    }
    return this;
  }

  public boolean has(InputTable table) {
    return files.stream().anyMatch(file -> file.table() == table);
  }

  private void sortOut(List<InputFile> opened, List<InputFile> mapped) {
    for (InputFile file : opened) {
      List<String> missing = file.layout().missing();
      if (missing.isEmpty()) {
        mapped.add(file);
        continue;
      }
      Optional<String> layout = Layouts.unreadable(file.sheet());
      if (layout.isPresent()) {
        problems.add(new SetupProblem(layout.get(), file.source(), List.of()));
        continue;
      }
      unready.add(file);
      String example =
          missing.stream().map(column -> column + " = \"...\"").collect(Collectors.joining(", "));
      String message =
          "%s has no column for %s. Name it with %s.columns { %s }; the check command prints settings to start from. %s"
              .formatted(
                  file.name(),
                  String.join(" or ", missing),
                  file.source(),
                  example,
                  Header.of(file.sheet().header()).listed());
      problems.add(
          new SetupProblem(
              message, file.source(), missing.stream().map(name -> "columns." + name).toList()));
    }
  }

  /** Decides what the first pass can: the columns that matter, the forms, units and currencies. */
  private void settle(
      List<InputSource> sources,
      List<InputFile> mapped,
      FirstPass firstPass,
      Configuration hadoop) {
    List<FileStatistics> seen = firstPass.statistics();
    CurrencyCheck currencies = new CurrencyCheck();
    // The files stand in the order of their sources.
    for (InputSource source : sources) {
      int[] own =
          IntStream.range(0, mapped.size())
              .filter(i -> mapped.get(i).source().equals(source.key()))
              .toArray();
      FormDetection forms = new FormDetection(source, notes, problems);
      // Files with one header are one table, of which each may show only some values.
      Map<List<String>, FileStatistics> alike = new HashMap<>();
      Map<List<String>, FirstRows> first = new HashMap<>();
      for (int i : own) {
        forms.learn(mapped.get(i), seen.get(i));
        first.computeIfAbsent(
            mapped.get(i).sheet().header(),
            none -> UnreadColumns.glance(mapped.get(i), source, seen.get(i), hadoop));
        alike
            .computeIfAbsent(mapped.get(i).sheet().header(), none -> new FileStatistics())
            .addAll(seen.get(i));
      }
      Map<List<String>, InputSource> completed = new HashMap<>();
      for (int i : own) {
        InputFile found = mapped.get(i);
        InputSource whole =
            completed.computeIfAbsent(
                found.sheet().header(),
                header ->
                    UnreadColumns.settle(
                        found,
                        source,
                        requireNonNull(alike.get(header)),
                        requireNonNull(first.get(header)),
                        notes,
                        problems));
        InputFile file =
            whole.equals(source) ? found : InputFile.of(whole, found.sheet(), found.stem());
        file = forms.decide(file, seen.get(i));
        file = DowntimeUnit.settle(file, source, seen.get(i), notes, problems);
        currencies.add(file, seen.get(i));
        Layouts.note(file, source).ifPresent(notes::add);
        noteRepeatedHeaders(file);
        files.add(file);
      }
    }
    currencies.problem().ifPresent(problems::add);
    slices.addAll(firstPass.slices());
  }

  private void noteRepeatedHeaders(InputFile file) {
    Header header = Header.of(file.sheet().header());
    for (ColumnBinding binding : file.layout().bindings()) {
      int column = binding.choices().isEmpty() ? -1 : binding.choices().get(0).get(0);
      if (column >= 0
          && header.isRepeated(column)
          && !binding.expression().contains("#")
          && !(binding.field().name().equals("description") && file.rules().keywords().isEmpty())) {
        String name = header.names().get(column);
        notes.add(
            "%s has more than one column %s. Column %s is read; %s names the second."
                .formatted(file.name(), Words.quote(name), column + 1, Words.quote(name + "#2")));
      }
    }
  }
}
