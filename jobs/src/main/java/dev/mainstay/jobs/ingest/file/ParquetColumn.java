package dev.mainstay.jobs.ingest.file;

import org.apache.parquet.VersionParser.ParsedVersion;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** One column of a row group. A text that its dictionary holds is decoded only once. */
final class ParquetColumn {
  private final ColumnReader reader;
  private final ParquetCells.Decoder decoder;
  private final boolean isText;
  private final Entries entries = new Entries();

  /** Learns from the reader which entry of the dictionary the current value is, if any. */
  private static final class Entries extends PrimitiveConverter {
    private static final int NONE = -1;

    private @Nullable Object[] cells = new Object[0];
    private int current = NONE;

    @Override
    public boolean hasDictionarySupport() {
      return true;
    }

    @Override
    public void setDictionary(Dictionary dictionary) {
      cells = new Object[dictionary.getMaxId() + 1];
    }

    @Override
    public void addValueFromDictionary(int entry) {
      current = entry;
    }

    @Override
    public void addBinary(Binary value) {
      current = NONE;
    }
  }

  ParquetColumn(
      ColumnDescriptor column,
      PageReader pages,
      @Nullable ParsedVersion writer,
      ParquetCells.Decoder decoder,
      boolean split) {
    this.decoder = decoder;
    this.isText = column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.BINARY;
    PrimitiveTypeName stored = column.getPrimitiveType().getPrimitiveTypeName();
    this.reader =
        split && (stored == PrimitiveTypeName.INT32 || stored == PrimitiveTypeName.INT64)
            ? new SplitIntegers(column, pages, entries, writer)
            : new ColumnReaderImpl(column, pages, entries, writer);
  }

  /** The library reads BYTE_STREAM_SPLIT only for floats, so integers are read as floats' bits. */
  private static final class SplitIntegers extends ColumnReaderImpl {
    SplitIntegers(
        ColumnDescriptor column,
        PageReader pages,
        Entries entries,
        @Nullable ParsedVersion writer) {
      super(asFloats(column), pages, entries, writer);
    }

    private static ColumnDescriptor asFloats(ColumnDescriptor column) {
      PrimitiveType type = column.getPrimitiveType();
      PrimitiveTypeName floats =
          type.getPrimitiveTypeName() == PrimitiveTypeName.INT32
              ? PrimitiveTypeName.FLOAT
              : PrimitiveTypeName.DOUBLE;
      return new ColumnDescriptor(
          column.getPath(),
          new PrimitiveType(type.getRepetition(), floats, type.getName()),
          column.getMaxRepetitionLevel(),
          column.getMaxDefinitionLevel());
    }

    @Override
    public int getInteger() {
      return Float.floatToRawIntBits(getFloat());
    }

    @Override
    public long getLong() {
      return Double.doubleToRawLongBits(getDouble());
    }
  }

  /** Reads the next cells. */
  void read(@Nullable Object[] cells, int count) {
    int filled = reader.getDescriptor().getMaxDefinitionLevel();
    for (int i = 0; i < count; i++) {
      cells[i] =
          reader.getCurrentDefinitionLevel() != filled
              ? null
              : isText ? text() : decoder.read(reader);
      reader.consume();
    }
  }

  private @Nullable Object text() {
    reader.writeCurrentValueToConverter();
    if (entries.current == Entries.NONE) {
      return decoder.read(reader);
    } else if (entries.cells[entries.current] == null) {
      entries.cells[entries.current] = decoder.read(reader);
    }
    return entries.cells[entries.current];
  }
}
