package dev.mainstay.core.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.forecast.Hindcast;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DegenerateGroupsTest {
  private static final double CENTURY = 876_000;

  static LongStream seeds() {
    return LongStream.range(0, 150);
  }

  /**
   * Returns a group that has no failures, one, all at one age, all of unknown age, or is a century
   * old.
   */
  private static List<Member> group(UniformRandomProvider random) {
    int kind = random.nextInt(6);
    double age = Math.pow(10, random.nextDouble(-1, 6));
    double entry = new double[] {0, 0, age, CENTURY}[random.nextInt(4)];
    boolean unknown = random.nextBoolean();
    int size = 1 + random.nextInt(random.nextBoolean() ? 3 : 40);
    List<Member> members = new ArrayList<>();
    for (int item = 0; item < size; item++) {
      Timeline.Builder timeline =
          unknown && entry == 0 ? Timeline.fromUnknownAge() : Timeline.enteredAt(entry, !unknown);
      int failures =
          switch (kind) {
            case 0 -> 0;
            case 1 -> item == 0 ? 1 : 0;
            case 2 -> 1;
            default -> random.nextInt(6);
          };
      for (int failure = 0; failure < failures; failure++) {
        timeline.add(
            kind == 4 ? 0 : kind == 5 ? age * Math.pow(10, random.nextDouble(-6, 0)) : age,
            Timeline.Mark.FAILURE);
      }
      members.add(
          Member.of(dated(timeline.add(random.nextInt(3) * age, Timeline.Mark.END).build())));
    }
    return members;
  }

  private static History dated(Timeline timeline) {
    double[] ends = MathArrays.scale(3600, timeline.hours());
    Arrays.parallelPrefix(ends, Double::sum);
    return new History(
        timeline,
        List.of(),
        new Recording(
            MathArrays.ebeSubtract(ends, MathArrays.scale(3600, timeline.hours())), ends, 0));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyFigureIsFiniteOrAbsent(long seed) {
    UniformRandomProvider random = Seed.of(seed).generator();
    List<List<Member>> groups = Stream.generate(() -> group(random)).limit(5).toList();
    List<Fitter.Candidates> found =
        groups.stream().map(group -> new Fitter(group, Specification.FREE).candidates()).toList();
    PeerSummary fleet =
        found.stream().map(Fitter.Candidates::summary).reduce(PeerSummary.NONE, PeerSummary::plus);
    List<Member> group = groups.get(0);

    GroupFit fit = new Fitter(group, Specification.FREE).fit(found.get(0), fleet, fleet);

    assertThat(
            fit.laws().isEmpty()
                && fit.evidence().totals().failures() > 1
                && fit.evidence().totals().exposure() > 0
                && fit.fault() != null)
        .as(fit.fault())
        .isFalse();
    assertFinite(fit, group.get(0));
    for (TimeSpan period : Hindcast.periods(group)) {
      List<Member> earlier =
          group.stream().map(member -> Member.of(member.history().before(period.from()))).toList();
      Fitter.earlier(fit, earlier).ifPresent(then -> assertFinite(then, earlier.get(0)));
    }
  }

  private static void assertFinite(GroupFit fit, Member member) {
    MemberLives.MemberFit own = new MemberLives(fit).of(member);
    if (own.model() != null) {
      Optimum chosen =
          Question.about(Situation.of(own.model(), new Costs(5000, 1000.0, null)))
              .answer()
              .chosen();
      MonthlyCounts year =
          new Simulation(
                  new Simulation.Subject(
                      own.model(),
                      own.end().standing(),
                      own.end().unknown(),
                      0,
                      fit.evidence().totals().oldest()),
                  new double[] {Math.min(8760, fit.evidence().totals().oldest())},
                  Seed.of(1))
              .under(null, null, 12);
      assertThat(
              List.of(
                  own.model().life().scale(),
                  own.model().life().shape(),
                  year.failures()[0],
                  year.variance()[0],
                  year.byShape()[0],
                  chosen.cost() == null ? 0 : chosen.cost().rate(),
                  chosen.rule() == null ? 0 : chosen.rule().interval()))
          .allMatch(Double::isFinite);
    }
  }
}
