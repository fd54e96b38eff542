package dev.mainstay.core.internal.fit;

import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.internal.calendar.Fading;
import dev.mainstay.core.internal.calendar.MonthlyTable;
import dev.mainstay.core.internal.calendar.Months;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.RiskPeriod;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.repair.UnseenPast;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A peer group's members, from which the spells follow under any repair model and any calendar. */
final class GroupSpells {
  // With fewer failures a factor's effect would be its prior alone.
  private static final int LEAST_FAILURES_FOR_FACTORS = 5;

  final List<Member> members;
  final UnseenPast past;
  final Months months;
  final FailureModes modes;
  final FactorDesign design;
  final long failures;
  private final Specification specification;
  private RepairModel lastRepair;
  private List<ObservedItem> lastItems;

  /** Takes the repair model that will be asked for first. */
  GroupSpells(
      List<Member> members, Specification specification, RepairModel repair, UnseenPast past) {
    this(members, specification, repair, past, null);
  }

  /** Reads the members as the whole of their histories was read. */
  GroupSpells(
      List<Member> members,
      Specification specification,
      RepairModel repair,
      GroupFit.Reading reading) {
    this(members, specification, repair, reading.past(), reading);
  }

  private GroupSpells(
      List<Member> members,
      Specification specification,
      RepairModel repair,
      UnseenPast past,
      GroupFit.@Nullable Reading known) {
    this.members = members;
    this.specification = specification;
    this.past = past;
    this.months = Member.months(members);
    this.lastRepair = repair;
    this.lastItems = walk(repair);
    this.failures = ObservedItem.totals(lastItems).failures();
    boolean open = specification.isOpen();
    boolean byMode =
        open && (specification.law() == Law.FAILURE_MODES || specification.law() == Law.AUTO);
    boolean byFactor =
        open
            && !specification.factors().isEmpty()
            && (failures >= LEAST_FAILURES_FOR_FACTORS || members.size() == 1);
    this.modes =
        known != null ? known.modes() : byMode ? FailureModes.of(lastItems) : FailureModes.NONE;
    this.design =
        known != null
            ? known.design()
            : byFactor
                ? FactorDesign.of(
                    specification.factors(),
                    spells(repair, Calendar.FLAT).stream().flatMap(List::stream).toList())
                : FactorDesign.NONE;
  }

  static UnseenPast pastOf(List<Member> members) {
    return UnseenPast.of(members.stream().map(member -> member.history().timeline()).toList());
  }

  List<ObservedItem> under(RepairModel repair) {
    if (!repair.equals(lastRepair)) {
      lastRepair = repair;
      lastItems = walk(repair);
    }
    return lastItems;
  }

  private List<ObservedItem> walk(RepairModel repair) {
    boolean compared = specification.recipe().repair() == Repair.AUTO;
    return members.stream()
        .map(member -> new ObservedItem(member, repair, past, compared))
        .toList();
  }

  Sample sample(RepairModel repair, Calendar calendar) {
    return Sample.of(spells(repair, calendar), design, modes.names().size());
  }

  private List<List<ItemSpells>> spells(RepairModel repair, Calendar calendar) {
    MonthlyWeights weights = new MonthlyWeights(months, calendar, Fading.NEVER);
    return under(repair).stream()
        .map(item -> item.spells(modes, weights, specification.recipe().location()))
        .toList();
  }

  /** Sets each month's failures beside those that a fit expects, less what its calendar adds. */
  MonthlyTable table(RepairModel repair, Calendar calendar, Estimate estimate) {
    MonthlyTable table = new MonthlyTable(months, calendar);
    MonthlyWeights weights = new MonthlyWeights(months, calendar, Fading.NEVER);
    ItemLikelihood likelihood = estimate.likelihood(Double.POSITIVE_INFINITY);
    double location = specification.recipe().location();
    for (ObservedItem item : under(repair)) {
      if (!item.isDated() || item.periods.isEmpty()) {
        continue;
      }
      double level = estimate.level(design.row(item.member.traits().factors()));
      double multiplier =
          estimate.spread() == 0
              ? 1
              : likelihood
                  .adapt(
                      item.spells(modes, weights, location).get(0),
                      null,
                      null,
                      level,
                      estimate.spread())
                  .kernel()
                  .multiplier(level, estimate.spread())
                  .mean();
      double own = level + Math.log(multiplier);
      MonthlyTable.Row row = table.add(multiplier);
      for (RiskPeriod period : item.periods) {
        double until = item.end(period);
        row.expose(item.start(period), until, gathered(period, likelihood, own, location));
        if (period.failed()) {
          row.fail(until);
        }
      }
    }
    return table;
  }

  // A part of unknown age may be of any, so its hazard changes slowly, and a parabola spares a
  // costly value for each month.
  private static DoubleUnaryOperator gathered(
      RiskPeriod period, ItemLikelihood likelihood, double logHazard, double location) {
    double factor = period.logFactor() == 0 ? 1 : Math.exp(period.logFactor());
    if (period.unknown() != null && location == 0) {
      DoubleUnaryOperator exact =
          share ->
              likelihood.cumulativeHazard(
                  period.entry() + share * (period.time() - period.entry()),
                  period.unknown(),
                  logHazard);
      double start = exact.applyAsDouble(0);
      double half = exact.applyAsDouble(0.5) - start;
      double all = exact.applyAsDouble(1) - start;
      return share -> factor * share * (4 * half - all + share * (2 * all - 4 * half));
    }
    return share ->
        factor
            * likelihood.cumulativeHazard(
                period.entry() + share * (period.time() - period.entry()) - location,
                null,
                logHazard);
  }
}
