package dev.mainstay.jobs.optimize.plan.forecast;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.forecast.SharedDoubt;
import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow.Scope;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow.Subject;
import dev.mainstay.jobs.optimize.plan.task.Horizon;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.plan.task.Successor;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds the items' forecasts up by class, by site and for the fleet, and sets the reorder points.
 */
public final class Forecasting {
  // The error of a total goes by the paths in it, so an item in a large group needs few.
  private static final double FLEET_PATHS = 3e6;
  private static final double GROUP_PATHS = 50_000;
  private static final int LEAST_PATHS = 12;
  private static final int MOST_PATHS = 20_000;

  /** The items of one class, component and site that share a doubt. */
  private record Cell(Key key, ScopeTotals totals) {}

  private record Key(Subject group, Subject scope, SharedDoubt doubt) {}

  private record Adder(
      Horizon horizon, double[] monthEnds, double[] times, double groupPaths, Seed seed)
      implements PartialTotals.Adder<PlannedItem, Cell> {
    @Override
    public void add(PlannedItem planned, Map<Object, Cell> cells) {
      FittedItem item = planned.item();
      ItemProfile profile = item.profile();
      double[] ends = new double[monthEnds.length];
      Arrays.setAll(ends, month -> monthEnds[month] * profile.usage());
      int paths =
          (int) Roots.clamp(groupPaths / (double) planned.peers().items(), LEAST_PATHS, MOST_PATHS);
      ItemForecast forecast =
          ItemForecast.of(planned, horizon.asOf(), ends, times, paths, seed).orElse(null);

      boolean byWear = planned.followed().wear() != null;
      boolean pooled =
          !byWear
              && item.basis().method() == FitBasis.Method.POOLED
              && profile.assetClass() != null
              && item.basis().items() > 1;
      SharedDoubt doubt = byWear ? SharedDoubt.NONE : item.sharedDoubt();
      Key key =
          new Key(
              new Subject(
                  Scope.CLASS,
                  null,
                  profile.assetClass(),
                  ItemKey.partOf(profile.key().component())),
              new Subject(Scope.SITE, profile.site(), null, null),
              pooled ? doubt : SharedDoubt.NONE);
      ScopeTotals totals =
          cells
              .computeIfAbsent(
                  key, absent -> new Cell(key, ScopeTotals.none(key.group(), ends.length)))
              .totals();
      Double labour = item.parameters().planning().labourH();
      boolean known = forecast != null;
      totals.count(
          known,
          forecast != null && forecast.isCosted(),
          (known || planned.booking() != null) && labour != null,
          known && planned.plan().recommendation().verdict().failedCheck());
      if (forecast != null) {
        // An item's own fit that is not averaged has doubt that its paths do not show.
        SharedDoubt own =
            pooled
                ? null
                : item.model() != null && item.model().averaged()
                    ? new SharedDoubt(Double.POSITIVE_INFINITY, doubt.swings())
                    : doubt;
        Terms terms =
            new Terms(totals, ends, requireNonNullElse(labour, 0.0), forecast.isCosted(), own);
        terms.add(forecast.plan(), totals.plan());
        terms.add(forecast.today(), totals.today());
      } else if (planned.booking() != null) {
        // Work that a limit or a person calls for is taken to be done today as well.
        Terms terms = new Terms(totals, ends, requireNonNullElse(labour, 0.0), false, null);
        ItemForecast.Side jobs =
            new ItemForecast.Side(ItemForecast.jobsAlone(planned, horizon.asOf(), ends), null);
        terms.add(jobs, totals.plan());
        terms.add(jobs, totals.today());
      }
      Successor next = planned.successor();
      if (next != null && next.price() > 0) {
        totals.replace(
            (int) ChronoUnit.MONTHS.between(horizon.month(0), next.date()), next.price());
      }
    }
  }

  /** Adds one item's months to its cell. {@code ownDoubt} is null if its peers share its doubt. */
  private record Terms(
      ScopeTotals totals,
      double[] ends,
      double labourH,
      boolean costed,
      @Nullable SharedDoubt ownDoubt) {
    void add(ItemForecast.Side side, ExactSums sums) {
      MonthlyCounts counts = side.counts();
      ItemForecast.Prices prices = costed ? side.prices() : null;
      for (int month = 0; month < ends.length; month++) {
        double failures = counts.failures()[month];
        double renewals = counts.renewals()[month];
        double jobs = renewals + counts.visits()[month];
        double variance = counts.variance()[month];
        sums.add(totals.at(Amount.FAILURES, month), failures);
        sums.add(
            totals.at(Amount.VARIANCE, month),
            ownDoubt == null
                ? variance
                : ownDoubt.variance(failures, variance, 0, month / 12.0, (month + 1) / 12.0));
        sums.add(
            totals.at(Amount.SHARED_DOUBT, month), ownDoubt == null ? counts.byShape()[month] : 0);
        sums.add(totals.at(Amount.JOBS, month), jobs);
        sums.add(totals.at(Amount.PARTS, month), failures + renewals);
        sums.add(totals.at(Amount.LABOUR, month), labourH * jobs);
        if (prices != null) {
          double hours = ends[month] - (month == 0 ? 0 : ends[month - 1]);
          sums.add(
              totals.at(Amount.COST, month),
              prices.failure() * failures
                  + prices.renewal() * renewals
                  + prices.visit() * counts.visits()[month]
                  + prices.downPerH() * counts.downH()[month]
                  + prices.perH() * hours);
        }
      }
    }
  }

  private Forecasting() {}

  /** Writes {@code forecast} and {@code spares}, for the items of that many peer groups. */
  public static void write(
      Run run, Records<PlannedItem> items, long groups, Horizon horizon, double serviceLevel) {
    Adder adder =
        new Adder(
            horizon,
            horizon.monthEnds(),
            horizon.times(),
            Math.min(GROUP_PATHS, FLEET_PATHS / (double) groups),
            run.seed());
    Records<ScopeTotals> scopes =
        PartialTotals.of(items, Cell.class, adder)
            .flatMapGroups(cell -> cell.key().group(), ScopeTotals.class, Forecasting::shares)
            .flatMapGroups(
                ScopeTotals::subject,
                ScopeTotals.class,
                parts -> List.of(ScopeTotals.sum(parts.get(0).subject(), parts)))
            .cached();
    run.write(ForecastRow.TABLE, scopes.flatMap(ForecastRow.class, totals -> totals.rows(horizon)));
    Records<Supplier> suppliers =
        run.read(Supplier.TABLE).filter(supplier -> supplier.terms().leadTimeH() != null);
    run.write(
        Spare.TABLE,
        suppliers.lookUp(
            supplier -> new Subject(Scope.CLASS, null, supplier.assetClass(), supplier.component()),
            scopes,
            ScopeTotals::subject,
            Spare.class,
            (supplier, found) ->
                Spare.of(supplier, found.isEmpty() ? null : found.get(0), horizon, serviceLevel)));
    scopes.release();
  }

  /** Returns what one class and component adds to its own scope, the fleet's, and each site's. */
  private static List<ScopeTotals> shares(List<Cell> cells) {
    Map<Key, List<ScopeTotals>> together = new HashMap<>();
    for (Cell cell : cells) {
      Key key = cell.key();
      for (Subject subject :
          List.of(key.group(), key.scope(), new Subject(Scope.FLEET, null, null, null))) {
        together
            .computeIfAbsent(
                new Key(key.group(), subject, key.doubt()), absent -> new ArrayList<>())
            .add(cell.totals());
      }
    }
    List<ScopeTotals> shares = new ArrayList<>();
    together.forEach(
        (key, parts) -> {
          ScopeTotals sum = ScopeTotals.sum(key.scope(), parts);
          sum.close(key.doubt());
          shares.add(sum);
        });
    return shares;
  }
}
