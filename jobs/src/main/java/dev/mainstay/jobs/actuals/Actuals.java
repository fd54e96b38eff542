package dev.mainstay.jobs.actuals;

import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.TopN;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Adds the records up by peer group, by site and for the fleet. */
public final class Actuals {
  private static final int BAD_ACTORS = 10;

  private Actuals() {}

  /** Takes what {@link ActualTotals#of} gives for each peer group. */
  public static void write(Run run, Records<ActualTotals> parts) {
    LocalDate asOf = run.asOf();
    Records<ActualTotals> months =
        run.write(
            ActualTotals.TABLE,
            PartialTotals.of(
                    parts.filter(part -> !isOfItem(part)), ActualTotals.class, Actuals::add)
                .union(
                    TopN.ofEachPartition(
                        parts.filter(Actuals::isOfItem), BAD_ACTORS, ActualTotals::worstFirst))
                .flatMapGroups(
                    part -> isOfItem(part) ? "items" : part.subject(),
                    ActualTotals.class,
                    same ->
                        isOfItem(same.get(0))
                            ? same.stream()
                                .sorted(ActualTotals::worstFirst)
                                .limit(BAD_ACTORS)
                                .toList()
                            : same.stream().reduce(ActualTotals::plus).stream().toList()));
    run.write(
        Actual.TABLE,
        months
            .filter(totals -> !isOfItem(totals))
            .union(parts.filter(Actuals::isOfItem))
            .flatMap(Actual.class, totals -> totals.rows(asOf)));
  }

  private static boolean isOfItem(ActualTotals totals) {
    return totals.subject().scope() == Actual.Scope.ITEM;
  }

  private static void add(ActualTotals part, Map<Object, ActualTotals> totals) {
    Actual.Subject own = part.subject();
    for (Actual.Subject subject :
        List.of(
            new Actual.Subject(Actual.Scope.FLEET, null, null, null, null),
            new Actual.Subject(Actual.Scope.SITE, own.site(), null, null, null),
            new Actual.Subject(
                Actual.Scope.CLASS, null, own.assetClass(), null, own.component()))) {
      totals.put(subject, totals.getOrDefault(subject, ActualTotals.none(subject, 0)).plus(part));
    }
  }
}
