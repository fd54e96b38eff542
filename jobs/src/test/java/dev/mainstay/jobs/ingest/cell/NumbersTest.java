package dev.mainstay.jobs.ingest.cell;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      1,234.56    | POINT | 1234.56
      1.234,56-   | COMMA | -1234.56
      1 234 567,5 | COMMA | 1234567.5
      1'234.5     | POINT | 1234.5
      12,34,567   | POINT | 1234567
      (12.5)      | POINT | -12.5
      ,5          | COMMA | 0.5
      1,5E+03     | COMMA | 1500
      """)
  void readsSeparatorsAndSigns(String cell, DecimalMark mark, double expected) {
    assertThat(Numbers.parse(cell, mark)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,5",
        "1.2.3",
        "0,123",
        "12 34",
        "1e",
        "1e999",
        "NaN",
        "Infinity",
        "0x10",
        "5f",
        "1-2",
        "."
      })
  void makesNoNumberOfWhatIsNone(String cell) {
    assertThat(Numbers.parse(cell, DecimalMark.POINT)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "3:00, 3",
    "40:15:00, 40.25",
    "0:06, 0.1",
    "3:5, NaN",
    "3:60, NaN",
    "3:30 h, 3.5",
    "1.02:30:00, 26.5",
    "+01 02:30:00.000000, 26.5",
    "1:02:30:00, 26.5",
    "'1 day, 2:30:00', 26.5",
    "P1W, 168",
    "P0Y0M1DT1.5H, 25.5",
    "PT, NaN",
    "2h 30m, 2.5",
    "2h30, 2.5",
    "1d2h, 26",
    "2 hours and 30 minutes, 2.5",
    "30m, NaN",
    "2 h 3 h, NaN",
    "2 h or 3, NaN"
  })
  void readsDurationsAsHours(String cell, Double hours) {
    assertThat((Double) Durations.hours(cell)).isEqualTo(hours);
  }

  @Property(seed = "3")
  void readsBackEveryNumberThatJavaPrints(@ForAll double number) {
    assertThat(Numbers.parse(Double.toString(number), DecimalMark.POINT)).isEqualTo(number);
  }
}
