package dev.mainstay.jobs.input;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.input.cell.Evidence;
import dev.mainstay.jobs.input.sheet.DataFile;
import dev.mainstay.jobs.input.sheet.Part;
import dev.mainstay.jobs.input.sheet.Rows;
import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * What a first pass over one slice saw.
 *
 * @param evidence one for each of the file's bindings
 * @param failure why the slice could not be read to its end
 */
record Sighting(List<Evidence> evidence, Part.@Nullable Extent extent, @Nullable String failure)
    implements Serializable {

  static Sighting of(InputFile file, Part part, Configuration hadoop) throws IOException {
    List<Binding> bindings = file.layout().bindings();
    List<Evidence> evidence = bindings.stream().map(binding -> new Evidence()).toList();
    int[][] columns = bindings.stream().map(binding -> spelt(file, binding)).toArray(int[][]::new);
    int[] all = Stream.of(columns).flatMapToInt(IntStream::of).distinct().sorted().toArray();
    try (Rows rows = file.sheet().open(part, all, hadoop)) {
      while (rows.next()) {
        for (int i = 0; i < columns.length && !rows.overflows(); i++) {
          for (int column : columns[i]) {
            if (rows.cell(column) instanceof String text) {
              add(text, bindings.get(i).field(), evidence.get(i));
            }
          }
        }
      }
      return new Sighting(evidence, rows.extent(), null);
    } catch (UserError e) {
      return new Sighting(evidence, null, e.getMessage());
    } catch (ZipException | EOFException e) {
      return new Sighting(evidence, null, DataFile.unreadable(file.name(), e).getMessage());
    }
  }

  /** Returns the columns in which a binding's dates or numbers may be text. */
  static int[] spelt(InputFile file, Binding binding) {
    return IntStream.of(binding.formedColumns()).filter(file.sheet()::mayHoldText).toArray();
  }

  private static void add(String cell, Field field, Evidence evidence) {
    if (field.isTime()) {
      evidence.addDate(cell);
    } else {
      evidence.addNumber(cell);
    }
  }
}
