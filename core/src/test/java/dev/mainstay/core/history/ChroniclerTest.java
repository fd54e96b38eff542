package dev.mainstay.core.history;

import static dev.mainstay.core.history.Hours.at;
import static dev.mainstay.core.history.Hours.log;
import static dev.mainstay.core.history.Hours.order;
import static dev.mainstay.core.history.WorkType.CORRECTIVE;
import static dev.mainstay.core.history.WorkType.INSPECTION;
import static dev.mainstay.core.history.WorkType.PREVENTIVE;
import static dev.mainstay.core.history.WorkType.SERVICE;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChroniclerTest {
  private static final Clock ALWAYS = new Clock.Calendar(1);
  private static final Watch FROM_NEW = new Watch(0L, 0, at(1000), false);
  private static final Watch UNDATED = new Watch(null, 0, at(1000), false);

  private static History history(Clock clock, Watch watch, Order... orders) {
    return Chronicler.write(Events.merge(List.of(orders), 0), clock, watch, true);
  }

  private static List<String> spells(History history, boolean repairsRenew) {
    return history.spells(repairsRenew).stream()
        .map(
            spell ->
                Math.round(spell.entryH())
                    + "-"
                    + Math.round(spell.timeH())
                    + (spell.failed() ? "F" : "S"))
        .toList();
  }

  @Test
  void endsASpellAtAFailureAndCensorsItAtARenewalOrTheEnd() {
    History history =
        history(ALWAYS, FROM_NEW, order(CORRECTIVE, 100, 110), order(PREVENTIVE, 400, 405));

    assertThat(spells(history, true)).containsExactly("0-100F", "0-290S", "0-595S");
  }

  @Test
  void runsOnThroughServicesAndInspectionsLessTheirDowntime() {
    History history =
        history(
            ALWAYS,
            FROM_NEW,
            order(SERVICE, 100, 110),
            order(INSPECTION, 200, 205),
            order(CORRECTIVE, 300, 1000));

    assertThat(spells(history, true)).containsExactly("0-285F");
  }

  @Test
  void countsAnItemThatNeverFailed() {
    assertThat(spells(history(new Clock.Calendar(0.25), FROM_NEW), true)).containsExactly("0-250S");
  }

  @Test
  void startsAtTheFirstEventWhereInstallationIsUnknown() {
    History history =
        history(
            ALWAYS,
            UNDATED,
            order(INSPECTION, 50, 50),
            order(CORRECTIVE, 100, 110),
            order(CORRECTIVE, 400, 400));

    assertThat(spells(history, true)).containsExactly("0-290F", "0-600S");
    assertThat(history.outages().failures()).isEqualTo(2);
  }

  @Test
  void takesRecordedUptimeBeforeTheCalendar() {
    Order first = new Order(at(100), CORRECTIVE, at(100), NaN, 700, NaN);
    Order second = new Order(at(500), CORRECTIVE, at(500), NaN, 40, NaN);
    History history =
        Chronicler.write(Events.merge(List.of(first, second), 0), ALWAYS, UNDATED, false);

    assertThat(spells(history, true)).containsExactly("0-700F", "0-40F");
  }

  @Test
  void takesNoDowntimeOffAMeter() {
    Meter meter = Meter.of(log(0, 0, 100, 80, 1000, 380), 0L).orElseThrow();

    assertThat(spells(history(meter, FROM_NEW, order(CORRECTIVE, 100, 400)), true))
        .containsExactly("0-80F", "0-300S");
  }

  @Test
  void entersLateTruncatedOrWithoutThePartOfUnknownAge() {
    Order failure = order(CORRECTIVE, 700, 700);
    History late = history(ALWAYS, new Watch(0L, at(500), at(1000), false), failure);
    History original = history(ALWAYS, new Watch(0L, at(500), at(1000), true), failure);

    assertThat(spells(late, true)).containsExactly("0-300S");
    assertThat(spells(late, false)).containsExactly("500-700F", "0-300S");
    assertThat(spells(original, true)).containsExactly("500-700F", "0-300S");
  }

  @Test
  void assumesThatRecordsDoNotReachOverAYearBeforeTheFirstOrder() {
    assertThat(Watch.assumedStart(0, at(8760))).isZero();
    assertThat(Watch.assumedStart(0, at(8790))).isEqualTo(at(8784));
  }

  @Test
  void sumsUpMeanTimesAndAvailability() {
    History history =
        history(
            ALWAYS,
            FROM_NEW,
            order(CORRECTIVE, 100, 110),
            order(CORRECTIVE, 400, 430),
            order(PREVENTIVE, 600, 660));

    assertThat(TrackRecord.of(history, List.of()))
        .isEqualTo(new TrackRecord(2, 2, 900, 450, 20, 0.9));
  }

  @Property(seed = "2", tries = 300)
  void spendsEveryHourEitherRunningOrDown(@ForAll long seed) {
    Random random = new Random(seed);
    boolean[] down = new boolean[1000];
    List<Order> orders = new ArrayList<>();
    for (int i = random.nextInt(40); i > 0; i--) {
      int from = random.nextInt(900);
      int to = from + random.nextInt(60);
      Arrays.fill(down, from, to, true);
      orders.add(order(List.of(WorkType.values()).get(random.nextInt(5)), from, to));
    }
    orders.sort(Order.BY_START);

    History history = history(ALWAYS, FROM_NEW, orders.toArray(Order[]::new));

    long running = IntStream.range(0, 1000).filter(hour -> !down[hour]).count();
    assertThat(history.timeline().observedHours()).isEqualTo((double) running);
    assertThat(history.outages().downtimeH()).isEqualTo(1000.0 - (double) running);
  }
}
