package dev.mainstay.core.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.history.Chronicler;
import dev.mainstay.core.history.Clock;
import dev.mainstay.core.history.Events;
import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.history.Watch;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.FailurePath;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits to records that start late, lapse, merge orders or change their rate. */
@SuppressWarnings("deprecation") // Released classes must keep working.
class RealRecordsTest {
  private static final long YEAR = PlantTime.YEAR;
  private static final Weibull LIFE = Weibull.of(3, 12_000);

  /**
   * Makes 150 items, installed some years before a record of six, whose use may change by the
   * calendar.
   */
  private static List<History> fleet(
      Weibull life,
      RepairModel repair,
      int yearsBefore,
      List<TimeSpan> gaps,
      DoubleUnaryOperator timeOfUse,
      double mergedH) {
    List<History> fleet = new ArrayList<>();
    for (int item = 0; item < 150; item++) {
      UniformRandomProvider random = Seed.of(item).generator();
      long installed = -(long) (random.nextDouble() * yearsBefore * YEAR);
      FailurePath path = new FailurePath(life, repair, random);
      List<Order> orders =
          DoubleStream.generate(path::next)
              .mapToLong(hours -> (long) timeOfUse.applyAsDouble(installed + 3600 * hours))
              .takeWhile(time -> time < 6 * YEAR)
              .filter(time -> time > 0 && gaps.stream().noneMatch(gap -> gap.contains(time)))
              .mapToObj(
                  time ->
                      new Order(
                          time, WorkType.CORRECTIVE, time, Double.NaN, Double.NaN, Double.NaN))
              .toList();
      var written =
          Chronicler.write(
              Events.merge(orders, mergedH),
              new Clock.Calendar(1),
              new Watch(installed, 0, 6 * YEAR, false, true, gaps),
              true);
      fleet.add(
          new History(
              written.timeline(),
              List.of(),
              new Recording(written.starts(), written.ends(), mergedH)));
    }
    return fleet;
  }

  private static List<History> fleet(Weibull life, RepairModel repair, int yearsBefore) {
    return fleet(life, repair, yearsBefore, List.of(), time -> time, 0);
  }

  private static GroupModel assertFinds(Weibull truth, List<History> fleet) {
    GroupModel group = GroupModel.atPresentRate(fleet, Recipe.FREE);
    Weibull fitted = group.fit().pool().estimate().life();
    assertThat(fitted.shape()).isCloseTo(truth.shape(), withinPercentage(12));
    assertThat(fitted.scale()).isCloseTo(truth.scale(), withinPercentage(15));
    return group;
  }

  @Test
  void survivorsOfALateRecordCount() {
    Weibull seldom = Weibull.of(1, 150_000);
    List<History> fleet = fleet(seldom, RepairModel.RENEWAL, 40);
    GroupModel group = GroupModel.of(fleet, new Recipe(Repair.REPLACE, 1.0, 0, null, false));
    Spells.Totals seen = group.evidence().totals();

    assertThat(seen.exposure()).isCloseTo(150 * 6 * 8760.0, within(1.0));
    assertThat(group.fit().pool().estimate().life().mean())
        .isCloseTo(seen.exposure() / seen.failures(), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"WEIBULL, 0", "POWER_LAW, 1", "KIJIMA1, 0.3", "KIJIMA2, 0.6"})
  void everyRepairModelIsFoundInALateRecordAndCountsAllOfIt(RepairModel.Kind kind, double factor) {
    GroupModel group =
        assertFinds(
            Weibull.of(2.5, 20_000),
            fleet(Weibull.of(2.5, 20_000), new RepairModel(kind, factor, null), 4));

    assertThat(group.repair().kind()).isEqualTo(kind);
    assertThat(group.evidence().totals().exposure()).isCloseTo(150 * 6 * 8760.0, within(1.0));
    assertThat(group.record().changes()).isEqualTo(RateChanges.NONE);
  }

  @Test
  void aGapIsNoTimeWithoutFailure() {
    GroupModel group =
        assertFinds(
            LIFE,
            fleet(
                LIFE,
                RepairModel.RENEWAL,
                0,
                List.of(new TimeSpan(2 * YEAR, 3 * YEAR)),
                time -> time,
                0));

    assertThat(group.evidence().totals().exposure()).isCloseTo(150 * 5 * 8760.0, within(1.0));
  }

  @Test
  void aWideMergeWindowMakesNoWearOut() {
    Weibull constant = Weibull.of(1, 5000);
    List<History> fleet = fleet(constant, RepairModel.RENEWAL, 0, List.of(), time -> time, 400);
    List<History> unaware =
        fleet.stream().map(each -> new History(each.timeline(), List.of())).toList();

    assertThat(assertFinds(constant, fleet).fit().pool().typical().shapeBounds().contains(1))
        .isTrue();
    assertThat(GroupModel.of(unaware, Recipe.FREE).fit().pool().typical().shapeBounds().low())
        .isGreaterThan(1.1);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 10", "3, 10"})
  void aRateThatHalvedIsFittedAsItIsNow(double shape, int yearsBefore) {
    DoubleUnaryOperator halved = time -> time < 4 * YEAR ? time : 2 * time - 4 * YEAR;
    GroupModel group =
        GroupModel.atPresentRate(
            fleet(Weibull.of(shape, 3000), RepairModel.RENEWAL, yearsBefore, List.of(), halved, 0),
            Recipe.FREE);

    assertThat(group.repair()).isEqualTo(RepairModel.RENEWAL);
    assertThat(group.fit().pool().estimate().life().scale()).isCloseTo(6000, withinPercentage(12));
    assertThat((double) group.record().changes().latest().orElseThrow().time() / YEAR)
        .isCloseTo(4, within(0.3));
  }

  @Test
  void ageingIsNoChangeByTheCalendar() {
    assertThat(assertFinds(LIFE, fleet(LIFE, RepairModel.MINIMAL, 0)).record().changes())
        .isEqualTo(RateChanges.NONE);
  }

  @Test
  void aHistoryCutAtADateIsTheOneThatEndedThen() {
    List<TimeSpan> gap = List.of(new TimeSpan(2 * YEAR, 3 * YEAR));
    for (History history :
        fleet(LIFE, RepairModel.RENEWAL, 3, gap, time -> time, 0).subList(0, 20)) {
      assertThat(history.before(YEAR).timeline().observedHours()).isCloseTo(8760, within(1e-6));
      assertThat(history.before(YEAR).timeline().marks()).matches("F*E");
      assertThat(history.before(5 * YEAR / 2).timeline().marks()).matches("F*EG");
      assertThat(history.before(4 * YEAR).timeline().observedHours())
          .isCloseTo(3 * 8760, within(1e-6));
    }
  }
}
