package dev.mainstay.jobs.table;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** A named table whose rows are records of one type. */
public sealed interface Table<T> extends Serializable permits OutputTable, StageTable {
  String name();

  Class<T> type();

  int formatVersion();

  StructType sparkType();

  Function<T, Row> rowWriter(LocalDate asOf);

  Function<Row, T> rowReader();

  /** Returns a flat table that users read, described by {@code schemas/output/NAME.conf}. */
  static <T> OutputTable<T> output(String name, Class<T> type) {
    return new OutputTable<>(Schema.ofOutput(name), type);
  }

  /** Returns a nested table that one stage hands to another, shaped like its record. */
  static <T> StageTable<T> stage(String name, int formatVersion, Class<T> type) {
    return new StageTable<>(name, formatVersion, type);
  }
}
