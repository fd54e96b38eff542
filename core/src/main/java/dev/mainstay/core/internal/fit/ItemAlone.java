package dev.mainstay.core.internal.fit;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.internal.calendar.Fading;
import dev.mainstay.core.internal.numeric.LogWeights;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.repair.UnseenPast;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One item fitted as a group of its own, with no prior, and its life from that. */
public record ItemAlone(GroupFit fit, LifeModel model) {
  /**
   * Fits one item by plain maximum likelihood. Returns nothing unless it has a law other than the
   * Weibull, failure modes or factors to fit.
   */
  public static Optional<ItemAlone> of(
      Member member, RepairModel repair, UnseenPast past, Specification specification) {
    GroupSpells group = new GroupSpells(List.of(member), specification, repair, past);
    boolean byMode =
        !group.modes.names().isEmpty()
            && (specification.law() != Law.AUTO || repair.repair() != Repair.PARTIAL);
    Law law =
        byMode
            ? Law.FAILURE_MODES
            : specification.law().repair() == Repair.REPLACE ? specification.law() : Law.WEIBULL;
    if (!specification.isOpen()
        || group.failures < 2
        || (law == Law.WEIBULL && group.design.columns() == 0)) {
      return Optional.empty();
    }
    LawFitter fitter = new LawFitter(null, LawFitter.NO_PRIOR);
    Sample sample = group.sample(repair, Calendar.FLAT);
    Optional<LawFitter.Mode> weibull = fitter.weibull(sample);
    List<LawFitter.Mode> modes = new ArrayList<>();
    if (law != Law.WEIBULL) {
      fitter
          .other(law, sample, weibull.orElse(null), Double.NEGATIVE_INFINITY)
          .ifPresent(modes::add);
    }
    weibull.ifPresent(modes::add);
    double[] chances =
        LogWeights.shares(modes.stream().mapToDouble(LawFitter.Mode::logEvidence).toArray());
    List<GroupFit.WeightedLaw> laws = new ArrayList<>();
    for (int i = 0; i < modes.size(); i++) {
      double chance = chances[i];
      fitter
          .finish(modes.get(i))
          .ifPresent(
              fit -> laws.add(new GroupFit.WeightedLaw(fit, chance, laws.isEmpty() ? 1 : 0)));
    }
    return Optional.of(
            new GroupFit(
                specification,
                new GroupFit.Reading(past, group.modes, group.design),
                repair,
                Calendar.FLAT,
                Fading.NEVER,
                laws,
                List.of(),
                null,
                GroupFit.Evidence.of(
                    group.under(repair), group.months, specification.recipe(), false),
                null))
        .filter(fit -> !laws.isEmpty())
        .map(fit -> new ItemAlone(fit, requireNonNull(new MemberLives(fit).of(member).model())))
        .map(ItemAlone::unaveraged);
  }

  private ItemAlone unaveraged() {
    return new ItemAlone(
        fit,
        new LifeModel(model.life(), model.repairModel(), model.belief(), false, model.otherLaw()));
  }
}
