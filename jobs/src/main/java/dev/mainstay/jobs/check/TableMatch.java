package dev.mainstay.jobs.check;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.file.DataFile;
import dev.mainstay.jobs.ingest.file.Sheet;
import dev.mainstay.jobs.ingest.mapping.ColumnBinding;
import dev.mainstay.jobs.ingest.mapping.ColumnMapping;
import dev.mainstay.jobs.ingest.mapping.Field;
import dev.mainstay.jobs.ingest.mapping.InputFile;
import dev.mainstay.jobs.ingest.mapping.InputSource;
import dev.mainstay.jobs.ingest.mapping.SignalBindings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;

/** How much a file looks like one of the input tables. */
record TableMatch(InputSource source, Map<Field, String> guessed, int score) {
  private static final Set<String> NAMING = Set.of("asset_id", "asset_class", "component");

  /** Returns the source that a file best fits, if it fits any. */
  static Optional<TableMatch> best(DataFile file, List<InputSource> sources, Configuration hadoop)
      throws IOException {
    TableMatch best = null;
    List<UserError> refusals = new ArrayList<>();
    for (InputSource source : sources) {
      try {
        TableMatch next = of(file, source, hadoop);
        best = next.score > (best == null ? 0 : best.score) ? next : best;
      } catch (UserError e) {
        refusals.add(e);
      }
    }
    // One source's settings may not fit the file, but if none can open it, the file is at fault.
    if (!sources.isEmpty() && refusals.size() == sources.size()) {
      throw refusals.get(0);
    }
    return Optional.ofNullable(best);
  }

  private static TableMatch of(DataFile file, InputSource source, Configuration hadoop)
      throws IOException {
    Sheet sheet = file.sheet(source.hints(), hadoop);
    Map<Field, String> guessed =
        new ColumnGuesses(sheet, hadoop).columns(InputFile.of(source, sheet, file.stem()), source);
    InputSource mapped = source;
    for (Map.Entry<Field, String> guess : guessed.entrySet()) {
      mapped = mapped.with("columns." + guess.getKey().name(), guess.getValue());
    }
    InputFile read = InputFile.of(mapped, sheet, file.stem());
    ColumnMapping layout = read.layout();
    // Any column could be a signal, so those are no sign of inspections.
    List<ColumnBinding> signals = SignalBindings.in(read);
    // Every table names an asset, so that tells none from another. A guess counts for half.
    int score =
        layout.bindings().stream()
            .filter(binding -> !signals.contains(binding))
            .map(ColumnBinding::field)
            .filter(field -> !NAMING.contains(field.name()))
            .mapToInt(
                field -> (field.column().required() ? 4 : 2) / (guessed.containsKey(field) ? 2 : 1))
            .sum();
    return new TableMatch(
        source, guessed, score - layout.missing().size() - (signals.isEmpty() ? 0 : 1));
  }
}
