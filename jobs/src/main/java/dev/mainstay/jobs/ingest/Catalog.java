package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.input.Input;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.item.Origin;
import dev.mainstay.jobs.item.Reject;
import java.io.Serializable;
import java.util.List;

/** The names behind a {@link Place}. */
record Catalog(List<File> files) implements Serializable {
  /** One input file. */
  record File(InputTable table, String source, String name) implements Serializable {}

  static Catalog of(Input input) {
    return new Catalog(
        input.files().stream()
            .map(file -> new File(file.table(), file.source(), file.name()))
            .toList());
  }

  File file(long place) {
    return files.get(Place.file(place));
  }

  Reject reject(Verdict verdict) {
    File file = file(verdict.place());
    Origin origin = new Origin(file.name(), Place.row(verdict.place()));
    return new Reject(
        file.table().label(), origin, verdict.severity(), verdict.reason(), verdict.detail());
  }

  /** Returns how the verdict on one row names another. */
  String mention(long place, long from) {
    String row = "row " + Place.row(place);
    return Place.file(place) == Place.file(from) ? row : row + " of " + file(place).name();
  }
}
