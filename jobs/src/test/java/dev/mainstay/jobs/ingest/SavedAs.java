package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.PlantTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Test data in the binary forms that users save. */
public final class SavedAs {
  private SavedAs() {}

  public static byte[] gzip(byte[] plain) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static byte[] workbook(List<? extends List<?>> rows) {
    return workbook(Map.of("Sheet1", rows));
  }

  public static byte[] workbook(Map<String, List<? extends List<?>>> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
      new TreeMap<>(sheets).forEach((name, rows) -> fill(workbook.newWorksheet(name), rows));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<? extends List<?>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof LocalDateTime time) {
          sheet.value(row, column, time);
          sheet.style(row, column).format("dd/mm/yyyy hh:mm").set();
        } else if (cell instanceof Duration duration) {
          sheet.value(row, column, (double) duration.toSeconds() / PlantTime.DAY);
          sheet.style(row, column).format("[h]:mm").set();
        } else if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (cell instanceof Boolean flag) {
          sheet.value(row, column, flag);
        } else if (cell != null) {
          sheet.value(row, column, cell.toString());
        }
      }
    }
  }
}
