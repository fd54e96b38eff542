package dev.mainstay.jobs.ingest.file;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.ingest.cell.TimeUnit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntervalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Parquet's values as cells. A timestamp reads as stored, whatever zone the machine is in. */
final class ParquetCells {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final long NANOSECONDS = 1_000_000_000;
  private static final long FARTHEST = 20_000 * PlantTime.YEAR;

  /** Reads a column's current value. */
  interface Decoder {
    @Nullable Object read(ColumnReader column);
  }

  private ParquetCells() {}

  /**
   * Returns the decoder of a column.
   *
   * @param tick what one counts for, if the column is a duration that Parquet stores as a number
   */
  static Decoder decoder(PrimitiveType type, @Nullable Duration tick) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    PrimitiveTypeName stored = type.getPrimitiveTypeName();
    if (tick != null) {
      return column -> duration(whole(column, stored) * (tick.toNanos() / (double) NANOSECONDS));
    } else if (meaning instanceof DateLogicalTypeAnnotation) {
      return column -> time(column.getInteger() * PlantTime.DAY);
    } else if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
      long perSecond = perSecond(stamp.getUnit());
      return column -> {
        LocalDateTime time = time(Math.floorDiv(column.getLong(), perSecond));
        return stamp.isAdjustedToUTC() ? time.atOffset(ZoneOffset.UTC) : time;
      };
    } else if (meaning instanceof TimeLogicalTypeAnnotation time) {
      return column -> Duration.ofSeconds(whole(column, stored) / perSecond(time.getUnit()));
    } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return column ->
          StoredValues.number(new BigDecimal(unscaled(column, stored), decimal.getScale()));
    } else if (meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned()) {
      return column -> unsigned(column, stored);
    } else if (meaning instanceof UUIDLogicalTypeAnnotation) {
      return column -> uuid(column.getBinary());
    } else if (meaning instanceof IntervalLogicalTypeAnnotation) {
      return column -> interval(column.getBinary());
    }
    return switch (stored) {
      case BOOLEAN -> ColumnReader::getBoolean;
      case INT32, INT64 -> column -> whole(column, stored);
      case FLOAT -> column -> number(Double.parseDouble(Float.toString(column.getFloat())));
      case DOUBLE -> column -> number(column.getDouble());
      case INT96 -> column -> legacyTime(column.getBinary()).atOffset(ZoneOffset.UTC);
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          meaning == null
              ? column -> StoredValues.bytes(bytes(column))
              : column -> StoredValues.text(bytes(column));
    };
  }

  // By way of a buffer, which refuses a damaged length before any memory is taken for it.
  private static byte[] bytes(ColumnReader column) {
    ByteBuffer stored = column.getBinary().toByteBuffer();
    byte[] bytes = new byte[stored.remaining()];
    stored.get(bytes);
    return bytes;
  }

  private static Object unsigned(ColumnReader column, PrimitiveTypeName stored) {
    long bits =
        stored == PrimitiveTypeName.INT32
            ? Integer.toUnsignedLong(column.getInteger())
            : column.getLong();
    return bits >= 0 ? (Object) bits : Long.toUnsignedString(bits);
  }

  private static String uuid(Binary value) {
    ByteBuffer bytes = value.toByteBuffer().order(ByteOrder.BIG_ENDIAN);
    return new UUID(bytes.getLong(), bytes.getLong()).toString();
  }

  /** Reads months, days and milliseconds. */
  private static Duration interval(Binary value) {
    ByteBuffer bytes = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    double hours = TimeUnit.MONTHS.toHours(bytes.getInt()) + TimeUnit.DAYS.toHours(bytes.getInt());
    return duration(hours * PlantTime.HOUR + Integer.toUnsignedLong(bytes.getInt()) / 1e3);
  }

  private static Duration duration(double seconds) {
    return Duration.ofSeconds(Math.round(seconds));
  }

  // pandas writes NaN for an empty cell.
  private static @Nullable Double number(double value) {
    return Double.isNaN(value) ? null : value;
  }

  private static long whole(ColumnReader column, PrimitiveTypeName stored) {
    return stored == PrimitiveTypeName.INT32 ? column.getInteger() : column.getLong();
  }

  private static BigInteger unscaled(ColumnReader column, PrimitiveTypeName stored) {
    return stored == PrimitiveTypeName.INT32 || stored == PrimitiveTypeName.INT64
        ? BigInteger.valueOf(whole(column, stored))
        : new BigInteger(bytes(column));
  }

  private static long perSecond(LogicalTypeAnnotation.TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> 1_000;
      case MICROS -> 1_000_000;
      case NANOS -> NANOSECONDS;
    };
  }

  /** Reads an INT96, which Spark, Hive and Trino write in UTC. */
  private static LocalDateTime legacyTime(Binary value) {
    ByteBuffer bytes = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    long seconds = bytes.getLong() / NANOSECONDS;
    return time((bytes.getInt() - JULIAN_DAY_OF_1970) * PlantTime.DAY + seconds);
  }

  private static LocalDateTime time(long seconds) {
    return PlantTime.dateTime(Math.max(-FARTHEST, Math.min(FARTHEST, seconds)));
  }
}
