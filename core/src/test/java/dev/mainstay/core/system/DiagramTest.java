package dev.mainstay.core.system;

import static dev.mainstay.core.system.Structure.item;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mainstay.core.system.Diagram.Name;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramTest {
  private static Diagram parse(String text) {
    return Diagram.parse(text, "whole");
  }

  @Test
  void readsNestedGatesAndComponents() {
    Diagram diagram = parse(" Series(P1, parallel(P2, P3 / seal),\n k_of_n(2, 007, 7, series))");

    assertThat(diagram.structure())
        .isEqualTo(
            Structure.series(
                List.of(
                    item(0),
                    Structure.parallel(List.of(item(1), item(2))),
                    Structure.kOfN(2, List.of(item(3), item(4), item(5))))));
    assertThat(diagram.items())
        .map(name -> name.asset() + ":" + name.component())
        .containsExactly("P1:whole", "P2:whole", "P3:seal", "007:whole", "7:whole", "series:whole");
  }

  @Test
  void quotesKeepPunctuationAndSpacesInAnId() {
    assertThat(parse("series(\"A/1 (old), 6\"\" pipe\", 'B 2'/'drive end')").items())
        .containsExactly(new Name("A/1 (old), 6\" pipe", "whole"), new Name("B 2", "drive end"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                  | 1  | expected an item
          series(a, b         | 12 | found the end
          series(a b)         | 10 | expected a comma or a closing bracket but found 'b'
          series(a,,b)        | 10 | expected an item
          series()            | 8  | expected an item
          series(a))          | 10 | expected the end
          series(a/)          | 10 | expected a component
          series(a, both(b))  | 11 | both is not series, parallel or k_of_n
          k_of_n(3, a, b)     | 8  | from 1 to 2, but is 3
          k_of_n(a, b)        | 8  | k must be a whole number
          series(a, "b)       | 11 | never closed
          series(a, a/whole)  | 11 | a/whole appears for the second time
          """)
  void anErrorNamesItsPosition(String text, int position, String problem) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(StructureException.class)
        .hasMessageStartingWith("at position " + position + ",")
        .hasMessageContaining(problem);
  }

  @Test
  void refusesOnlyPastTheStatedSizeAndDepth() {
    assertThat(parse(wide(Diagram.MAX_ITEMS)).structure().size()).isEqualTo(Diagram.MAX_ITEMS);
    assertThat(parse(deep(Diagram.MAX_DEPTH)).structure()).isEqualTo(item(0));
    assertThatThrownBy(() -> parse(wide(Diagram.MAX_ITEMS + 1))).hasMessageContaining("2000 items");
    assertThatThrownBy(() -> parse(deep(Diagram.MAX_DEPTH + 1))).hasMessageContaining("200 levels");
  }

  private static String wide(int items) {
    return IntStream.range(0, items).mapToObj(i -> "i" + i).collect(joining(",", "series(", ")"));
  }

  private static String deep(int levels) {
    return "parallel(".repeat(levels) + "a" + ")".repeat(levels);
  }
}
