package dev.mainstay.jobs.optimize.plan;

import static java.util.Objects.requireNonNullElse;

import com.typesafe.config.ConfigUtil;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.fit.NewItem;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.Records;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the future is to differ from the past that the models were fitted on.
 *
 * @param useByName factors for classes and sites
 */
public record Future(
    double use,
    TreeMap<String, Double> useByName,
    double corrective,
    double preventive,
    double replacement)
    implements Serializable {
  private static final String USE = "plan.future_use";
  private static final double MOST_FACTOR = 1000;

  public static Future of(Settings settings) {
    TreeMap<String, Double> byName = new TreeMap<>();
    boolean named =
        !settings.config().getIsNull(USE) && settings.config().getAnyRef(USE) instanceof Map;
    if (named) {
      settings
          .config()
          .getObject(USE)
          .keySet()
          .forEach(
              name ->
                  byName.put(
                      name,
                      settings.number(USE + "." + ConfigUtil.joinPath(name), 0, MOST_FACTOR)));
    }
    ToDoubleFunction<String> scale =
        cost -> settings.number("plan.cost_scale." + cost, 1 / MOST_FACTOR, MOST_FACTOR);
    return new Future(
        named ? requireNonNullElse(byName.remove("*"), 1.0) : settings.number(USE, 0, MOST_FACTOR),
        byName,
        scale.applyAsDouble("corrective"),
        scale.applyAsDouble("preventive"),
        scale.applyAsDouble("replacement"));
  }

  /** Returns the run with its items as they will be. */
  public Run appliedTo(Run run) {
    return equals(new Future(1, new TreeMap<>(), 1, 1, 1))
        ? run
        : run.reading(FittedItem.TABLE, run.read(FittedItem.TABLE).map(FittedItem.class, this::of))
            .reading(
                NewItem.TABLE,
                run.read(NewItem.TABLE)
                    .map(
                        NewItem.class,
                        item ->
                            new NewItem(
                                item.key(), item.model(), item.oldestSeen(), of(item.costs()))));
  }

  /** Fails on a name that would change nothing. */
  public void requireKnownNames(Records<FittedItem> items) {
    if (useByName.isEmpty()) {
      return;
    }
    TreeSet<String> unknown =
        items.reduce(
            part -> {
              TreeSet<String> unseen = new TreeSet<>(useByName.keySet());
              part.forEachRemaining(
                  item ->
                      Stream.of(item.profile().assetClass(), item.profile().site())
                          .filter(Objects::nonNull)
                          .forEach(unseen::remove));
              return unseen;
            },
            (some, more) -> {
              some.retainAll(more);
              return some;
            });
    if (!unknown.isEmpty()) {
      throw UserError.invalid(
          "Setting "
              + USE
              + " names "
              + unknown.first()
              + ", but no asset has that class or site. Correct the name.");
    }
  }

  private FittedItem of(FittedItem item) {
    ItemProfile was = item.profile();
    double factor =
        Stream.of(was.assetClass(), was.site())
            .filter(Objects::nonNull)
            .map(useByName::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(use);
    Parameters given = item.parameters();
    Parameters.Planning planning = given.planning();
    return new FittedItem(
        new ItemProfile(
            was.key(),
            was.assetClass(),
            was.site(),
            factor * was.usage(),
            was.retired(),
            was.silentSince(),
            was.ownClock(),
            was.costUnits()),
        new Parameters(
            given.model(),
            given.choice(),
            of(given.costs()),
            given.practice(),
            given.wear(),
            given.stop(),
            new Parameters.Planning(
                planning.labourH(),
                planning.planId(),
                planning.failureEvident(),
                planning.maxUnavailability(),
                planning.leadTimeH(),
                planning.criticality(),
                times(replacement, planning.costReplacement()),
                planning.successorClass())),
        item.costsEstimated(),
        item.model(),
        item.state(),
        item.basis(),
        item.seenPractice(),
        item.oddities(),
        item.check(),
        item.terms());
  }

  private Parameters.Costs of(Parameters.Costs costs) {
    return new Parameters.Costs(
        times(preventive, costs.costPreventive()),
        times(corrective, costs.costCorrective()),
        times(preventive, costs.costService()),
        times(preventive, costs.costInspection()),
        times(corrective, costs.costDowntimePerH()),
        costs.costOrder());
  }

  private static @Nullable Double times(double factor, @Nullable Double amount) {
    return amount == null ? null : factor * amount;
  }
}
