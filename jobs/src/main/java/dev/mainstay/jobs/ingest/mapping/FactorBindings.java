package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.core.law.Factor;
import dev.mainstay.jobs.config.Spelling;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.item.FactorColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that {@code fit.factors} names. They are read as text, after a table's own. */
public final class FactorBindings {
  static final Set<InputTable> TABLES = Set.of(InputTable.ASSETS, InputTable.LIFETIMES);

  /** The factor that work orders can give too. */
  public static final String SITE = "site";

  private FactorBindings() {}

  /**
   * Takes a factor from the table's column of that name, however that is mapped, or else by its
   * header.
   */
  static List<ColumnBinding> of(InputSource source, Header header, List<ColumnBinding> own) {
    List<ColumnBinding> bindings = new ArrayList<>();
    for (int i = 0; i < source.factors().size(); i++) {
      String name = source.factors().get(i).column();
      List<List<Integer>> choices =
          own.stream()
              .filter(binding -> binding.field().name().equals(name))
              .findAny()
              .map(ColumnBinding::choices)
              .orElse(header.find(name) < 0 ? List.of() : List.of(List.of(header.find(name))));
      if (!choices.isEmpty()) {
        Field field =
            Field.of(
                ConfigFactory.parseMap(
                    Map.of(
                        "name", fieldName(i), "type", "text", "dispensable", true, "meaning", "")));
        bindings.add(
            new ColumnBinding(
                source.table().fields().size() + i,
                choices,
                header.spell(choices),
                null,
                -1,
                "",
                CellReader.of(source, field)));
      }
    }
    return bindings;
  }

  private static String fieldName(int factor) {
    return "factor_" + (factor + 1);
  }

  /** Fails if a factor is in none of the files. */
  public static void requireFound(List<Factor> factors, Input input) {
    for (int i = 0; i < factors.size() && input.unready().isEmpty(); i++) {
      String column = factors.get(i).column();
      String field = fieldName(i);
      if (input.files().stream()
          .noneMatch(
              file ->
                  file.layout().fills(field)
                      || (column.equals(SITE) && file.layout().fills(SITE)))) {
        List<String> headers =
            files(input).flatMap(file -> file.sheet().header().stream()).distinct().toList();
        throw UserError.invalid(
            "Setting %s names %s, which is no column of assets or lifetimes. %s"
                .formatted(
                    FactorColumns.SETTING,
                    Words.quote(column),
                    headers.isEmpty()
                        ? "The input has neither table."
                        : "Did you mean " + Words.quote(Spelling.nearest(column, headers)) + "?"));
      }
    }
  }

  /**
   * Returns the columns of a file that a factor could be taken from, and that describe nothing else
   * yet.
   */
  public static IntStream unread(InputFile file) {
    return TABLES.contains(file.table())
        ? IntStream.concat(
            UnreadColumns.unread(file),
            file.layout().binding("location").stream().flatMapToInt(ColumnBinding::columns))
        : IntStream.empty();
  }

  private static Stream<InputFile> files(Input input) {
    return input.files().stream().filter(file -> TABLES.contains(file.table()));
  }
}
