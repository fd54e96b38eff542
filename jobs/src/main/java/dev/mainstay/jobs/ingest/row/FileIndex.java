package dev.mainstay.jobs.ingest.row;

import dev.mainstay.jobs.ingest.mapping.AssetKey;
import dev.mainstay.jobs.ingest.mapping.Input;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.item.Origin;
import dev.mainstay.jobs.item.Reject;
import java.io.Serializable;
import java.util.List;

/** The names behind a {@link RowId}. */
public record FileIndex(List<File> files) implements Serializable {
  /** One input file. */
  public record File(
      InputTable table,
      String source,
      String name,
      AssetKey assetKey,
      boolean hasKeywords,
      boolean hasLines)
      implements Serializable {}

  public static FileIndex of(Input input) {
    return new FileIndex(
        input.files().stream()
            .map(
                file ->
                    new File(
                        file.table(),
                        file.source(),
                        file.name(),
                        file.layout().assetKey(),
                        file.hasKeywords(),
                        file.table() == InputTable.WORK_ORDERS && file.layout().fills("line")))
            .toList());
  }

  public File file(long rowId) {
    return files.get(RowId.file(rowId));
  }

  public Origin origin(long rowId) {
    return new Origin(file(rowId).name(), RowId.row(rowId));
  }

  public Reject reject(RowIssue issue) {
    return new Reject(
        file(issue.rowId()).table().label(),
        origin(issue.rowId()),
        issue.severity(),
        issue.reason(),
        issue.detail());
  }

  /** Returns how the issue on one row names another. */
  public String mention(long rowId, long from) {
    String row = "row " + RowId.row(rowId);
    return RowId.file(rowId) == RowId.file(from) ? row : row + " of " + file(rowId).name();
  }
}
