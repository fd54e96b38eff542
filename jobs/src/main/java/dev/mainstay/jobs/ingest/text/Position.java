package dev.mainstay.jobs.ingest.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Where a part sits. Each of the three is empty where it is not said. */
public record Position(String side, String end, String number) implements Serializable {
  static final Position NONE = new Position("", "", "");

  /** Returns every combination of those that are named; none if nothing is. */
  static List<Position> all(Set<String> sides, Set<String> ends, Set<String> numbers) {
    List<Position> all = new ArrayList<>();
    for (String side : orNone(sides)) {
      for (String end : orNone(ends)) {
        for (String number : orNone(numbers)) {
          all.add(new Position(side, end, number));
        }
      }
    }
    all.remove(NONE);
    return all;
  }

  private static Set<String> orNone(Set<String> named) {
    return named.isEmpty() ? Set.of("") : named;
  }

  /** Reads what {@link #labels} wrote. */
  static List<Position> parse(@Nullable String labels) {
    return Stream.of(StringUtils.split(Objects.toString(labels, ""), ','))
        .map(label -> List.of(StringUtils.split(label)))
        .map(
            words ->
                new Position(
                    first(words, Set.of("left", "right")::contains),
                    first(words, Set.of("front", "rear")::contains),
                    first(words, StringUtils::isNumeric)))
        .toList();
  }

  private static String first(List<String> words, Predicate<String> test) {
    return words.stream().filter(test).findFirst().orElse("");
  }

  /** Returns null for no position. */
  public static @Nullable String labels(List<Position> positions) {
    return positions.isEmpty()
        ? null
        : positions.stream().map(Position::label).collect(Collectors.joining(", "));
  }

  public String label() {
    return StringUtils.normalizeSpace(side + " " + end + " " + number);
  }

  /** Returns whether the two differ in nothing that both say. */
  boolean agreesWith(Position other) {
    return agree(side, other.side) && agree(end, other.end) && agree(number, other.number);
  }

  private static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || one.equals(other);
  }
}
