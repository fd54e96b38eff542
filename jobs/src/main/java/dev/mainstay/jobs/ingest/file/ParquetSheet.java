package dev.mainstay.jobs.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mainstay.jobs.config.UserError;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;

/**
 * A Parquet file, read a row group at a time. Nested columns are passed over.
 *
 * @param folderCells the values that folders such as {@code site=north} give its last columns
 */
record ParquetSheet(
    DataFile file,
    List<String> header,
    List<String> folderCells,
    BitSet text,
    List<SheetPart> parts)
    implements Sheet {
  private static final int BYTES_PER_ROW = 64;

  static ParquetSheet of(DataFile file, Configuration hadoop) throws IOException {
    List<String> header = new ArrayList<>();
    BitSet text = new BitSet();
    List<SheetPart> parts = new ArrayList<>();
    try (ParquetFileReader reader = ParquetFiles.open(file, hadoop)) {
      for (Type column : reader.getFileMetaData().getSchema().getFields()) {
        if (column.isPrimitive() && !column.isRepetition(Type.Repetition.REPEATED)) {
          PrimitiveTypeName stored = column.asPrimitiveType().getPrimitiveTypeName();
          text.set(header.size(), stored == PrimitiveTypeName.BINARY);
          header.add(column.getName());
        }
      }
      long row = 1;
      for (BlockMetaData group : reader.getRowGroups()) {
        parts.add(
            new SheetPart(
                parts.size(), parts.size() + 1L, row, group.getRowCount() * BYTES_PER_ROW, true));
        row += group.getRowCount();
      }
    }
    SizeLimits.requireColumns(header.size(), file.name(), 1);
    List<String> folderCells = new ArrayList<>();
    for (Path folder = file.path().getParent();
        folder != null && folder.getName().indexOf('=') > 0;
        folder = folder.getParent()) {
      String value = StringUtils.substringAfter(folder.getName(), "=");
      text.set(header.size());
      header.add(StringUtils.substringBefore(folder.getName(), "="));
      folderCells.add(value.equals("__HIVE_DEFAULT_PARTITION__") ? "" : unescape(value));
    }
    return new ParquetSheet(file, header, folderCells, text, parts);
  }

  private static String unescape(String value) {
    try {
      return java.net.URLDecoder.decode(value.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return value;
    }
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String form() {
    return "Parquet";
  }

  @Override
  public boolean mayHoldText(int column) {
    return text.get(column);
  }

  @Override
  public boolean impliesDecimalPoint() {
    return true;
  }

  @Override
  public RowCursor open(SheetPart part, int[] columns, Configuration hadoop) throws IOException {
    ParquetFileReader reader = ParquetFiles.open(file, hadoop);
    try {
      return new ParquetRows(reader, this, part, columns);
    } catch (IOException | RuntimeException e) {
      reader.close();
      if (e instanceof UserError named) {
        throw named;
      }
      // A lost connection is worth another try. What the library itself finds wrong is not.
      if (e instanceof IOException lost && !(e instanceof EOFException) && !isOfParquet(e)) {
        throw lost;
      }
      throw DataFile.unreadable(name(), e);
    }
  }

  private static boolean isOfParquet(Exception failure) {
    return Arrays.stream(failure.getStackTrace())
        .limit(1)
        .anyMatch(
            frame ->
                Strings.CS.startsWithAny(
                    frame.getClassName(), "org.apache.parquet.", "org.apache.arrow."));
  }
}
