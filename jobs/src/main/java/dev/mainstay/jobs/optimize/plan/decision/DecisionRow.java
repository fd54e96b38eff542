package dev.mainstay.jobs.optimize.plan.decision;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.item.Origin;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** A row of {@code decisions}; its schema says what each column means. */
public record DecisionRow(Origin origin, Given given, Outcome outcome) {
  public static final OutputTable<DecisionRow> TABLE = Table.output("decisions", DecisionRow.class);

  private static final int ITEMS = 0;
  private static final int LIMITED = 1;
  private static final int PRICED = 2;
  private static final int EXTRA = 3;

  /** The row of the input. */
  public record Given(
      @Nullable String assetId,
      @Nullable String assetClass,
      @Nullable String component,
      Decision.Kind decision,
      @Nullable Double everyH,
      @Nullable Double everyClock,
      @Nullable LocalDate decided,
      @Nullable LocalDate until,
      @Nullable String by,
      @Nullable String why) {}

  /** What the plan made of it. */
  public record Outcome(Status status, long items, @Nullable Double extraCostPerYear) {}

  /** Whether the plan obeys it. */
  public enum Status {
    IN_FORCE,
    LIMITED,
    EXPIRED,
    NOT_APPLIED
  }

  private record Effect(Decision decision, ExactSums sums) {
    static Effect none(Decision decision) {
      return new Effect(decision, ExactSums.zeros(EXTRA + 1));
    }
  }

  public static Records<DecisionRow> of(
      Records<Decision> all, Records<PlanLine> lines, LocalDate asOf) {
    return all.isKnownEmpty()
        ? Records.of(all.spark(), DecisionRow.class, List.<DecisionRow>of())
        : PartialTotals.of(lines, Effect.class, DecisionRow::add)
            .union(all.map(Effect.class, Effect::none))
            .flatMapGroups(
                effect -> effect.decision().origin(),
                DecisionRow.class,
                parts -> List.of(row(parts, asOf)));
  }

  private static void add(PlanLine line, Map<Object, Effect> effects) {
    Decision decision = line.decision();
    if (decision != null) {
      ExactSums sums =
          effects.computeIfAbsent(decision.origin(), absent -> Effect.none(decision)).sums();
      sums.add(ITEMS, 1);
      sums.add(LIMITED, isLimited(line, decision) ? 1 : 0);
      sums.add(
          PRICED,
          line.extraCostPerYear() == null || decision.decision() == Decision.Kind.DEFER ? 0 : 1);
      sums.add(EXTRA, requireNonNullElse(line.extraCostPerYear(), 0.0));
    }
  }

  private static boolean isLimited(PlanLine line, Decision decision) {
    LocalDate date = line.date();
    return decision.decision() == Decision.Kind.DEFER
        ? date != null && date.isBefore(requireNonNull(decision.untilDate()))
        : line.standing().basis() == Task.Basis.LIMIT
            && (decision.everyH() != null || decision.everyClock() != null);
  }

  private static DecisionRow row(List<Effect> parts, LocalDate asOf) {
    Decision row = parts.get(0).decision();
    ExactSums sums = Effect.none(row).sums();
    parts.forEach(part -> sums.add(part.sums()));
    Status status =
        row.hasExpired(asOf)
            ? Status.EXPIRED
            : sums.get(ITEMS) == 0
                ? Status.NOT_APPLIED
                : sums.get(LIMITED) > 0 ? Status.LIMITED : Status.IN_FORCE;
    return new DecisionRow(
        row.origin(),
        new Given(
            row.assetId(),
            row.assetClass(),
            row.component(),
            row.decision(),
            row.everyH(),
            row.everyClock(),
            row.decidedDate(),
            row.untilDate(),
            row.by(),
            row.why()),
        new Outcome(
            status, (long) sums.get(ITEMS), sums.get(PRICED) == 0 ? null : sums.get(EXTRA)));
  }

  /** Returns a sentence for each way in which decisions are not obeyed, with the first such row. */
  public static List<String> notes(Records<DecisionRow> rows) {
    List<String> notes = new ArrayList<>();
    for (Status status : List.of(Status.NOT_APPLIED, Status.LIMITED)) {
      Records<DecisionRow> these = rows.filter(row -> row.outcome().status() == status);
      long count = these.count();
      if (count > 0) {
        String first =
            these.reduce(
                part -> first(IteratorUtils.toList(part)),
                (one, other) ->
                    one.isEmpty() || (!other.isEmpty() && other.compareTo(one) < 0) ? other : one);
        notes.add(
            status == Status.LIMITED
                ? "The plan stops short of %s, such as %s, since no decision passes max_interval_h."
                    .formatted(PlainWords.count(count, "decision"), first)
                : "No item follows %s, such as %s: another decision outranks it, or nothing in service has that id, class, component or clock."
                    .formatted(PlainWords.count(count, "decision"), first));
      }
    }
    return notes;
  }

  private static String first(List<DecisionRow> rows) {
    return rows.stream()
        .map(row -> row.origin().file() + ", row " + row.origin().row())
        .min(Comparator.naturalOrder())
        .orElse("");
  }
}
