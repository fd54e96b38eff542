package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.cluster.Condition;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.Evidence;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.plan.Words;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Fact;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.survey.ItemFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures behind an item's advice: its rival policies, its model and its costs. */
final class Workings {
  private Workings() {}

  static List<Block> of(ItemFile item) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Facts(
            "Model and costs",
            Stream.of(life(item.fitted()), wear(item), costs(item.fitted()))
                .flatMap(List::stream)
                .toList()));
    if (!item.candidates().isEmpty()) {
      blocks.add(Rivals.of(item));
    }
    return blocks;
  }

  private static List<Fact> life(FittedItem item) {
    LifeModel model = item.model();
    if (model == null) {
      return List.of(Fact.of("Weibull model", "None: too few failures"));
    }
    Evidence evidence = item.evidence();
    Bounds shape = model.belief() == null ? null : model.belief().shapeBounds();
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.of("After a failure", repair(model.repairModel())));
    facts.add(
        new Fact(
            "Weibull shape",
            Words.number(model.life().shape()),
            shape == null
                ? ""
                : "90% bounds " + Words.number(shape.low()) + " to " + Words.number(shape.high())));
    facts.add(
        new Fact(
            "Weibull scale",
            Words.hours(model.life().scale()),
            model.life().location() > 0
                ? "after " + Words.hours(model.life().location()) + " free of failures"
                : ""));
    if (model.repair() == Repair.REPLACE) {
      facts.add(Fact.of("One in ten has failed by", Words.hours(model.life().quantile(0.1))));
    }
    facts.add(
        evidence.method() == Evidence.Method.GIVEN
            ? Fact.of("Rests on", "Your parameters")
            : new Fact(
                "Rests on",
                Words.count(evidence.totals().failures(), "failure")
                    + " of "
                    + Words.count(evidence.items(), "item"),
                "oldest age seen " + Words.hours(evidence.totals().oldest())));
    return facts;
  }

  private static String repair(RepairModel model) {
    return switch (model.kind()) {
      case WEIBULL -> "As good as new";
      case POWER_LAW -> "As old as before";
      case KIJIMA1 ->
          "Keeps " + Words.percent(model.repairFactor()) + " of the age gained since the last";
      case KIJIMA2 -> "Keeps " + Words.percent(model.repairFactor()) + " of its age";
    };
  }

  private static List<Fact> wear(ItemFile item) {
    WornItem worn = item.worn();
    if (worn == null) {
      return List.of();
    }
    Condition condition = Condition.of(worn);
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Wear readings",
            Words.whole(condition.logged().readings())
                + ", taken on "
                + Words.count(condition.logged().units(), "part"),
            requireNonNullElse(condition.note(), "")));
    Condition.Present present = condition.present();
    if (present != null) {
      facts.add(
          new Fact(
              "Level",
              item.level(present.level()),
              (item.awaitsReading() ? "when new, " : "")
                  + Words.hours(present.sinceReadingH())
                  + " ago"));
      facts.add(
          new Fact(
              "Wear cluster",
              Integer.toString(present.cluster()),
              "with a chance of " + Labels.chance(present.clusterProbability())));
    }
    Condition.Remaining left = condition.remaining();
    if (left != null) {
      facts.add(
          new Fact(
              "Remaining life",
              Words.hours(left.remainingP50H()),
              "80% likely between "
                  + Words.hours(left.remainingP10H())
                  + " and "
                  + Words.hours(left.remainingP90H())));
    }
    return facts;
  }

  private static List<Fact> costs(FittedItem item) {
    Parameters.Costs costs = item.parameters().costs();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        Fact.of(
            "A failure costs",
            costs.costCorrective() == null ? "Not known" : Labels.price(costs.costCorrective())));
    facts.add(
        Fact.of(
            "A planned renewal costs",
            costs.costPreventive() == null ? "Not known" : Labels.price(costs.costPreventive())));
    BiConsumer<String, @Nullable Double> optional =
        (label, cost) ->
            Optional.ofNullable(cost)
                .ifPresent(given -> facts.add(Fact.of(label, Labels.price(given))));
    optional.accept("A service costs", costs.costService());
    optional.accept("An inspection costs", costs.costInspection());
    optional.accept("An hour failed costs", costs.costDowntimePerH());
    if (item.costsEstimated()) {
      facts.add(
          new Fact(
              "Source of costs",
              "Estimated from work orders",
              "which seldom include lost production"));
    }
    facts.add(Fact.of("Runs each year", Words.hours(item.profile().hoursPerYear())));
    return facts;
  }
}
