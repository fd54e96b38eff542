package dev.mainstay.jobs.ingest.mapping;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.ingest.cell.Currencies;
import dev.mainstay.jobs.ingest.cell.TimeUnit;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.Sheet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Which of a sheet's columns fill which columns of its table. The settings come first, then a
 * column's own name, then the preset that fits the header, then everyday headers.
 *
 * @param filters which rows count
 * @param preset the name of the preset that was recognised; empty if none
 * @param missing the required columns that nothing fills
 */
public record ColumnMapping(
    List<ColumnBinding> bindings, List<RowFilter> filters, String preset, List<String> missing)
    implements Serializable {

  static ColumnMapping of(InputSource source, Sheet sheet) {
    Header header = Header.of(sheet.header());
    Preset preset = preset(source, header);
    List<ColumnBinding> bindings = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Field field : source.table().fields()) {
      int unitColumn = unitColumn(source, field, header);
      CellReader reader = CellReader.of(source, field, sheet.countsFrom1904(), unitColumn >= 0);
      Object constant = constant(source, reader);
      String mapped = source.text("columns." + field.name());
      List<List<Integer>> choices =
          mapped != null
              ? mapped(source, field, mapped, header, sheet.name())
              : constant != null ? List.of() : recognised(source.table(), field, header, preset);
      if (!choices.isEmpty() || constant != null) {
        int position = source.table().position(field.name());
        String expression = header.spell(choices);
        String label =
            field.isMoney()
                ? currency(sheet, choices, expression)
                : field.isOnClock() ? distance(source, field, expression) : "";
        bindings.add(
            new ColumnBinding(position, choices, expression, constant, unitColumn, label, reader));
      } else if (field.column().required()) {
        missing.add(field.name());
      }
    }
    bindings.addAll(FactorBindings.of(source, header, bindings));
    ColumnMapping layout =
        new ColumnMapping(
            bindings,
            RowFilter.all(source, header, sheet.name()),
            preset == null ? "" : preset.name(),
            missing);
    source.table().fields().stream()
        .filter(field -> layout.fills(field.onClock()))
        .forEach(field -> missing.remove(field.name()));
    if (bindings.addAll(SignalBindings.of(source, sheet, layout))) {
      missing.remove("level");
    }
    if (layout.fills("end")) {
      missing.remove("start");
    }
    if (source.table() == InputTable.INSPECTIONS
        && !layout.fills("time")
        && !layout.fills("age_h")
        && !layout.fills("age_clock")) {
      missing.add("time");
    }
    return layout;
  }

  /** Returns the keys of every header that could mean something to a source. */
  static Set<String> knownHeaders(InputSource source) {
    Set<String> keys = new HashSet<>();
    for (Field field : source.table().fields()) {
      String mapped = Objects.toString(source.text("columns." + field.name()), "");
      StringJoiner all = new StringJoiner("|").add(field.name()).add(mapped);
      all.add(Preset.PLAIN.expression(source.table(), field));
      Preset.SYSTEMS.forEach(preset -> all.add(preset.expression(source.table(), field)));
      Header.namesIn(all.toString()).forEach(name -> keys.add(Words.key(name)));
      keys.add(Words.key(mapped));
    }
    keys.remove("");
    return keys;
  }

  public boolean fills(String column) {
    return binding(column).isPresent();
  }

  public Optional<ColumnBinding> binding(String column) {
    return bindings.stream().filter(binding -> binding.field().name().equals(column)).findFirst();
  }

  /** Returns the positions of the sheet's columns that are read. */
  public int[] columns() {
    return IntStream.concat(
            bindings.stream().flatMapToInt(ColumnBinding::columns),
            filters.stream().mapToInt(RowFilter::column))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns the maintenance system that was recognised; empty if none. */
  public String system() {
    return Preset.named(preset).map(Preset::about).orElse("");
  }

  public AssetKey assetKey() {
    return Preset.named(preset).map(Preset::assetKey).orElse(AssetKey.UNKNOWN);
  }

  private static int unitColumn(InputSource source, Field field, Header header) {
    String given = source.text("units." + field.name());
    return given == null
            || !field.isNumber()
            || TimeUnit.named(given) != null
            || given.equals("percent")
        ? -1
        : header.find(given);
  }

  private static @Nullable Preset preset(InputSource source, Header header) {
    List<String> names = new ArrayList<>(List.of("auto", "none"));
    Preset.SYSTEMS.forEach(preset -> names.add(preset.name()));
    String named = Objects.requireNonNullElse(source.choice("preset", names), "auto");
    Preset best = null;
    long most = source.table() == InputTable.WORK_ORDERS ? 2 : 1;
    for (Preset preset : Preset.SYSTEMS) {
      long found =
          source.table().fields().stream()
              // A place is counted already, as what asset_id falls back on.
              .filter(field -> header.find(field.name()) < 0 && !field.name().equals("location"))
              .filter(
                  field ->
                      !header
                          .resolve(preset.expression(source.table(), field), field.isNumber())
                          .isEmpty())
              .count();
      if (named.equals(preset.name()) || (named.equals("auto") && found > most)) {
        best = preset;
        most = found;
      }
    }
    return best;
  }

  private static List<List<Integer>> recognised(
      InputTable table, Field field, Header header, @Nullable Preset preset) {
    List<List<Integer>> plain =
        header.resolve(Preset.PLAIN.expression(table, field), field.isNumber());
    int own = header.find(field.name());
    if (own >= 0) {
      // A column called "time" may be only the time of day that goes with "date".
      return List.of(
          plain.stream().filter(columns -> columns.contains(own)).findFirst().orElse(List.of(own)));
    }
    List<List<Integer>> system =
        preset == null
            ? List.of()
            : header.resolve(preset.expression(table, field), field.isNumber());
    return system.isEmpty()
        ? plain.subList(0, Math.min(1, plain.size())).stream().toList()
        : system;
  }

  private static List<List<Integer>> mapped(
      InputSource source, Field field, String expression, Header header, String file) {
    for (String name :
        header.names().contains(expression) ? List.<String>of() : Header.namesIn(expression)) {
      header.require(name, source.key() + ".columns." + field.name(), file);
    }
    return header.resolve(expression, field.isNumber());
  }

  private static @Nullable Object constant(InputSource source, CellReader reader) {
    String key = "constants." + reader.field().name();
    String text = source.text(key);
    Object value = text == null ? null : reader.readSetting(text);
    if (value instanceof CellFault fault) {
      throw source.wrong(
          key, "is " + Words.quote(requireNonNull(text)) + ", which " + fault.detail());
    }
    return value;
  }

  /**
   * Returns the currency that a column's header names, or the row of units below it; else empty.
   */
  private static String currency(Sheet sheet, List<List<Integer>> choices, String expression) {
    String below = choices.isEmpty() ? null : Currencies.named(sheet.unit(choices.get(0).get(0)));
    return Objects.toString(below == null ? Currencies.inHeader(expression) : below, "");
  }

  /**
   * Returns the distance that the settings name for a count, or that ends its header; else empty.
   */
  private static String distance(InputSource source, Field field, String expression) {
    String last = StringUtils.substringAfterLast(" " + Words.spaced(expression), " ");
    String unit = Objects.toString(source.text("units." + field.name()), last);
    return Conversions.isDistance(unit) ? unit : "";
  }
}
