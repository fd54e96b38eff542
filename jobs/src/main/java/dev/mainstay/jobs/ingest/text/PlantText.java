package dev.mainstay.jobs.ingest.text;

import static java.util.Objects.requireNonNullElseGet;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.numeric.Memo;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.item.Origin;
import dev.mainstay.jobs.table.spark.Records;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * What a plant's own orders have shown of its language, and which of its parts are components. For
 * one thread.
 */
public final class PlantText implements Serializable {
  public static final String SETTING = "text.read";

  private static final long serialVersionUID = 1;
  // The rarer words and names are read as they are written.
  private static final int MOST_KEPT = 50_000;

  private final long asOf;
  private final Grammar grammar;
  private final Map<String, String> usualNames;
  private final Corrections corrections;
  private final Map<List<String>, Component> components;
  private transient @Nullable Memo<String, Statement> known;

  private PlantText(
      long asOf,
      Grammar grammar,
      Map<String, String> usualNames,
      Corrections corrections,
      Map<List<String>, Component> components) {
    this.asOf = asOf;
    this.grammar = grammar;
    this.usualNames = usualNames;
    this.corrections = corrections;
    this.components = components;
  }

  /** A description, or a correction. */
  record Source(@Nullable String description, @Nullable KeyedRow correction) {}

  /**
   * Learns the words and the names from the orders before the as-of date. No part is a component
   * yet.
   */
  public static PlantText learn(Settings settings, Records<ParsedRow> rows, long asOf) {
    List<Lexicon> allowed = Lexicon.allowed(settings);
    Records<Source> sources =
        rows.flatMap(
                Source.class,
                row ->
                    row instanceof ParsedRow.OrderRow order
                            && order.description() != null
                            && order.order().start() < asOf
                        ? List.of(new Source(order.description(), null))
                        : row instanceof KeyedRow keyed && keyed.table() == InputTable.CORRECTIONS
                            ? List.of(new Source(null, keyed))
                            : List.of())
            .cached();
    JavaRDD<String> texts = sources.rdd().map(Source::description).filter(Objects::nonNull);

    Lexicon first = allowed.get(0);
    Map<String, Long> ofFirst = commonest(texts, text -> wordsAndPairs(Tokens.of(text, first)));
    Lexicon lexicon =
        Collections.max(
            allowed,
            Comparator.comparingLong(
                each ->
                    each.roles().keySet().stream()
                        .filter(word -> word.length() > 2)
                        .mapToLong(word -> ofFirst.getOrDefault(word, 0L))
                        .sum()));
    Grammar grammar =
        new Grammar(
            lexicon,
            Spellings.of(
                lexicon,
                lexicon.equals(first)
                    ? ofFirst
                    : commonest(texts, text -> wordsAndPairs(Tokens.of(text, lexicon)))));
    Map<String, Long> names =
        commonest(texts, text -> Stream.ofNullable(grammar.read(text).part()).iterator());
    Corrections corrections =
        Corrections.of(
            sources
                .flatMap(KeyedRow.class, source -> Stream.ofNullable(source.correction()).toList())
                .collect(),
            grammar);
    sources.release();
    return new PlantText(
        asOf, grammar, PartNames.of(names, lexicon.headFirst()), corrections, Map.of());
  }

  private static Iterator<String> wordsAndPairs(List<String> tokens) {
    List<String> all = new ArrayList<>(tokens);
    for (int i = 1; i < tokens.size(); i++) {
      all.add(
          tokens.get(i - 1)
              + " "
              + (Tokens.isSmallNumber(tokens.get(i)) ? Tokens.CODE : tokens.get(i)));
    }
    return all.iterator();
  }

  /**
   * Counts what is found in the texts, commonest first. Each task looks at a text once, however
   * often it is repeated.
   */
  private static Map<String, Long> commonest(
      JavaRDD<String> texts, FlatMapFunction<String, String> found) {
    Map<String, Long> counts = new LinkedHashMap<>();
    texts
        .mapPartitionsToPair(part -> counted(part, found))
        .reduceByKey(Long::sum)
        .takeOrdered(
            MOST_KEPT,
            (Comparator<Tuple2<String, Long>> & Serializable)
                (one, other) ->
                    one._2().equals(other._2())
                        ? one._1().compareTo(other._1())
                        : other._2().compareTo(one._2()))
        .forEach(each -> counts.put(each._1(), each._2()));
    return counts;
  }

  private static Iterator<Tuple2<String, Long>> counted(
      Iterator<String> texts, FlatMapFunction<String, String> found) throws Exception {
    Map<String, Long> repeats = new HashMap<>();
    texts.forEachRemaining(text -> repeats.merge(text, 1L, Long::sum));
    Map<String, Long> counts = new HashMap<>();
    for (Map.Entry<String, Long> text : repeats.entrySet()) {
      found
          .call(text.getKey())
          .forEachRemaining(each -> counts.merge(each, text.getValue(), Long::sum));
    }
    return counts.entrySet().stream()
        .map(each -> new Tuple2<>(each.getKey(), each.getValue()))
        .iterator();
  }

  /** Returns this with the components that some orders call for, once it has read them. */
  public PlantText withComponents(Records<OrderLine> orders) {
    LocalDateTime until = PlantTime.dateTime(asOf);
    List<Component> chosen =
        PartTotals.components(orders.filter(order -> order.start().isBefore(until)));
    return new PlantText(
        asOf,
        grammar,
        usualNames,
        corrections,
        chosen.stream()
            .filter(each -> !grammar.lexicon().isMaterial(each.part()))
            .collect(
                Collectors.toMap(each -> List.of(each.assetClass(), each.part()), each -> each)));
  }

  public Statement read(ParsedRow.OrderRow order, Origin origin) {
    known = requireNonNullElseGet(known, () -> new Memo<>(MOST_KEPT, this::read));
    return corrections.forOrder(
        known.get(Objects.toString(order.description(), "")), order.id(), origin, grammar);
  }

  private Statement read(String description) {
    Statement read = grammar.read(description);
    return corrections.forTerms(
        read.naming(usualNames.getOrDefault(read.part(), read.part())), description, grammar);
  }

  /** Returns null for a part that stays with the whole asset. */
  public @Nullable Component component(@Nullable String assetClass, @Nullable String part) {
    return part == null ? null : components.get(List.of(Objects.toString(assetClass, ""), part));
  }
}
