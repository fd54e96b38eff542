package dev.mainstay.core.internal.fit;

import dev.mainstay.core.fleet.GroupModel;
import dev.mainstay.core.fleet.GroupRecord;
import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.RateChanges;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.law.Law;
import java.util.List;

/**
 * Gives a fit in the form that earlier releases did.
 *
 * @deprecated It serves only the released classes that a run no longer uses.
 */
@Deprecated
public final class GroupModels {
  private GroupModels() {}

  public static GroupModel of(List<History> histories, Recipe recipe, boolean followsCalendar) {
    Specification specification =
        new Specification(recipe, Law.WEIBULL, List.of(), followsCalendar, null);
    return of(new Fitter(histories.stream().map(Member::of).toList(), specification).fit());
  }

  public static GroupModel of(GroupFit fit) {
    Calendar.Change change = fit.calendar().change();
    return new GroupModel(
        fit.repair(),
        new GroupModel.Evidence(fit.evidence().items(), fit.evidence().totals()),
        fit.weibull()
            .map(weibull -> new GroupModel.Fit(fit.pool(weibull), weibull.logLikelihood()))
            .orElse(null),
        fit.evidence().leastScale(),
        fit.rivals().stream()
            .map(
                rival ->
                    new GroupModel.Rival(
                        rival.repair(),
                        fit.pool(rival.fit()).estimate().life(),
                        rival.fit().logLikelihood()))
            .toList(),
        new GroupRecord(
            fit.reading().past(),
            change == null
                ? RateChanges.NONE
                : new RateChanges(
                    List.of(new RateChanges.Change(change.time(), -Math.log(change.ratio()))))),
        fit.calendar().yearlySwing());
  }
}
