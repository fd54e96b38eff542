package dev.mainstay.jobs.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.ZoneOffset.UTC;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.ClassUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** The codecs of values with no parts: numbers, text, enums, dates and arrays of doubles. */
record ValueCodec(
    DataType sparkType,
    UnaryOperator<Object> toCell,
    UnaryOperator<Object> fromCell,
    BiConsumer<Object, ByteSink> writer,
    Function<ByteBuffer, Object> reader)
    implements Codec {

  static Codec of(Class<?> declared) {
    Class<?> type = ClassUtils.primitiveToWrapper(declared);
    if (type.isEnum()) {
      return ofEnum(List.of(type.getEnumConstants()));
    } else if (type == String.class) {
      return plain(DataTypes.StringType, ValueCodec::writeText, ValueCodec::readText);
    } else if (type == Double.class) {
      return plain(
          DataTypes.DoubleType,
          (v, out) -> out.room(8).putDouble((Double) v),
          ByteBuffer::getDouble);
    } else if (type == Long.class) {
      return plain(
          DataTypes.LongType, (v, out) -> out.room(8).putLong((Long) v), ByteBuffer::getLong);
    } else if (type == Integer.class) {
      return new ValueCodec(
          DataTypes.LongType,
          v -> ((Integer) v).longValue(),
          cell -> Math.toIntExact((Long) cell),
          (v, out) -> out.room(4).putInt((Integer) v),
          ByteBuffer::getInt);
    } else if (type == Boolean.class) {
      return plain(
          DataTypes.BooleanType, (v, out) -> out.putSize((Boolean) v ? 1 : 0), in -> in.get() != 0);
    } else if (type == LocalDate.class) {
      return plain(
          DataTypes.DateType,
          (v, out) -> out.room(8).putLong(((LocalDate) v).toEpochDay()),
          in -> LocalDate.ofEpochDay(in.getLong()));
    } else if (type == LocalDateTime.class) {
      return plain(
          DataTypes.TimestampNTZType,
          (v, out) -> writeTime((LocalDateTime) v, out),
          in -> LocalDateTime.ofEpochSecond(in.getLong(), in.getInt(), UTC));
    } else if (type == byte[].class) {
      return plain(DataTypes.BinaryType, (v, out) -> out.putBytes((byte[]) v), ByteSink::getBytes);
    } else if (type == double[].class) {
      return ofDoubles();
    }
    throw new IllegalArgumentException(declared + " cannot be stored in a table");
  }

  private static Codec plain(
      DataType type, BiConsumer<Object, ByteSink> writer, Function<ByteBuffer, Object> reader) {
    return new ValueCodec(type, v -> v, cell -> cell, writer, reader);
  }

  // Tables hold the name, so that a constant can be added anywhere; bytes never outlive a run.
  private static Codec ofEnum(List<Object> constants) {
    List<String> names = constants.stream().map(constant -> Names.of((Enum<?>) constant)).toList();
    return new ValueCodec(
        DataTypes.StringType,
        v -> names.get(constants.indexOf(v)),
        cell -> constants.get(names.indexOf(cell)),
        (v, out) -> out.putSize(constants.indexOf(v)),
        in -> constants.get(ByteSink.getSize(in)));
  }

  private static Codec ofDoubles() {
    return new ValueCodec(
        DataTypes.createArrayType(DataTypes.DoubleType, false),
        v -> v,
        cell -> ((List<?>) cell).stream().mapToDouble(v -> (Double) v).toArray(),
        (v, out) -> {
          double[] values = (double[]) v;
          out.putSize(values.length);
          ByteBuffer buffer = out.room(8 * values.length);
          for (double value : values) {
            buffer.putDouble(value);
          }
        },
        in -> {
          double[] values = new double[ByteSink.getSize(in)];
          Arrays.setAll(values, i -> in.getDouble());
          return values;
        });
  }

  private static void writeTime(LocalDateTime time, ByteSink out) {
    out.room(12).putLong(time.toEpochSecond(UTC)).putInt(time.get(ChronoField.NANO_OF_SECOND));
  }

  private static void writeText(Object text, ByteSink out) {
    out.putBytes(((String) text).getBytes(UTF_8));
  }

  private static String readText(ByteBuffer in) {
    int length = ByteSink.getSize(in);
    int start = in.position();
    return new String(in.position(start + length).array(), in.arrayOffset() + start, length, UTF_8);
  }

  @Override
  public Object toSpark(Object value) {
    return toCell.apply(value);
  }

  @Override
  public Object fromSpark(Object cell) {
    return fromCell.apply(cell);
  }

  @Override
  public void write(Object value, ByteSink out) {
    writer.accept(value, out);
  }

  @Override
  public Object read(ByteBuffer in) {
    return reader.apply(in);
  }
}
