package dev.mainstay.jobs.check;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.ingest.cell.Amount;
import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.cell.Durations;
import dev.mainstay.jobs.ingest.cell.Numbers;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.RowCursor;
import dev.mainstay.jobs.ingest.file.Sheet;
import dev.mainstay.jobs.ingest.mapping.Field;
import dev.mainstay.jobs.ingest.mapping.InputFile;
import dev.mainstay.jobs.ingest.mapping.InputSource;
import dev.mainstay.jobs.ingest.mapping.SignalBindings;
import dev.mainstay.jobs.table.Schema;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;

/** Guesses which headers hold the columns that nothing maps, from their names and first cells. */
final class ColumnGuesses {
  private static final Config HINTS =
      ConfigFactory.parseResources(ColumnGuesses.class, "/mainstay/conf/presets/guesses.conf")
          .resolve();
  private static final int SAMPLE_ROWS = 500;
  private static final int MOST_CODES = 40;
  private static final double NEARLY_ALL = 0.8;

  private final List<String> header;
  private final List<List<Object>> cells = new ArrayList<>();
  private int rows;

  ColumnGuesses(Sheet sheet, Configuration hadoop) throws IOException {
    header = sheet.header();
    header.forEach(name -> cells.add(new ArrayList<>()));
    if (sheet.parts().isEmpty()) {
      return;
    }
    int[] all = IntStream.range(0, header.size()).toArray();
    try (RowCursor sample = sheet.open(sheet.parts().get(0), all, hadoop)) {
      for (; rows < SAMPLE_ROWS && sample.next(); rows++) {
        for (int column : all) {
          Object cell = sample.cell(column);
          if (cell != null) {
            cells.get(column).add(cell);
          }
        }
      }
    }
  }

  /** Returns the guessed header of each column that neither the file nor its source settles. */
  Map<Field, String> columns(InputFile file, InputSource source) {
    Set<Integer> taken = new HashSet<>(IntStream.of(file.layout().columns()).boxed().toList());
    // Signals are only the columns that nothing else reads.
    SignalBindings.in(file).forEach(signal -> taken.removeAll(signal.choices().get(0)));
    Map<Field, String> guessed = new LinkedHashMap<>();
    for (Field field : file.table().fields()) {
      String key = file.table().label() + "." + field.name();
      if (!HINTS.hasPath(key)
          || file.layout().fills(field.name())
          || source.text("columns." + field.name()) != null) {
        continue;
      }
      Stream.of(false, true)
          .filter(
              lastResort -> !lastResort || field.column().required() || field.name().equals("time"))
          .flatMap(
              lastResort ->
                  HINTS.getStringList(key).stream()
                      .map(
                          hint ->
                              Stream.of(StringUtils.split(hint, '+'))
                                  .map(term -> find(term, field, taken, lastResort))
                                  .toList()))
          .filter(terms -> !terms.contains(-1))
          .findFirst()
          .ifPresent(
              terms -> {
                taken.addAll(terms);
                guessed.put(
                    field, terms.stream().map(header::get).collect(Collectors.joining(" + ")));
              });
    }
    // An order needs no start if it has an end, which is nearer to the event than the record's
    // date.
    if (guessed.keySet().stream().anyMatch(field -> field.name().equals("end"))) {
      guessed
          .entrySet()
          .removeIf(
              guess -> guess.getKey().name().equals("start") && datesTheRecord(guess.getValue()));
    }
    return guessed;
  }

  /** Returns the fitting column with the shortest header, or -1. */
  private int find(String words, Field field, Set<Integer> taken, boolean lastResort) {
    return IntStream.range(0, header.size())
        .filter(column -> lastResort || !field.isTime() || !datesTheRecord(header.get(column)))
        .filter(column -> !taken.contains(column))
        .filter(column -> Words.key(header.get(column)).contains(Words.key(words)))
        .filter(column -> fits(cells.get(column), field))
        .boxed()
        .min(Comparator.comparingInt(column -> header.get(column).length()))
        .orElse(-1);
  }

  private static boolean datesTheRecord(String header) {
    return HINTS.getStringList("of_the_record").stream().anyMatch(Words.key(header)::contains);
  }

  private boolean fits(List<Object> sample, Field field) {
    if (field.type() == Schema.Type.BOOLEAN || !field.values().isEmpty()) {
      long codes = sample.stream().distinct().count();
      return codes > 0 && codes <= (field.values().isEmpty() ? 2 : MOST_CODES);
    }
    return 2 * sample.stream().filter(cell -> isOfKind(cell, field)).count() > rows;
  }

  // A number could be a spreadsheet's date, but under an unknown header it seldom is.
  private static boolean isOfKind(Object cell, Field field) {
    String text = Words.of(cell);
    boolean isNumber = !Double.isNaN(Numbers.parse(Amount.of(text).number(), DecimalMark.EITHER));
    if (field.isTime()) {
      return !isNumber
          && Stream.of(DateOrder.values())
              .anyMatch(order -> Dates.isDate(Dates.parse(text, order)));
    }
    boolean isDuration = cell instanceof Duration || !Double.isNaN(Durations.hours(text));
    return !field.isNumber() || isNumber || (field.isHours() && isDuration);
  }

  /**
   * Returns whether a column could sort assets into kinds: it varies, and is not a name for each.
   */
  boolean couldBeFactor(int column) {
    List<Object> sample = cells.get(column);
    long values = sample.stream().distinct().count();
    boolean numbers =
        sample.stream()
            .allMatch(
                cell ->
                    cell instanceof Number
                        || StringUtils.containsOnly(cell.toString(), "0123456789.,+- "));
    // Further down a long file that is sorted, it may yet vary.
    return values > 1
        ? numbers || values < NEARLY_ALL * sample.size()
        : values == 1 && rows == SAMPLE_ROWS;
  }
}
