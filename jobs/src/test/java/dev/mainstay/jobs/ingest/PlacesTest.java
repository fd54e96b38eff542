package dev.mainstay.jobs.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders that name a serial number, its place, or both. */
class PlacesTest {
  private static final String HEADER = "AUFNR,EQUNR,TPLNR,AUART,GSTRP\n";
  private static final int[] LIVES = {95, 120, 70, 105, 130, 85, 110, 60, 100, 115, 110};

  @TempDir Path folder;
  private int orders;

  private String failure(String serial, String place, int day) {
    return "%s,%s,%s,failure,%s\n"
        .formatted(++orders, serial, place, LocalDate.of(2021, 1, 14).plusDays(day));
  }

  /** Returns twelve failures at one place, with the serial number that each names. */
  private String failures(String place, String serials) {
    StringBuilder rows = new StringBuilder();
    int day = 0;
    for (int i = 0; i <= LIVES.length; day += LIVES[i++ % LIVES.length]) {
      rows.append(failure(serials.substring(i, i + 1).strip(), place, day));
    }
    return rows.toString();
  }

  private IngestFixture input(String rows) {
    return new IngestFixture(folder).file("work_orders.csv", HEADER + rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ABABABABABAB", "ABCDEFGHIJKL", "ABC BCABCAB "})
  void plansThePlaceWhereAnotherSerialFollowsEachFailure(String serials) {
    IngestFixture.Result read = input(failures("FAN-1", serials)).read();

    assertThat(read.items()).containsExactly("FAN-1");
    assertThat(read.spells("FAN-1"))
        .filteredOn(spell -> spell.endsWith("F"))
        .isEqualTo(IntStream.of(LIVES).mapToObj(days -> 24 * days + "F").toList());
    assertThat(read.assumptions()).contains("the place is planned");
  }

  @Test
  void givesThePlaceTheClassOfItsSerialsAndLeavesNoneOfThemRunning() {
    IngestFixture.Result read =
        input(failures("FAN-1", "ABABABABABAB"))
            .file(
                "assets.csv",
                "EQUNR,EQART,TPLNR,INBDT\nA,motor,FAN-1,2020-10-06\nB,motor,STORE,2020-10-06")
            .read();

    assertThat(read.items()).containsExactly("FAN-1");
    assertThat(read.item("FAN-1").profile().assetClass()).isEqualTo("motor");
    assertThat(read.spells("FAN-1")).startsWith("2400F", "2280F");
    assertThat(read.reasons()).isEqualTo(Map.of("exchanged", 2L));
  }

  @Test
  void keepsOneHistoryWhereSomeOrdersNameOnlyThePlaceOrTheSerialAndThePumpMoves() {
    IngestFixture.Result read =
        input(
                failure("P", "L1", 0)
                    + failure("", "L1", 100)
                    + failure("P", "", 200)
                    + failure("P", "L2", 300)
                    + failure("", "L2", 400)
                    + failure("", "L1", 500))
            .read();

    assertThat(read.items()).containsExactly("L1", "P");
    assertThat(read.spells("P")).containsExactly("2400F", "2400F", "2400F", "2400F", "2424S");
  }

  @Test
  void countsOnlyTheTimeInWhichASerialWasInAPlace() {
    IngestFixture.Result read =
        input(failures("L1", "AAAABBBBBBBB") + failures("L2", "CCCCCCCCAAAA")).read();

    assertThat(read.items()).containsExactly("A", "B", "C");
    assertThat(read.spells("A")).startsWith("2280F", "2880F", "1680F", "1440F", "2400F");
    assertThat(read.item("A").profile().usage()).isEqualTo(1);
    assertThat(read.spells("B")).startsWith("2520F");
    assertThat(read.item("C").profile().retired()).isTrue();
  }

  @Test
  void leavesAssetsThatRunSideBySideAsTheyAre() {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int pump = 0; pump < 200; pump++) {
      // Pairs that wear out, and so often fail by turns.
      for (int day = random.nextInt(200); day < 1200; day += 100 + random.nextInt(200)) {
        rows.append(failure("P" + pump, "ROOM" + pump / 2, day));
      }
    }
    IngestFixture.Result read = input(rows + failure("", "ROOM0", 600)).read();

    assertThat(read.items()).hasSize(201).contains("ROOM0");
    assertThat(read.assumptions()).doesNotContain("columns.location", "take turns");
  }
}
