package dev.mainstay.jobs.fit;

import dev.mainstay.core.fleet.Outliers;
import dev.mainstay.core.internal.fit.Fitter;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.forecast.ForecastSkill;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.item.PeerGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What one peer group teaches its members.
 *
 * @param parts how many the group was dealt into, of which this is of the first
 */
record PeerFit(
    PeerGroup group,
    int parts,
    Outliers outliers,
    GroupCosts costs,
    List<Variant> variants,
    ForecastCheck check,
    ForecastSkill skill) {
  /**
   * The fit of one cohort.
   *
   * @param used whether any member's life comes from it
   */
  record Variant(Cohort.Kind kind, boolean used, GroupFit fit) {}

  /** Fits and checks a group whose cohorts have these candidates. */
  static PeerFit of(
      List<Item> items,
      List<Fitter.Candidates> candidates,
      Experience fleet,
      LargeGroups large,
      FitSettings settings) {
    PeerGroup group = items.get(0).profile().peerGroup();
    Outliers outliers = outliers(items);
    List<Cohort> cohorts = Cohort.of(items, outliers, settings);
    List<Variant> variants = new ArrayList<>();
    cohorts.forEach(cohort -> variants.add(cohort.fit(candidates.get(variants.size()), fleet)));
    SelfCheck check = new SelfCheck(group, cohorts, variants, settings);
    int parts = large.parts(group);
    if (parts > 1 && variants.size() == 1) {
      variants.replaceAll(
          only -> new Variant(only.kind(), only.used(), large.counted(group, only.fit())));
    }
    return new PeerFit(
        group,
        parts,
        outliers,
        GroupCosts.of(items.stream().filter(item -> !outliers.include(item.timeline())).toList()),
        variants,
        check.row(),
        check.skill());
  }

  static Outliers outliers(List<Item> items) {
    return Outliers.among(items.stream().map(Item::timeline).toList());
  }

  /**
   * Returns a cohort's fit. One that the first part of a large group lacks is fitted where it is
   * found.
   */
  GroupFit fitOf(Cohort cohort) {
    return variants.stream()
        .filter(each -> each.kind().equals(cohort.kind()))
        .findAny()
        .orElseGet(() -> cohort.fit(cohort.candidates(), Experience.none()))
        .fit();
  }

  /** Returns the fit that a new member would start from, if the group has a life. */
  Optional<NewItem.ClassFit> ofMost(Parameters.Costs given) {
    return variants.stream()
        .filter(each -> !each.kind().apart() && !each.fit().laws().isEmpty())
        .max(Comparator.comparingInt(each -> each.fit().evidence().items()))
        .map(each -> new NewItem.ClassFit(group, each.fit(), costs.complete(given)));
  }

  /** Returns the group's own rows. */
  List<FitOutput> rows() {
    List<FitOutput> rows =
        new ArrayList<>(
            List.of(new FitOutput(null, List.of(), List.of(), List.of(), List.of(check))));
    for (Variant variant : variants) {
      Fit.Subject subject = FitRows.subject(this, variant);
      rows.add(FitOutput.of(null, subject, FitRows.of(subject, variant, parts), variant.fit()));
    }
    return rows;
  }
}
