package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.cluster.Condition;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FitStatus;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.time.LawWording;
import dev.mainstay.jobs.report.gather.ItemDetail;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.KeyFigure;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.table.codec.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The figures behind an item's advice: its rival policies, its model and its costs. */
final class SupportingFigures {
  private SupportingFigures() {}

  static List<Block> of(ItemDetail item) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Facts(
            "Model and costs",
            Stream.of(life(item.fitted()), wear(item), costs(item.fitted()))
                .flatMap(List::stream)
                .toList()));
    if (!item.candidates().isEmpty()) {
      blocks.add(PolicyComparison.of(item));
    }
    return blocks;
  }

  private static List<KeyFigure> life(FittedItem item) {
    LifeModel model = item.model();
    if (model == null) {
      return List.of(KeyFigure.of("Weibull model", "None: " + obstacle(item)));
    }
    FitBasis basis = item.basis();
    Bounds shape = model.belief() == null ? null : model.belief().shapeBounds();
    List<KeyFigure> facts = new ArrayList<>();
    facts.add(KeyFigure.of("After a failure", repair(model.repairModel())));
    if (model.otherLaw() != null) {
      facts.add(
          new KeyFigure(
              "Law of life",
              StringUtils.capitalize(LawWording.nature(model.estimate())),
              "the advice rests on this, and not on the one Weibull below"));
    }
    facts.add(
        new KeyFigure(
            "Weibull shape",
            PlainWords.number(model.life().shape()),
            shape == null
                ? ""
                : "90% bounds "
                    + PlainWords.number(shape.low())
                    + " to "
                    + PlainWords.number(shape.high())));
    facts.add(
        new KeyFigure(
            "Weibull scale",
            PlainWords.span(model.life().scale(), item.profile().clock()),
            model.life().location() > 0
                ? "after "
                    + PlainWords.span(model.life().location(), item.profile().clock())
                    + " free of failures"
                : ""));
    if (model.repair() == Repair.REPLACE) {
      facts.add(
          KeyFigure.of(
              "One in ten has failed by",
              PlainWords.span(model.estimate().quantile(0.1), item.profile().clock())));
    }
    facts.add(
        basis.method() == FitBasis.Method.GIVEN
            ? KeyFigure.of("Rests on", "Your parameters")
            : new KeyFigure(
                "Rests on",
                PlainWords.count(basis.totals().failures(), "failure")
                    + " of "
                    + PlainWords.count(basis.items(), "item"),
                "oldest age seen "
                    + PlainWords.span(basis.totals().oldest(), item.profile().clock())));
    return facts;
  }

  private static String repair(RepairModel model) {
    return switch (model.kind()) {
      case WEIBULL -> "As good as new";
      case POWER_LAW -> "As old as before";
      case KIJIMA1 ->
          "Keeps " + PlainWords.percent(model.repairFactor()) + " of the age gained since the last";
      case KIJIMA2 -> "Keeps " + PlainWords.percent(model.repairFactor()) + " of its age";
    };
  }

  private static List<KeyFigure> wear(ItemDetail item) {
    WornItem worn = item.worn();
    if (worn == null) {
      return List.of();
    }
    Condition condition = Condition.of(worn);
    List<KeyFigure> facts = new ArrayList<>();
    facts.add(
        new KeyFigure(
            "Wear readings",
            PlainWords.whole(condition.logged().readings())
                + ", taken on "
                + PlainWords.count(condition.logged().units(), "part"),
            requireNonNullElse(condition.note(), "")));
    Condition.Present present = condition.present();
    if (present != null) {
      facts.add(
          new KeyFigure(
              item.isIndexed() ? "Health index" : "Level",
              item.level(present.level()),
              (item.awaitsReading() ? "when new, " : "")
                  + PlainWords.span(present.sinceReadingH(), item.row().clock())
                  + " ago"));
      facts.add(
          new KeyFigure(
              "Wear cluster",
              Integer.toString(present.cluster()),
              "with a chance of " + Labels.chance(present.clusterProbability())));
    }
    Double distance = condition.signals().distanceFromNormal();
    if (item.isIndexed() && distance != null) {
      facts.add(
          new KeyFigure(
              "Signals that have moved",
              Labels.name(requireNonNullElse(condition.signals().movedSignals(), "None")),
              "the furthest is "
                  + PlainWords.number(distance)
                  + " standard deviations from normal"));
    }
    Condition.Remaining left = condition.remaining();
    if (left != null) {
      facts.add(
          new KeyFigure(
              "Remaining life",
              PlainWords.span(left.remainingP50H(), item.row().clock()),
              "80% likely between "
                  + PlainWords.span(left.remainingP10H(), item.row().clock())
                  + " and "
                  + PlainWords.span(left.remainingP90H(), item.row().clock())));
    }
    return facts;
  }

  private static List<KeyFigure> costs(FittedItem item) {
    Parameters.Costs costs = item.parameters().costs();
    List<KeyFigure> facts = new ArrayList<>();
    facts.add(
        KeyFigure.of(
            "A failure costs",
            costs.costCorrective() == null ? "Not known" : Labels.price(costs.costCorrective())));
    facts.add(
        KeyFigure.of(
            "A planned renewal costs",
            costs.costPreventive() == null ? "Not known" : Labels.price(costs.costPreventive())));
    BiConsumer<String, @Nullable Double> optional =
        (label, cost) ->
            Optional.ofNullable(cost)
                .ifPresent(given -> facts.add(KeyFigure.of(label, Labels.price(given))));
    optional.accept("A service costs", costs.costService());
    optional.accept("An inspection costs", costs.costInspection());
    optional.accept("An hour failed costs", costs.costDowntimePerH());
    if (item.costsEstimated()) {
      facts.add(
          new KeyFigure(
              "Source of costs",
              "Estimated from work orders",
              "which seldom include lost production"));
    }
    facts.add(
        KeyFigure.of(
            "Runs each year",
            PlainWords.span(item.profile().hoursPerYear(), item.profile().clock())));
    return facts;
  }

  private static String obstacle(FittedItem item) {
    FitBasis basis = item.basis();
    if (basis.status() == FitStatus.NOT_APPLICABLE) {
      String method = "fit_method " + Names.of(basis.method());

      return item.parameters().model().shape() != null && basis.method() != FitBasis.Method.MLE
          ? method + " cannot use a given shape"
          : method + " does not suit its repairs, its observation or its location_h";
    } else if (basis.status() == FitStatus.UNBOUNDED) {
      return "no failure-free period fits best";
    } else if (item.parameters().model().repair() == Repair.PARTIAL) {
      return "the effect of a partial repair cannot be told";
    } else if (basis.totals().exposure() == 0) {
      return "no operating time of known age";
    }
    return basis.totals().failures() < 2 ? "too few failures" : "its failures do not settle one";
  }
}
