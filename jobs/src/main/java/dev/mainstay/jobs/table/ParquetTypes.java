package dev.mainstay.jobs.table;

import java.util.Arrays;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** The Parquet schema that Spark would give a table. */
final class ParquetTypes {
  private ParquetTypes() {}

  static MessageType of(StructType table) {
    return new MessageType("spark_schema", fields(table));
  }

  private static Type[] fields(StructType struct) {
    return Arrays.stream(struct.fields())
        .map(field -> of(field.name(), field.dataType(), Repetition.OPTIONAL))
        .toArray(Type[]::new);
  }

  private static Type of(String name, DataType type, Repetition repetition) {
    if (type instanceof StructType struct) {
      return Types.buildGroup(repetition).addFields(fields(struct)).named(name);
    }
    if (type instanceof ArrayType array) {
      return Types.list(repetition)
          .element(of("element", array.elementType(), Repetition.REQUIRED))
          .named(name);
    }
    return switch (type.typeName()) {
      case "double" -> Types.primitive(PrimitiveTypeName.DOUBLE, repetition).named(name);
      case "long" -> Types.primitive(PrimitiveTypeName.INT64, repetition).named(name);
      case "boolean" -> Types.primitive(PrimitiveTypeName.BOOLEAN, repetition).named(name);
      case "string" ->
          Types.primitive(PrimitiveTypeName.BINARY, repetition)
              .as(LogicalTypeAnnotation.stringType())
              .named(name);
      case "date" ->
          Types.primitive(PrimitiveTypeName.INT32, repetition)
              .as(LogicalTypeAnnotation.dateType())
              .named(name);
      case "timestamp_ntz" ->
          Types.primitive(PrimitiveTypeName.INT64, repetition)
              .as(
                  LogicalTypeAnnotation.timestampType(
                      /* isAdjustedToUTC= */ false, LogicalTypeAnnotation.TimeUnit.MICROS))
              .named(name);
      default ->
          throw new IllegalArgumentException(name + " is of a type that no table has: " + type);
    };
  }
}
