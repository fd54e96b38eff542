package dev.mainstay.jobs.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Hands a table's rows to Parquet. Spark's own writer would first encode each one, at twice the
 * cost.
 */
final class ParquetRowWriter extends WriteSupport<Row> {
  private static final long ROW_GROUP_BYTES = 64L << 20;

  private final MessageType schema;
  private @Nullable RecordConsumer consumer;

  private ParquetRowWriter(MessageType schema) {
    this.schema = schema;
  }

  static ParquetWriter<Row> open(Path file, StructType type, Configuration hadoop)
      throws IOException {
    MessageType schema = ParquetTypes.of(type);
    Builder builder =
        new Builder(HadoopOutputFile.fromPath(file, hadoop), schema)
            .withConf(hadoop)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES);
    // Fitted numbers seldom repeat, so a dictionary of them would be built only to be dropped.
    for (ColumnDescriptor column : schema.getColumns()) {
      if (column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE) {
        builder.withDictionaryEncoding(String.join(".", column.getPath()), false);
      }
    }
    return builder.build();
  }

  @Override
  public WriteContext init(Configuration hadoop) {
    return new WriteContext(schema, Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer records) {
    consumer = records;
  }

  @Override
  public void write(Row row) {
    RecordConsumer out = requireNonNull(consumer);
    out.startMessage();
    writeFields(row, schema, out);
    out.endMessage();
  }

  private static void writeFields(Row row, GroupType type, RecordConsumer out) {
    for (int i = 0; i < row.size(); i++) {
      if (!row.isNullAt(i)) {
        writeField(row.get(i), type, i, out);
      }
    }
  }

  private static void writeField(Object cell, GroupType parent, int index, RecordConsumer out) {
    Type type = parent.getType(index);
    out.startField(type.getName(), index);
    if (cell instanceof Double number) {
      out.addDouble(number);
    } else if (cell instanceof String text) {
      out.addBinary(Binary.fromConstantByteArray(text.getBytes(UTF_8)));
    } else if (cell instanceof Long number) {
      out.addLong(number);
    } else if (cell instanceof Boolean flag) {
      out.addBoolean(flag);
    } else if (cell instanceof LocalDate date) {
      out.addInteger(Math.toIntExact(date.toEpochDay()));
    } else if (cell instanceof LocalDateTime time) {
      out.addLong(
          time.toEpochSecond(ZoneOffset.UTC) * 1_000_000 + time.get(ChronoField.MICRO_OF_SECOND));
    } else {
      writeGroup(cell, type.asGroupType(), out);
    }
    out.endField(type.getName(), index);
  }

  private static void writeGroup(Object cell, GroupType type, RecordConsumer out) {
    out.startGroup();
    if (cell instanceof Row row) {
      writeFields(row, type, out);
    } else {
      Object[] elements =
          cell instanceof double[] numbers ? ArrayUtils.toObject(numbers) : (Object[]) cell;
      if (elements.length > 0) {
        writeElements(elements, type.getType(0).asGroupType(), out);
      }
    }
    out.endGroup();
  }

  private static void writeElements(Object[] elements, GroupType repeated, RecordConsumer out) {
    out.startField(repeated.getName(), 0);
    for (Object element : elements) {
      out.startGroup();
      writeField(element, repeated, 0, out);
      out.endGroup();
    }
    out.endField(repeated.getName(), 0);
  }

  private static final class Builder extends ParquetWriter.Builder<Row, Builder> {
    private final MessageType schema;

    Builder(HadoopOutputFile file, MessageType schema) {
      super(file);
      this.schema = schema;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<Row> getWriteSupport(Configuration hadoop) {
      return new ParquetRowWriter(schema);
    }
  }
}
