package dev.mainstay.jobs.ingest.cell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.history.PlantTime;
import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2024-03-04                | DMY | 2024-03-04T00:00
      2024/3/4 7:05             | MDY | 2024-03-04T07:05
      2024-03-04T14:30:15.250Z  | DMY | 2024-03-04T14:30:15
      2024-03-04 14:30:00+02:00 | DMY | 2024-03-04T14:30
      04.03.2024 14.30          | DMY | 2024-03-04T14:30
      4/3/24                    | DMY | 2024-03-04T00:00
      3/4/24 2:30 PM            | MDY | 2024-03-04T14:30
      3/4/99 12:30 a.m.         | MDY | 1999-03-04T00:30
      24/03/04                  | YMD | 2024-03-04T00:00
      04-Mar-24                 | MDY | 2024-03-04T00:00
      Monday, March 4th, 2024   | DMY | 2024-03-04T00:00
      4 février 2024 14h30      | DMY | 2024-02-04T14:30
      4. März 2024              | MDY | 2024-03-04T00:00
      03.03.2024 24:00:00       | DMY | 2024-03-04T00:00
      20240304                  | DMY | 2024-03-04T00:00
      20240304143000            | DMY | 2024-03-04T14:30
      45355,75                  | DMY | 2024-03-04T18:00
          /Date(1709510400000)/     | DMY | 2024-03-04T00:00
          datetime'2024-03-04T14:30'| DMY | 2024-03-04T14:30
          Mon Mar 04 14:30:00 CET 2024 | DMY | 2024-03-04T14:30
          Mon Mar  4 14:30:00 2024  | DMY | 2024-03-04T14:30
          Mon Mar 04 2024 14:30:00 GMT+0100 (Central European Time) | DMY | 2024-03-04T14:30
          04MAR2024:14:30:00        | DMY | 2024-03-04T14:30
          Mar  4 2024  2:30:00:000PM | DMY | 2024-03-04T14:30
          20240304T143000Z          | DMY | 2024-03-04T14:30
          20240304 1430             | DMY | 2024-03-04T14:30
          March 4, 2024 at 2:30 PM  | DMY | 2024-03-04T14:30
          14:30 3/4/2024            | MDY | 2024-03-04T14:30
          4.3.2024 um 14:30 Uhr     | DMY | 2024-03-04T14:30
          4 de marzo de 2024        | MDY | 2024-03-04T00:00
      """)
  void readsTheUsualSpellings(String cell, DateOrder order, LocalDateTime expected) {
    assertThat(PlantTime.dateTime(Dates.parse(cell, order))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00.00.0000",
        "0/1/00",
        "1900-01-01",
        "9999-12-31",
        "31.12.9999",
        "00000000",
        "2999-12-31",
        "12/31/2999",
        "4712-12-31",
        "3000-01-01",
        "29991231",
        "401768",
        "2958465",
        "/Date(253402214400000)/"
      })
  void knowsThePlaceholdersForNoDate(String cell) {
    assertThat(Dates.parse(cell, DateOrder.DMY)).isEqualTo(Dates.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "30/02/2024",
        "2023-02-29",
        "2024-03",
        "2024",
        "2024-03-04 25:00",
        "2024-03-04 or so",
        "4/3/202",
        "3024-03-04",
        "####"
      })
  void makesNoDateOfWhatIsNone(String cell) {
    assertThat(Dates.parse(cell, DateOrder.DMY)).isEqualTo(Dates.BAD);
  }
}
