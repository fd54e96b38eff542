package dev.mainstay.core.internal.fit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.internal.calendar.Fading;
import dev.mainstay.core.internal.numeric.LogWeights;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.repair.RepairModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Fits a peer group in two steps, between which the groups of a fleet compare notes. {@link
 * #candidates} fits every model that the record gives grounds for. {@link #fit} weighs them by what
 * is usual in the fleet, and lends a thin group what others know.
 */
public final class Fitter {
  // A law's weight grows from 0 as its probability passes this, so one failure moves it but little,
  // and a group that is plainly Weibull pays for no other law.
  private static final double LEAST_PROBABILITY = 0.15;

  // Another law is the one that is named and drawn only with this many times the Weibull's weight.
  // The weights do not change.
  private static final double TO_BE_NAMED = 3;
  // With more failures the score test sees any bend that matters, whatever is common elsewhere.
  public static final int FEW_FAILURES = 400;

  // Fading needs items that differ, and failures enough to show that they change.
  private static final double LEAST_SPREAD_TO_FADE = 0.03;
  private static final int LEAST_FAILURES_TO_FADE = 50;

  private final Specification specification;
  private final GroupSpells group;
  private final LawFitter fitter;

  /**
   * What a group's own record shows.
   *
   * @param fault why the first model to fail did so; null if none did
   */
  public record Candidates(List<Candidate> all, PeerSummary summary, @Nullable String fault) {}

  public Fitter(List<Member> members, Specification specification) {
    this.specification = specification;
    RepairModel first =
        requireNonNullElse(CandidateSearch.simplest(specification.recipe()), RepairModel.RENEWAL);
    this.group = new GroupSpells(members, specification, first, GroupSpells.pastOf(members));
    this.fitter = new LawFitter(specification.recipe().shape(), 1);
  }

  /** Fits a group that has no others to learn from. */
  public GroupFit fit() {
    Candidates own = candidates();
    return fit(own, own.summary(), own.summary());
  }

  public Candidates candidates() {
    List<Candidate> all =
        new CandidateSearch(group, specification, Prevalence.Odds.USUAL, fitter).all();
    List<Candidate> leading = ofBestRepair(all, Prevalence.Odds.USUAL);
    PeerSummary summary =
        leading.stream()
            .filter(each -> each.law() == Law.WEIBULL && specification.isOpen())
            .findAny()
            .map(
                weibull ->
                    PeerSummary.of(
                        weibull.fit().pool(group.design, 0),
                        weibull.repair(),
                        group.failures,
                        Prevalence.of(all, choosesLaw(weibull.repair()))))
            .orElse(PeerSummary.NONE);
    return new Candidates(all, summary, fitter.fault());
  }

  /**
   * Weighs the candidates.
   *
   * @param component of all the groups of this component, this one included
   * @param fleet of all groups
   */
  public GroupFit fit(Candidates own, PeerSummary component, PeerSummary fleet) {
    PeerSummary kin = component.plus(own.summary(), -1);
    PeerSummary others = fleet.plus(own.summary(), -1);
    Prevalence.Odds odds =
        (kin.prevalence().groups() >= PeerSummary.LEAST_GROUPS ? kin : others).prevalence().odds();
    List<Candidate> all =
        lacksACommonLaw(own.all(), odds)
            ? new CandidateSearch(group, specification, odds, fitter).all()
            : own.all();
    List<Candidate> laws = ofBestRepair(all, odds);
    RepairModel repair =
        laws.isEmpty() ? CandidateSearch.simplest(specification.recipe()) : laws.get(0).repair();
    Calendar calendar = laws.isEmpty() ? Calendar.FLAT : laws.get(0).calendar();
    List<GroupFit.WeightedLaw> weighted = weigh(laws, odds);
    Prior prior = repair == null ? null : prior(weighted, repair, kin, others);
    LawFit informed =
        prior == null ? null : informed(prior, laws, requireNonNull(repair), calendar).orElse(null);
    if (informed != null) {
      weighted = withWeibull(weighted, informed);
    }
    String fault = own.fault() != null ? own.fault() : fitter.fault();
    if (weighted.isEmpty() && repair != null && fault != null) {
      weighted = constantRate(repair);
    }
    List<ObservedItem> items = group.under(requireNonNullElse(repair, RepairModel.RENEWAL));
    return new GroupFit(
        specification,
        new GroupFit.Reading(group.past, group.modes, group.design),
        repair,
        calendar,
        weighted.isEmpty()
            ? Fading.NEVER
            : fading(requireNonNull(repair), calendar, weighted.get(0).fit().best()),
        weighted,
        all.stream()
            .filter(each -> each.law() == Law.WEIBULL && !each.repair().equals(repair))
            .toList(),
        informed == null ? null : prior,
        GroupFit.Evidence.of(items, group.months, specification.recipe(), weighted.isEmpty()),
        fault);
  }

  private boolean choosesLaw(RepairModel repair) {
    return specification.choosesLaw(repair, group.failures);
  }

  private boolean lacksACommonLaw(List<Candidate> all, Prevalence.Odds odds) {
    return group.failures < FEW_FAILURES
        && all.stream().anyMatch(each -> choosesLaw(each.repair()))
        && Stream.of(Law.values())
            .anyMatch(
                law -> odds.isCommon(law) && all.stream().noneMatch(each -> each.law() == law));
  }

  // Policies differ with the repair model, so there is no averaging over those.
  private static List<Candidate> ofBestRepair(List<Candidate> all, Prevalence.Odds odds) {
    return all.stream()
        .collect(Collectors.groupingBy(Candidate::repair, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .max(
            Comparator.comparingDouble(
                laws -> LogWeights.total(laws.stream().mapToDouble(odds::logPosterior).toArray())))
        .orElse(List.of());
  }

  private List<GroupFit.WeightedLaw> weigh(List<Candidate> laws, Prevalence.Odds odds) {
    double[] chances = LogWeights.shares(laws.stream().mapToDouble(odds::logPosterior).toArray());
    boolean fixed = laws.stream().anyMatch(each -> each.law() == specification.law());
    double[] weights = new double[chances.length];
    Arrays.setAll(
        weights,
        i ->
            fixed
                ? (laws.get(i).law() == specification.law() ? 1 : 0)
                : Math.max(0, chances[i] - LEAST_PROBABILITY));
    return IntStream.range(0, laws.size())
        .mapToObj(
            i ->
                new GroupFit.WeightedLaw(
                    laws.get(i).fit(), chances[i], weights[i] / StatUtils.sum(weights)))
        .sorted(
            Comparator.comparingDouble(
                    (GroupFit.WeightedLaw law) ->
                        -law.weight() * (law.fit().law() == Law.WEIBULL ? TO_BE_NAMED : 1))
                .thenComparingDouble(law -> -law.probability()))
        .toList();
  }

  private @Nullable Prior prior(
      List<GroupFit.WeightedLaw> laws, RepairModel repair, PeerSummary kin, PeerSummary fleet) {
    if (!laws.isEmpty() && laws.get(0).fit().law() != Law.WEIBULL) {
      return null;
    }
    Prior borrowed =
        specification.isOpen() ? Prior.borrowed(group.failures, repair.repair(), kin, fleet) : null;
    Prior prior = specification.prior() == null ? borrowed : specification.prior().or(borrowed);
    return prior != null && (prior.logScale() != null || group.failures > 0) ? prior : null;
  }

  private Optional<LawFit> informed(
      Prior prior, List<Candidate> laws, RepairModel repair, Calendar calendar) {
    Optional<LawFit> alone =
        laws.stream().map(Candidate::fit).filter(fit -> fit.law() == Law.WEIBULL).findAny();
    double[] firstSds = new double[group.design.columns()];
    Arrays.fill(firstSds, Shrinkage.FIRST_SD);
    return fitter
        .under(prior, group.sample(repair, calendar), alone.map(LawFit::effectSds).orElse(firstSds))
        .filter(mode -> !prior.isContradictedBy(mode.estimate().typical(group.design).scale()))
        .flatMap(fitter::finish);
  }

  private static List<GroupFit.WeightedLaw> withWeibull(
      List<GroupFit.WeightedLaw> laws, LawFit weibull) {
    return laws.isEmpty()
        ? List.of(new GroupFit.WeightedLaw(weibull, 1, 1))
        : laws.stream()
            .map(each -> each.fit().law() == Law.WEIBULL ? each.with(weibull) : each)
            .toList();
  }

  /** The simplest model of all, for a group whose Weibull could not be worked out. */
  private List<GroupFit.WeightedLaw> constantRate(RepairModel repair) {
    LawFitter steady = new LawFitter(1.0, 1);
    return steady
        .weibull(group.sample(repair, Calendar.FLAT))
        .flatMap(steady::finish)
        .map(fit -> new GroupFit.WeightedLaw(fit, 1, 1))
        .stream()
        .toList();
  }

  private Fading fading(RepairModel repair, Calendar calendar, Estimate estimate) {
    return specification.followsCalendar()
            && group.months.count() > 0
            && group.failures >= LEAST_FAILURES_TO_FADE
            && estimate.spread() >= LEAST_SPREAD_TO_FADE
        ? Fading.of(group.table(repair, calendar, estimate), estimate.spread())
        : Fading.NEVER;
  }

  /**
   * Fits a group's earlier history under the laws and the repair model that all of it gave. Returns
   * nothing if that history is too short for them.
   */
  public static Optional<GroupFit> earlier(GroupFit whole, List<Member> members) {
    RepairModel repair = whole.repair();
    if (repair == null || whole.laws().isEmpty()) {
      return Optional.empty();
    }
    Specification specification = whole.specification();
    GroupSpells group = new GroupSpells(members, specification, repair, whole.reading());
    if (group.failures < (whole.prior() == null ? 2 : 1)) {
      return Optional.empty();
    }
    LawFitter fitter = new LawFitter(specification.recipe().shape(), 1);
    Calendar calendar =
        whole.calendar().isFlat()
            ? whole.calendar()
            : Calendar.of(group.table(repair, whole.calendar(), whole.chosen().best()));
    Sample sample = group.sample(repair, calendar);
    List<GroupFit.WeightedLaw> laws = new ArrayList<>();
    for (GroupFit.WeightedLaw law : whole.laws()) {
      if (law.weight() > 0 || law.fit().law() == Law.WEIBULL) {
        Optional<LawFit> fit =
            fitter.again(law.fit(), whole.prior(), sample).flatMap(fitter::finish);
        if (fit.isEmpty()) {
          return Optional.empty();
        }
        laws.add(law.with(fit.get()));
      }
    }
    return Optional.of(
        new GroupFit(
            specification,
            whole.reading(),
            repair,
            calendar,
            whole.fading(),
            laws,
            List.of(),
            whole.prior(),
            GroupFit.Evidence.of(group.under(repair), group.months, specification.recipe(), false),
            null));
  }
}
