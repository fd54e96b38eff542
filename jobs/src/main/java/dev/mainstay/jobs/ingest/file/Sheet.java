package dev.mainstay.jobs.ingest.file;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** One file, worksheet or database table. It travels to the executors, which read its parts. */
public interface Sheet extends Serializable {
  /** Returns its name in messages and in the rejects. */
  String name();

  List<String> header();

  /** Returns what a row of units below the header gives for a column; empty if nothing. */
  default String unit(int column) {
    return "";
  }

  /** Returns whether it may be laid out for people to read, as text and workbooks may. */
  default boolean isForReading() {
    return false;
  }

  /** Returns the filled cells of each row above the header. */
  default List<List<String>> titles() {
    return List.of();
  }

  /** Returns how it was saved, such as {@code UTF-8, separated by semicolons}. */
  String form();

  /** Returns the pieces that can be read side by side, in order. */
  List<SheetPart> parts();

  /** Opens a part, for reading only the given columns. */
  RowCursor open(SheetPart part, int[] columns, Configuration hadoop) throws IOException;

  /** Returns whether a column's dates or numbers may be spelt out, so that their form is open. */
  default boolean mayHoldText(int column) {
    return true;
  }

  /** Returns whether a number that stands for a date counts days from 1904 and not from 1900. */
  default boolean countsFrom1904() {
    return false;
  }

  /** Returns whether the saved form itself says that {@code 1.234} has a decimal point. */
  default boolean impliesDecimalPoint() {
    return false;
  }
}
