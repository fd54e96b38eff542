package dev.mainstay.jobs.ingest.text;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.TriConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds the orders up by class and part, and chooses the parts that are worth planning by
 * themselves.
 */
public final class PartTotals {
  // A part needs either this many change-outs and the lesser share of its class's cost, or one and
  // the greater share.
  private static final int ENOUGH_CHANGE_OUTS = 4;
  private static final double LESSER_SHARE = 0.003;
  private static final double GREATER_SHARE = 0.005;
  private static final int MOST_COMPONENTS = 40;
  private static final int MOST_NUMBERS = 12;
  private static final int MOST_SPELLINGS = 8;
  // Many change-outs book only the labour, so the usual one is taken from the dearer half.
  private static final double USUAL_QUANTILE = 0.75;
  private static final double HALF = 0.5;
  private static final double NEARLY_ALL = 0.85;
  private static final double LOG_STEP = 0.1;

  private enum Kind {
    ORDERS,
    COST,
    CHANGE_OUT_COST,
    CHANGE_OUT_DOWNTIME,
    CHANGE_OUTS,
    POSITION,
    SPELLING,
    RENEWALS,
    DOUBTFUL,
    IN_COMPONENT
  }

  /** One thing that is counted of a part, which is empty for the orders that name none. */
  private record Key(String assetClass, String part, Kind kind, String value) {}

  private record Total(Key key, ExactSums sum) {}

  /** All that was counted of one part, by kind and value. */
  private record Part(String assetClass, String name, Map<Kind, Map<String, Double>> totals) {
    Map<String, Double> of(Kind kind) {
      return totals.getOrDefault(kind, Map.of());
    }

    double total(Kind kind) {
      return of(kind).values().stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  private PartTotals() {}

  static List<Component> components(Records<OrderLine> orders) {
    return totals(orders)
        .flatMapGroups(
            total -> total.key().assetClass(), Component.class, totals -> chosen(parts(totals)))
        .collect();
  }

  public static Records<PartRow> rows(Records<OrderLine> orders) {
    return totals(orders)
        .filter(total -> !total.key().part().isEmpty())
        .flatMapGroups(
            total -> total.key().assetClass() + "\n" + total.key().part(),
            PartRow.class,
            totals -> List.of(row(parts(totals).get(0))));
  }

  private static Records<Total> totals(Records<OrderLine> orders) {
    return PartialTotals.of(orders, Total.class, PartTotals::add);
  }

  private static void add(OrderLine order, Map<Object, Total> totals) {
    OrderLine.Said said = order.said();
    TriConsumer<Kind, String, Double> add =
        (kind, value, amount) -> {
          Key key =
              new Key(
                  Objects.toString(order.assetClass(), ""),
                  Objects.toString(said.part(), ""),
                  kind,
                  value);
          if (amount > 0) {
            totals
                .computeIfAbsent(key, absent -> new Total(key, ExactSums.zeros(1)))
                .sum()
                .add(0, amount);
          }
        };
    add.accept(Kind.ORDERS, "", 1.0);
    add.accept(Kind.COST, "", requireNonNullElse(order.cost(), 0.0));
    add.accept(Kind.SPELLING, Objects.toString(said.spelling(), ""), 1.0);
    add.accept(Kind.RENEWALS, "", order.verdict().renews() ? 1.0 : 0);
    add.accept(Kind.DOUBTFUL, "", order.verdict().doubtful() ? 1.0 : 0);
    add.accept(
        Kind.IN_COMPONENT,
        "",
        ItemKey.partOf(order.verdict().component()).equals(said.part()) ? 1.0 : 0);
    if (said.action() == Action.REPLACE) {
      add.accept(Kind.CHANGE_OUTS, "", 1.0);
      add.accept(Kind.POSITION, Objects.toString(said.position(), ""), 1.0);
      step(order.cost()).ifPresent(step -> add.accept(Kind.CHANGE_OUT_COST, step, 1.0));
      step(order.downtimeH()).ifPresent(step -> add.accept(Kind.CHANGE_OUT_DOWNTIME, step, 1.0));
    }
  }

  private static Optional<String> step(@Nullable Double amount) {
    return amount == null || amount <= 0
        ? Optional.empty()
        : Optional.of(Long.toString(Math.round(Math.log(amount) / LOG_STEP)));
  }

  private static List<Part> parts(List<Total> partial) {
    Map<Key, ExactSums> sums = new HashMap<>();
    partial.forEach(
        total -> sums.computeIfAbsent(total.key(), absent -> ExactSums.zeros(1)).add(total.sum()));
    Map<String, Part> parts = new TreeMap<>();
    sums.forEach(
        (key, sum) ->
            parts
                .computeIfAbsent(
                    key.part(), name -> new Part(key.assetClass(), name, new EnumMap<>(Kind.class)))
                .totals()
                .computeIfAbsent(key.kind(), absent -> new TreeMap<>())
                .put(key.value(), sum.get(0)));
    return List.copyOf(parts.values());
  }

  // Where no order has a cost, each counts as one.
  private static List<Component> chosen(List<Part> parts) {
    Kind measure =
        parts.stream().anyMatch(part -> part.total(Kind.COST) > 0) ? Kind.COST : Kind.ORDERS;
    double all = parts.stream().mapToDouble(part -> part.total(measure)).sum();
    return parts.stream()
        .filter(
            part ->
                !part.name().isEmpty()
                    && !part.name().equals(ItemKey.WHOLE)
                    && !part.name().equalsIgnoreCase(part.assetClass()))
        .filter(
            part ->
                part.total(Kind.CHANGE_OUTS) >= ENOUGH_CHANGE_OUTS
                    ? part.total(measure) >= LESSER_SHARE * all
                    : measure == Kind.COST
                        && part.total(Kind.CHANGE_OUTS) > 0
                        && part.total(measure) >= GREATER_SHARE * all)
        .sorted(Comparator.comparingDouble(part -> -part.total(measure)))
        .limit(MOST_COMPONENTS)
        .map(
            part ->
                new Component(
                    part.assetClass(),
                    part.name(),
                    positions(part),
                    usual(part, Kind.CHANGE_OUT_COST),
                    usual(part, Kind.CHANGE_OUT_DOWNTIME)))
        .toList();
  }

  /**
   * Returns the positions by side, end or number, as far as half of the part's change-outs give
   * each. Beside a side, nearly all must.
   */
  private static List<Position> positions(Part part) {
    Set<String> sides =
        given(part, Position::side, HALF).isEmpty()
            ? Set.of()
            : new TreeSet<>(List.of("left", "right"));
    double share = sides.isEmpty() ? HALF : NEARLY_ALL;
    Set<String> numbers = given(part, Position::number, share);
    List<Position> all =
        Position.all(
            sides,
            given(part, Position::end, share),
            numbers.size() > MOST_NUMBERS ? Set.of() : numbers);
    return all.size() < 2 ? List.of(Position.NONE) : all;
  }

  private static Set<String> given(Part part, Function<Position, String> aspect, double share) {
    Set<String> values = new TreeSet<>();
    double orders = 0;
    for (Map.Entry<String, Double> each : part.of(Kind.POSITION).entrySet()) {
      List<String> named =
          Position.parse(each.getKey()).stream()
              .map(aspect)
              .filter(value -> !value.isEmpty())
              .toList();
      values.addAll(named);
      orders += named.isEmpty() ? 0 : each.getValue();
    }
    return orders >= share * part.total(Kind.CHANGE_OUTS) ? values : Set.of();
  }

  private static double usual(Part part, Kind kind) {
    double left = USUAL_QUANTILE * part.total(kind);
    for (long step :
        part.of(kind).keySet().stream().mapToLong(Long::parseLong).sorted().toArray()) {
      left -= part.of(kind).getOrDefault(Long.toString(step), 0.0);
      if (left <= 0) {
        return Math.exp((double) step * LOG_STEP);
      }
    }
    return 0;
  }

  private static PartRow row(Part part) {
    return new PartRow(
        StringUtils.defaultIfEmpty(part.assetClass(), null),
        part.name(),
        part.total(Kind.IN_COMPONENT) > 0,
        (long) part.total(Kind.ORDERS),
        (long) part.total(Kind.RENEWALS),
        (long) part.total(Kind.DOUBTFUL),
        part.total(Kind.COST),
        part.of(Kind.SPELLING).entrySet().stream()
            .filter(each -> !each.getKey().isEmpty())
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MOST_SPELLINGS)
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(", ")));
  }
}
