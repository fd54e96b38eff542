package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.ingest.cell.Words;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.parquet.VersionParser;
import org.apache.parquet.VersionParser.ParsedVersion;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** The rows of one row group, decoded a column at a time in batches. */
final class ParquetRows implements RowCursor {
  private static final int BATCH_ROWS = 512;

  private record Column(int index, ParquetColumn values, @Nullable Object[] batch) {}

  private final ParquetFileReader file;
  private final String name;
  private final List<Column> columns = new ArrayList<>();
  private final @Nullable Object[] cells;
  private final long lastRow;
  private long row;
  private int inBatch = BATCH_ROWS;

  ParquetRows(ParquetFileReader file, ParquetSheet sheet, SheetPart part, int[] wanted)
      throws IOException {
    this.file = file;
    this.name = sheet.name();
    this.cells = new Object[sheet.header().size()];
    int stored = cells.length - sheet.folderCells().size();
    for (int column = stored; column < cells.length; column++) {
      cells[column] = Words.clean(sheet.folderCells().get(column - stored));
    }
    int[] read = Arrays.stream(wanted).filter(column -> column < stored).toArray();
    MessageType all = file.getFileMetaData().getSchema();
    List<Type> types =
        Arrays.stream(read).mapToObj(i -> all.getType(sheet.header().get(i))).toList();
    MessageType schema = new MessageType(all.getName(), types);
    this.row = part.firstRow() - 1;
    this.lastRow = row + file.getRowGroups().get((int) part.from()).getRowCount();
    if (lastRow == row) {
      return;
    }
    file.setRequestedSchema(schema);
    PageReadStore pages = file.readRowGroup((int) part.from());
    ParsedVersion writer = writer(file.getFileMetaData().getCreatedBy());
    Map<String, Duration> ticks = ParquetDurations.of(file.getFileMetaData().getKeyValueMetaData());
    for (int i = 0; i < read.length; i++) {
      ColumnDescriptor column = schema.getColumns().get(i);
      ParquetCells.Decoder decoder =
          ParquetCells.decoder(column.getPrimitiveType(), ticks.get(column.getPath()[0]));
      columns.add(
          new Column(
              read[i],
              new ParquetColumn(
                  column,
                  pages.getPageReader(column),
                  writer,
                  decoder,
                  isSplit(file.getRowGroups().get((int) part.from()), column)),
              new Object[BATCH_ROWS]));
    }
  }

  @Override
  public boolean next() throws IOException {
    if (row == lastRow) {
      return false;
    }
    if (inBatch == BATCH_ROWS) {
      readBatch();
    }
    for (Column column : columns) {
      cells[column.index()] = column.batch()[inBatch];
    }
    row++;
    inBatch++;
    return true;
  }

  private void readBatch() {
    try {
      for (Column column : columns) {
        column.values().read(column.batch(), (int) Math.min(BATCH_ROWS, lastRow - row));
      }
    } catch (RuntimeException e) {
      // The pages are in memory by now, so any failure means that they are damaged.
      throw DataFile.unreadable(name, e);
    }
    inBatch = 0;
  }

  private static boolean isSplit(BlockMetaData group, ColumnDescriptor column) {
    return group.getColumns().stream()
        .anyMatch(
            chunk ->
                Arrays.equals(chunk.getPath().toArray(), column.getPath())
                    && chunk
                        .getEncodings()
                        .contains(org.apache.parquet.column.Encoding.BYTE_STREAM_SPLIT));
  }

  /** Returns the program that wrote a file, so that its known faults are made good. */
  private static @Nullable ParsedVersion writer(@Nullable String createdBy) {
    try {
      return createdBy == null ? null : VersionParser.parse(createdBy);
    } catch (VersionParser.VersionParseException | RuntimeException unknown) {
      return null;
    }
  }

  @Override
  public long number() {
    return row;
  }

  @Override
  public @Nullable Object cell(int column) {
    return cells[column];
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
