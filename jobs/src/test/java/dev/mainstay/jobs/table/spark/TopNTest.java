package dev.mainstay.jobs.table.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TopNTest {
  private static List<Integer> shortlist(List<Integer> numbers, int most) {
    TopN<Integer> list = new TopN<>(Comparator.<Integer>naturalOrder(), most, number -> number % 7);
    numbers.forEach(list::offer);
    return list.list();
  }

  @Property(seed = "1", tries = 300)
  void mergingTheListsOfPartsGivesTheFirstOfEachKind(
      @ForAll List<@IntRange(max = 60) Integer> one,
      @ForAll List<@IntRange(max = 60) Integer> other,
      @ForAll @IntRange(max = 8) int most) {
    List<Integer> parts =
        Stream.concat(shortlist(one, most).stream(), shortlist(other, most).stream()).toList();

    assertThat(shortlist(parts, most))
        .isEqualTo(
            Stream.concat(one.stream(), other.stream())
                .collect(Collectors.toMap(number -> number % 7, number -> number, Math::min))
                .values()
                .stream()
                .sorted()
                .limit(most)
                .toList());
  }
}
