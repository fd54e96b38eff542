package dev.mainstay.core.internal.fit;

import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Fits every model that a peer group's record gives grounds for. For each repair model it fits the
 * Weibull, then the laws that a score test calls for, and then all of them under the calendar that
 * the best leaves. A model that cannot be fitted is left out, so a simpler one stands.
 */
final class CandidateSearch {
  // With fewer failures no evidence could overturn the prior odds.
  private static final int LEAST_FAILURES_FOR_A_REPAIR = 5;

  // A model that trails by this much has no weight under any prior odds.
  private static final double OUT_OF_REACH = 10;

  // The second round allows for what the first changed in the life. A third changes no advice.
  private static final int CALENDAR_ROUNDS = 2;

  // A search for a repair factor takes some ten fits, so one look at each family comes first. It
  // must gain this much on renewal, and lie within this much for each failure of the best so far.
  private static final List<RepairModel> FIRST_LOOKS =
      List.of(
          RepairModel.kijima(RepairModel.Kind.KIJIMA1, 0.15),
          RepairModel.kijima(RepairModel.Kind.KIJIMA2, 0.5));
  private static final double WORTH_A_SEARCH = 1.5;
  private static final double MOST_GAIN_A_FAILURE = 0.03;

  // Each service then multiplies the hazard by 20.
  private static final double MOST_AGEING = 3;

  private final GroupSpells group;
  private final Specification specification;
  private final Prevalence.Odds odds;
  private final LawFitter fitter;
  private final List<Candidate> found = new ArrayList<>();

  /** A law on trial, with the grounds for it. */
  private record Trial(LawFitter.Mode mode, double grounds) {}

  CandidateSearch(
      GroupSpells group, Specification specification, Prevalence.Odds odds, LawFitter fitter) {
    this.group = group;
    this.specification = specification;
    this.odds = odds;
    this.fitter = fitter;
  }

  /** Returns the repair model that needs no evidence; null where partial repair is asked for. */
  static @Nullable RepairModel simplest(Recipe recipe) {
    return switch (recipe.repair()) {
      case AUTO, REPLACE -> RepairModel.RENEWAL;
      case MINIMAL ->
          recipe.ageing() == null ? RepairModel.MINIMAL : RepairModel.serviced(recipe.ageing());
      case PARTIAL -> null;
    };
  }

  List<Candidate> all() {
    Recipe recipe = specification.recipe();
    RepairModel simplest = simplest(recipe);
    double first =
        simplest == null || group.failures < (recipe.shape() == null ? 2 : 1)
            ? Double.NaN
            : add(simplest, 0);
    if (group.failures < LEAST_FAILURES_FOR_A_REPAIR) {
      return found;
    }
    boolean free = recipe.repair() == Repair.AUTO && !found.isEmpty();
    double minimal = free ? add(RepairModel.MINIMAL, 0) : Double.NaN;
    if ((free || (recipe.repair() == Repair.MINIMAL && recipe.ageing() == null)) && hasServices()) {
      List<Candidate> unserviced = List.copyOf(found);
      if (search(RepairModel::serviced, MOST_AGEING) && recipe.servicesCount()) {
        found.removeAll(unserviced);
      }
    }
    double bar =
        Math.max(
            first + WORTH_A_SEARCH,
            bestSteady() - OUT_OF_REACH - MOST_GAIN_A_FAILURE * (double) group.failures);
    if (recipe.repair() == Repair.PARTIAL
        || (free
            && (minimal > bar || FIRST_LOOKS.stream().anyMatch(look -> evidence(look) > bar)))) {
      FIRST_LOOKS.forEach(look -> search(factor -> RepairModel.kijima(look.kind(), factor), 1));
    }
    return found;
  }

  private boolean hasServices() {
    return group.members.stream()
        .anyMatch(member -> member.history().timeline().count(Timeline.Mark.SERVICE) > 0);
  }

  private double bestSteady() {
    return found.stream()
        .filter(each -> each.calendar().isFlat())
        .mapToDouble(Candidate::logEvidence)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Adds the best of a family of repair models, whose parameter has a flat prior from 0. */
  private boolean search(DoubleFunction<RepairModel> family, double most) {
    DoubleUnaryOperator height = share -> evidence(family.apply(most * share));
    ParabolicPeak peak = ParabolicPeak.of(height);
    return !Double.isNaN(add(family.apply(most * peak.place()), Math.log(peak.width())));
  }

  private double evidence(RepairModel repair) {
    return fitter
        .weibull(group.sample(repair, Calendar.FLAT))
        .map(LawFitter.Mode::logEvidence)
        .orElse(Double.NaN);
  }

  /**
   * Adds the candidates of one repair model, and returns the evidence for its Weibull with no
   * calendar.
   *
   * @param logWidth of the share of its prior that the evidence leaves to a parameter of the repair
   */
  private double add(RepairModel repair, double logWidth) {
    Sample sample = group.sample(repair, Calendar.FLAT);
    LawFitter.Mode weibull = fitter.weibull(sample).orElse(null);
    List<Trial> steady = trials(repair, sample, weibull);
    List<Trial> trials = steady;
    Calendar calendar = Calendar.FLAT;
    for (int round = 0; round < CALENDAR_ROUNDS && mayNeedCalendar(trials); round++) {
      Calendar next =
          Calendar.of(group.table(repair, calendar, best(repair, trials).mode().estimate()));
      List<Trial> refitted =
          next.isFlat() ? steady : refitted(repair, trials, group.sample(repair, next));
      if (!refitted.isEmpty()) {
        calendar = next;
        trials = refitted;
      }
      if (calendar.isFlat()) {
        break;
      }
    }
    for (Trial trial : trials) {
      Calendar under = calendar;
      fitter
          .finish(trial.mode())
          .map(
              fit ->
                  new Candidate(
                      repair,
                      under,
                      fit,
                      trial.mode().logEvidence() + logWidth - under.penalty(),
                      trial.grounds()))
          .ifPresent(found::add);
    }
    return weibull == null ? Double.NaN : weibull.logEvidence();
  }

  private boolean mayNeedCalendar(List<Trial> trials) {
    return specification.followsCalendar()
        && group.months.count() > 0
        && trials.stream()
            .anyMatch(trial -> trial.mode().logEvidence() > bestSteady() - OUT_OF_REACH);
  }

  private List<Trial> trials(RepairModel repair, Sample sample, LawFitter.@Nullable Mode weibull) {
    List<Trial> trials = new ArrayList<>();
    if (weibull != null) {
      trials.add(new Trial(weibull, 1));
    }
    if (!specification.isOpen()
        || (weibull != null && ((Weibull) weibull.estimate().unit()).looksLikeACalendar())) {
      return trials;
    }
    ScoreTest test =
        weibull != null && specification.choosesLaw(repair, group.failures)
            ? ScoreTest.of(group.under(repair), group.design, weibull.estimate(), sample.summary())
            : null;
    for (Law law : List.of(Law.FAILURE_MODES, Law.LOG_NORMAL, Law.COMPETING, Law.WEAK_SHARE)) {
      boolean asked =
          law == specification.law()
              || (law == Law.FAILURE_MODES && repair.repair() != Repair.PARTIAL);
      double grounds = asked ? 1 : test == null ? 0 : odds.isCommon(law) ? 1 : test.grounds(law);
      if (grounds > 0) {
        double least =
            asked || trials.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : best(repair, trials).mode().logEvidence() - OUT_OF_REACH;
        fitter
            .other(law, sample, weibull, least)
            .ifPresent(mode -> trials.add(new Trial(mode, grounds)));
      }
    }
    return trials;
  }

  // A change of level can pass for a bend, so the Weibull stays on trial however far it trails.
  private List<Trial> refitted(RepairModel repair, List<Trial> trials, Sample sample) {
    double least = best(repair, trials).mode().logEvidence() - OUT_OF_REACH;
    return trials.stream()
        .filter(trial -> trial.mode().logEvidence() > least || trial.mode().law() == Law.WEIBULL)
        .flatMap(
            trial ->
                fitter
                    .again(trial.mode(), sample)
                    .map(mode -> new Trial(mode, trial.grounds()))
                    .stream())
        .toList();
  }

  private Trial best(RepairModel repair, List<Trial> trials) {
    return Collections.max(
        trials,
        Comparator.comparingDouble(
            trial ->
                trial.mode().law() == specification.law()
                    ? Double.POSITIVE_INFINITY
                    : trial.mode().logEvidence()
                        + Math.log(odds.of(repair, trial.mode().law()) * trial.grounds())));
  }
}
