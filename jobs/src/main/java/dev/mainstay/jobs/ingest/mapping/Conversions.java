package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.ConfigUtil;
import dev.mainstay.jobs.ingest.cell.Currencies;
import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.cell.Numbers;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A source's {@code conversions}: what one of a currency or a unit is worth in that of the plan.
 *
 * @param factors by {@link #name}
 */
record Conversions(Map<String, Double> factors) implements Serializable {
  private static final Map<String, Double> KILOMETRES = new HashMap<>();

  static {
    Stream.of("km", "kms", "kmt", "kilometre", "kilometres", "kilometer", "kilometers")
        .forEach(unit -> KILOMETRES.put(unit, 1.0));
    // The international mile, which is exact.
    Stream.of("mi", "smi", "mile", "miles").forEach(unit -> KILOMETRES.put(unit, 1.609344));
  }

  static Conversions of(InputSource source) {
    Map<String, Double> factors = new TreeMap<>();
    for (String unit : source.section("conversions").keySet()) {
      String path = ConfigUtil.joinPath("conversions", unit);
      String given = source.text(path);
      if (given != null) {
        double factor = Numbers.parse(given, DecimalMark.POINT);
        if (!(factor > 0)) {
          throw source.wrong(path, "must be a number above 0, but is " + given);
        }
        factors.put(name(unit), factor);
      }
    }
    return new Conversions(factors);
  }

  /**
   * Adds, for a count on a clock, the clocks' own units and the distances that follow from them.
   */
  static Conversions of(InputSource source, Field field) {
    Map<String, Double> factors = new TreeMap<>();
    if (field.isOnClock()) {
      source.clockUnits().forEach(unit -> factors.put(unit, 1.0));
      List<Double> own =
          source.clockUnits().stream()
              .map(KILOMETRES::get)
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      if (own.size() == 1) {
        KILOMETRES.forEach((unit, length) -> factors.put(unit, length / own.get(0)));
      }
    }
    factors.putAll(of(source).factors);
    return new Conversions(factors);
  }

  static boolean isDistance(String unit) {
    return KILOMETRES.containsKey(name(unit));
  }

  /** Returns the one spelling of a unit or a currency. */
  static String name(String unit) {
    return Objects.requireNonNullElse(Currencies.named(unit), unit.toLowerCase(Locale.ROOT));
  }

  @Nullable Double factor(String unit) {
    if (factors.isEmpty()) {
      return null;
    }
    String name = name(unit);
    List<String> alike =
        factors.keySet().stream().filter(code -> Currencies.mayStandFor(name, code)).toList();
    return factors.get(factors.containsKey(name) || alike.size() != 1 ? name : alike.get(0));
  }
}
