package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.internal.fit.Fitter;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.internal.fit.MemberLives;
import dev.mainstay.core.internal.forecast.Calibration;
import dev.mainstay.core.internal.forecast.ForecastSkill;
import dev.mainstay.core.internal.forecast.Hindcast;
import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.RecentPractice;
import dev.mainstay.core.internal.forecast.SharedDoubt;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.policy.ForecastTotal;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.fit.ForecastCheck.Verdict;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.codec.Packing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Fits a peer group again without each of its last few periods, and sets its forecast of them
 * beside what came.
 */
final class SelfCheck {
  private static final double FEWEST_FAILURES = 5;
  // The error of a total goes by the paths in it, so an item in a large group needs few.
  private static final int GROUP_PATHS = 2000;
  private static final int LEAST_PATHS = 9;
  private static final int MOST_PATHS = 200;
  // The periods before the last are judged on a sample of at least this many items and failures.
  private static final int ENOUGH_ITEMS = 60;
  private static final int ENOUGH_FAILURES = 800;
  // A miss by a fit that knew much less than today's says little of today's.
  private static final double LEAST_SHARE_FITTED = 1 / 3.0;
  private static final double FAR_OUT = 2;
  // At this swing the 90% bounds on a year span a factor of over 2, whatever its count.
  private static final double GREATEST_SWING = 0.22;

  private final PeerGroup group;
  private final FitSettings settings;
  private final GroupFit chief;
  private final List<Hindcast> hindcasts = new ArrayList<>();
  private final ForecastSkill skill;
  private boolean ran;

  /**
   * Takes each cohort's fit on the whole history. Outliers are no test of their peers, and are left
   * out.
   */
  SelfCheck(
      PeerGroup group, List<Cohort> cohorts, List<PeerFit.Variant> variants, FitSettings settings) {
    this.group = group;
    this.settings = settings;
    Map<Cohort.Kind, GroupFit> fits = new LinkedHashMap<>();
    variants.forEach(variant -> fits.put(variant.kind(), variant.fit()));
    List<Cohort> tested = cohorts.stream().filter(cohort -> !cohort.kind().apart()).toList();
    this.chief =
        Collections.max(
                variants,
                Comparator.comparing((PeerFit.Variant each) -> !each.kind().apart())
                    .thenComparingLong(each -> each.fit().evidence().totals().failures()))
            .fit();
    try {
      List<Member> members = tested.stream().flatMap(cohort -> cohort.members().stream()).toList();
      for (TimeSpan period :
          settings.selfCheck() ? Hindcast.periods(members) : List.<TimeSpan>of()) {
        hindcast(period, tested, fits).ifPresent(hindcasts::add);
        ran = true;
      }
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(SelfCheck.class).warn("Cannot check {}", group, e);
      hindcasts.clear();
      ran = false;
    }
    this.skill =
        ForecastSkill.of(
            hindcasts,
            new SharedDoubt(
                (double) chief.evidence().totals().failures(), chief.calendar().swings()));
  }

  ForecastSkill skill() {
    return skill;
  }

  private Optional<Hindcast> hindcast(
      TimeSpan period, List<Cohort> cohorts, Map<Cohort.Kind, GroupFit> fits) {
    List<Hindcast> parts = new ArrayList<>();
    for (Cohort cohort : cohorts) {
      GroupFit whole = requireNonNull(fits.get(cohort.kind()));
      parts.add(
          hindcast(period, ran ? sampled(cohort, whole).before(period.until()) : cohort, whole));
    }
    List<Hindcast.Outcome> outcomes =
        parts.stream().flatMap(part -> part.items().stream()).toList();
    return parts.stream()
        .max(Comparator.comparingInt(part -> part.items().size()))
        .filter(largest -> !outcomes.isEmpty())
        .map(largest -> new Hindcast(period, outcomes, largest.doubt()));
  }

  private static int stride(GroupFit fit) {
    return (int)
        Math.max(
            1,
            Math.min(
                fit.evidence().items() / ENOUGH_ITEMS,
                fit.evidence().totals().failures() / ENOUGH_FAILURES));
  }

  private static Cohort sampled(Cohort cohort, GroupFit fit) {
    int size = cohort.items().size();
    int stride = stride(fit);
    return new Cohort(
        cohort.kind(),
        IntStream.iterate(0, i -> i < size, i -> i + stride)
            .mapToObj(cohort.items()::get)
            .toList());
  }

  // It is the life that is on trial, so the planned work is that of the period, and the kind of
  // model that of the whole.
  private Hindcast hindcast(TimeSpan period, Cohort after, GroupFit whole) {
    Cohort before = after.before(period.from());
    GroupFit fit =
        Fitter.earlier(
                whole,
                (ran || whole.laws().isEmpty() || whole.chosen().law() == Law.WEIBULL
                        ? before
                        : sampled(before, whole))
                    .members())
            .orElseGet(whole::withoutLife);
    MemberLives lives = new MemberLives(fit);
    RecentPractice practice =
        RecentPractice.since(
            period.from(),
            after.histories(),
            requireNonNullElse(whole.repair(), RepairModel.MINIMAL));
    double[] times = {(double) period.from(), (double) period.until()};
    List<Calibration> calibrations = before.calibrations(fit);
    int paths =
        (int) Roots.clamp((double) GROUP_PATHS / calibrations.size(), LEAST_PATHS, MOST_PATHS);

    List<Hindcast.Outcome> outcomes = new ArrayList<>();
    SharedDoubt doubt = SharedDoubt.NONE;
    for (int i = 0; i < calibrations.size(); i++) {
      Item item = before.items().get(i);
      Exposure past = Exposure.of(item);
      Exposure since = Exposure.of(after.items().get(i)).minus(past);
      ItemFit own =
          past.hours() > 0 && since.hours() > 0 ? new ItemFit(item, fit, lives, settings) : null;
      LifeModel model = own == null ? null : own.model();
      if (own != null && model != null) {
        PlannedWork work = practice.workOf(after.items().get(i).history());
        double[] ends = {since.hours()};
        MonthlyCounts simulated =
            new Simulation(
                    own.recordedState(false).toSimulate(model, own.basis(), own.mergedH(), work),
                    ends,
                    settings.seed().derive(Packing.fingerprint(item.profile().key())))
                .under(work, null, paths);
        boolean given = own.basis().method() == FitBasis.Method.GIVEN;
        MonthlyCounts modelled =
            given ? simulated : calibrations.get(i).applied(simulated, simulated, ends, times);
        MonthlyCounts plain =
            given
                ? simulated
                : calibrations.get(i).leaning(1).applied(simulated, simulated, ends, times);
        outcomes.add(
            new Hindcast.Outcome(
                since.failures(),
                modelled.failures()[0],
                modelled.variance()[0],
                modelled.byShape()[0],
                plain.failures()[0]));
        SharedDoubt its = own.basis().sharedDoubt(fit.calendar().swings());
        doubt = its.fittedFailures() < doubt.fittedFailures() ? its : doubt;
      }
    }
    return new Hindcast(period, outcomes, doubt);
  }

  /** Returns the verdict, with the period that it is drawn from. */
  ForecastCheck row() {
    List<Hindcast> telling =
        hindcasts.stream()
            .filter(
                each -> Math.max(total(each).mean(), (double) each.observed()) >= FEWEST_FAILURES)
            .filter(
                each ->
                    each.equals(hindcasts.get(0))
                        || each.doubt().fittedFailures()
                            >= LEAST_SHARE_FITTED
                                * (double) chief.evidence().totals().failures()
                                / stride(chief))
            .toList();
    if (telling.isEmpty()) {
      return row(
          ran ? Verdict.TOO_FEW_FAILURES : Verdict.NOT_RUN,
          hindcasts.isEmpty() ? null : hindcasts.get(0));
    }
    Hindcast latest = telling.get(0);
    List<Hindcast> missed =
        telling.stream().filter(each -> total(each).isContradictedBy(each.observed())).toList();
    double came = (double) latest.observed();
    if (missed.contains(latest)) {
      return row(total(latest).mean() > came ? Verdict.TOO_HIGH : Verdict.TOO_LOW, latest);
    }
    if (missed.size() > 1
        || (!missed.isEmpty()
            && Math.abs(Math.log(total(missed.get(0)).mean() / (double) missed.get(0).observed()))
                > Math.log(FAR_OUT))) {
      return row(Verdict.UNSTEADY, missed.get(0));
    }
    Hindcast outside =
        telling.stream()
            .filter(each -> !total(each).bounds().contains((double) each.observed()))
            .findFirst()
            .orElse(null);
    if (outside != null && skill.swings().ofLevel(1, 0, 1) > GREATEST_SWING * GREATEST_SWING) {
      return row(Verdict.UNSTEADY, outside);
    }
    return row(latest.equals(outside) ? Verdict.NEAR_MISS : Verdict.HOLDS, latest);
  }

  private ForecastTotal total(Hindcast hindcast) {
    return hindcast.total(skill.plainWeight());
  }

  private ForecastCheck row(Verdict verdict, @Nullable Hindcast shown) {
    Calendar.Change change = chief.calendar().change();
    double swing = chief.calendar().yearlySwing();
    return new ForecastCheck(
        group.assetClass(),
        group.loneAsset(),
        group.component(),
        verdict,
        shown == null ? null : comparison(shown),
        change == null
            ? null
            : new ForecastCheck.RateChange(PlantTime.date(change.time()), change.ratio()),
        swing > 0 ? swing : null,
        (long) hindcasts.size(),
        skill.plainWeight());
  }

  private ForecastCheck.Comparison comparison(Hindcast shown) {
    ForecastTotal total = total(shown);
    return new ForecastCheck.Comparison(
        PlantTime.date(shown.period().from()),
        PlantTime.date(shown.period().until()),
        shown.items().size(),
        shown.observed(),
        total.mean(),
        total.bounds().low(),
        total.bounds().high());
  }
}
