package dev.mainstay.jobs.ingest.mapping;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.system.Diagram;
import dev.mainstay.core.system.StructureException;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.IngestFixture;
import dev.mainstay.jobs.ingest.SavedAs;
import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.cell.FormCounts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever is read gives rows or a named error, never another exception. The inputs are seeded;
 * {@code -Dfuzz=100} tries a hundred times as many.
 */
class FuzzTest {
  private static final long SCALE = Long.getLong("fuzz", 1);
  private static final List<String> PIECES =
      List.of(
          StringUtils.split(
              "\"~\"\"~,~;~\t~|~\n~\r\n~ ~-~+~.~:~/~(~)~[~]~*~#~%~\\~'~=~<~>~&~@~_~0~1~12~13~31~60~00~99~2024~1900~9999~"
                  + "99999999999999999999~1e308~e-9~T~Z~P~PT~H~PM~a.m.~CEST~+01:00~Europe/Oslo~Mar~年~é~２~€~$~JPY~"
                  + "days~min~h~d~mm~yy~ss~\0~\u00a0~\ufeff~\ud800~series(~parallel(~k_of_n(~<tr>~<td rowspan=99999 colspan=99999>",
              '~'));
  private static final String ORDERS =
      """
      Orders
      asset_id,type,start,end,downtime_h,unit,cost,currency,status,deleted,description
      P1,failure,25.03.2024 08:00,2024-03-25T10:00+01:00,120,min,"1,234.5",EUR,CLSD DLFL,,"a
      b"
      007,preventive,3/4/24,,3:30,,80-,,TECO,X,hose 2"
      """;

  @TempDir Path folder;

  private final Map<String, IngestFixture> inputs = new HashMap<>();

  private final Random random = new Random(1);

  private String piece() {
    return PIECES.get(random.nextInt(PIECES.size()));
  }

  private String mutated(String seed) {
    StringBuilder text = new StringBuilder(seed);
    for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
      String other =
          switch (random.nextInt(5)) {
            case 0 -> "";
            case 1 -> text.substring(from, to).repeat(1 + random.nextInt(50));
            case 2 -> Character.toString(random.nextInt(256));
            default -> piece();
          };
      text.replace(from, random.nextBoolean() ? from : to, other);
    }
    return text.toString();
  }

  private String mutated(List<String> seeds) {
    return mutated(oneOf(seeds));
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns whether a file gave rows, and not a named error. */
  private boolean isRead(String table, byte[] file) {
    IngestFixture input =
        inputs
            .computeIfAbsent(table, none -> new IngestFixture(folder.resolve(table)))
            .file(table + ".csv", file)
            .settings(
                table.equals("work_orders") ? "input.work_orders.constants.type = other" : "");
    try {
      return !input.rows().isEmpty();
    } catch (UserError e) {
      assertThat(e.getMessage()).contains(table);
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError("Failed on " + Base64.getEncoder().encodeToString(file), e);
    }
  }

  @Test
  void text() {
    int read = 0;
    for (long i = 0; i < 20 * SCALE; i++) {
      String orders = mutated(ORDERS.replace(',', ",;\t|".charAt(random.nextInt(4))));
      read +=
          isRead("work_orders", orders.getBytes(random.nextInt(5) == 0 ? UTF_16 : UTF_8)) ? 1 : 0;
      isRead("lifetimes", mutated("time_h,F/S,unit\n4,F,d\n9,S,h\n").getBytes(UTF_8));
    }
    assertThat(read).isPositive();
  }

  @Test
  void reportsAndUnreadColumns() {
    Map<String, List<String>> seeds =
        new TreeMap<>(
            Map.of(
                "work_orders",
                    List.of(
                        "Work order,Asset,start,Line,cost\n1,M,2023-02-14,Parts,6\n,,,Labour,4\nTotal,,,,10\nPage 1\n",
                        "Asset: M\nstart,cost\n2023-02-14,1\nAsset:,N\n2024-02-14,2\n"),
                "inspections",
                    List.of(
                        "asset_id,time,level,POINT,x\nA,2024-01-01,1,7,X\n,2024-01-01,9,8,\n,2024-02-01,2,7,\n,2024-02-01,9,8,\n"),
                "lifetimes", List.of("time_h,t,event\n\"1\",5,0,0\n\"2\",7,5,0\n\"3\",9,7,1\n")));
    int read = 0;
    for (long i = 0; i < 10 * SCALE; i++) {
      for (Map.Entry<String, List<String>> table : seeds.entrySet()) {
        read += isRead(table.getKey(), mutated(table.getValue()).getBytes(UTF_8)) ? 1 : 0;
      }
    }
    assertThat(read).isPositive();
  }

  @Test
  void parquetFooters() throws IOException {
    int read = 0;
    for (String name : List.of("float16", "bss_int")) {
      try (InputStream seed = getClass().getResourceAsStream("/parquet/" + name + ".parquet")) {
        byte[] sound = seed.readAllBytes();
        for (long i = 0; i < 10 * SCALE; i++) {
          byte[] flipped = sound.clone();
          flipped[4 + random.nextInt(sound.length - 4)] = (byte) random.nextInt();
          read += isRead("work_orders", flipped) ? 1 : 0;
        }
      }
    }
    assertThat(read).isPositive();
  }

  @Test
  void workbooks() throws IOException {
    byte[] old = WorkbooksTest.oldWorkbook();
    Map<String, String> parts = new TreeMap<>();
    byte[] xlsx =
        SavedAs.workbook(
            List.of(
                List.of("start", "downtime_h"),
                List.of(LocalDateTime.of(2024, 1, 1, 8, 0), Duration.ofHours(2))));
    try (ZipFile zip = new ZipFile(Files.write(folder.resolve("seed"), xlsx).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    int read = 0;
    for (long i = 0; i < 8 * SCALE; i++) {
      Map<String, String> damaged = new TreeMap<>(parts);
      damaged.replaceAll((name, xml) -> random.nextInt(parts.size()) == 0 ? mutated(xml) : xml);
      byte[] flipped = old.clone();
      random.ints(3, 8, old.length).forEach(at -> flipped[at] = (byte) random.nextInt());
      for (byte[] file :
          List.of(
              WorkbooksTest.zip(damaged),
              flipped,
              mutated(WorkbooksTest.textWorkbooks()).getBytes(UTF_8))) {
        read += isRead("work_orders", file) ? 1 : 0;
      }
    }
    assertThat(read).isPositive();
  }

  @Test
  void dates() {
    List<String> seeds =
        List.of(
            "2024-03-04T14:30:00.5+01:00",
            "4 Mar 24 2:30 PM",
            "20240304143000",
            "45355.6",
            "/Date(1709510400000+0060)/",
            "Mon Mar 04 14:30:00 CET 2024",
            "20240304T1430",
            "");
    for (long i = 0; i < 2000 * SCALE; i++) {
      String cell = mutated(seeds);
      DateOrder order = oneOf(List.of(DateOrder.values()));
      Object time =
          new DateReader(order, random.nextBoolean(), false, ZoneId.of("Europe/Oslo")).read(cell);
      if (time != null && !(time instanceof CellFault)) {
        assertThat(PlantTime.date(DateReader.onItsClock(time)).getYear())
            .as(cell)
            .isBetween(1899, 2200);
      }
      assertThat(Dates.timeOfDay(cell)).as(cell).isLessThanOrEqualTo(PlantTime.DAY);
      new FormCounts().addDate(cell);
    }
  }

  @Test
  void numbers() {
    List<String> seeds =
        List.of(
            "1,234.50",
            "(1.234,5 €)",
            "1 day 02:30:00",
            "P1W2DT2H30M",
            "1d 2h 30m",
            "95%",
            "1e3",
            "");
    InputSource source = new InputSource(InputTable.PARAMETERS, "source", ConfigFactory.empty());
    List<NumberReader> readers =
        source.table().fields().stream()
            .filter(Field::isNumber)
            .map(field -> NumberReader.of(source, field, false))
            .toList();
    for (long i = 0; i < 2000 * SCALE; i++) {
      String cell = mutated(seeds);
      NumberReader reader = oneOf(readers).with(oneOf(List.of(DecimalMark.values())));

      assertThat(reader.read(cell, random.nextBoolean() ? "" : piece()))
          .as(cell)
          .matches(value -> value instanceof CellFault || Double.isFinite((Double) value));
      new FormCounts().addNumber(cell);
    }
  }

  @Test
  void structures() {
    for (long i = 0; i < 2000 * SCALE; i++) {
      String structure = mutated("series(P1, k_of_n(2, P2/seal, 'P ''3', parallel(\"a\", b)))");
      try {
        Diagram.parse(structure, "whole");
      } catch (StructureException e) {
        assertThat(e.getMessage()).as(structure).contains("position");
      }
    }
  }
}
