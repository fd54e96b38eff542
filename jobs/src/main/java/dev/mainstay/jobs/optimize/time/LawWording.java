package dev.mainstay.jobs.optimize.time;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.fit.Prior;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.CompetingModes;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.LogNormal;
import dev.mainstay.core.life.WeakShare;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says what an item's law, its failure modes, its factors and its loan mean, as clauses. */
public final class LawWording {
  private static final double NOTABLE_LOG_RATIO = 0.15;
  private static final double WEARING_SHAPE = 1.3;
  private static final double SETTLING_SHAPE = 0.8;

  private LawWording() {}

  /** Says what kind of life one that is not a Weibull is, as a clause. */
  public static String nature(Life life) {
    if (life instanceof WeakShare mix) {
      return "a weak " + PlainWords.percent(mix.share()) + " of parts fail early";
    }
    return life instanceof CompetingModes
        ? "parts fail in more than one way"
        : "lives are log-normal";
  }

  /** Returns the law in a few words, such as "shape 2.5" or "log-normal, sigma 0.4". */
  static String brief(Life life) {
    if (life instanceof WeakShare mix) {
      return "shape " + PlainWords.number(mix.sound().shape()) + " for sound parts";
    } else if (life instanceof CompetingModes all) {
      double steepest = all.modes().stream().mapToDouble(Weibull::shape).max().orElseThrow();
      return "shape " + PlainWords.number(steepest) + " for the steepest way of failing";
    }
    return life instanceof LogNormal
        ? "log-normal lives"
        : "shape " + PlainWords.number(life.shapeAt(life.scale()));
  }

  /** Returns nothing for a plain Weibull, unless another law was asked for. */
  static List<String> about(FittedItem item) {
    FitBasis.Refinements basis = item.basis().refinements();
    List<String> clauses = new ArrayList<>();
    Law asked = requireNonNullElse(item.parameters().model().law(), Law.AUTO);
    if (asked != Law.AUTO && asked != (basis == null ? Law.WEIBULL : basis.law())) {
      clauses.add(
          "the law "
              + PlainWords.name(asked)
              + " could not be fitted with this history and these parameters, so the life is a Weibull");
    }
    if (basis == null) {
      return clauses;
    }
    Life life = requireNonNull(item.model()).estimate();
    if (life instanceof WeakShare mix) {
      clauses.add(
          "some parts are weak, as one part in "
              + PlainWords.whole(Math.max(2, Math.round(1 / mix.share())))
              + " fails within "
              + PlainWords.span(mix.weak().quantile(0.9), item.profile().clock())
              + " of fitting: look at how they are installed");
    } else if (life instanceof CompetingModes all) {
      clauses.add(basis.law() == Law.FAILURE_MODES ? modes(all, basis.modes()) : random(all));
    }
    if (!basis.plausible().isEmpty()) {
      clauses.add(
          "the record would also fit "
              + basis.plausible().stream()
                  .map(LawWording::plain)
                  .collect(Collectors.joining(" or "))
              + ", and the advice allows for that");
    }
    if (Math.abs(Math.log(basis.lifeRatio())) >= NOTABLE_LOG_RATIO) {
      clauses.add(
          "items with the same factors have lived "
              + PlainWords.percent(Math.abs(basis.lifeRatio() - 1))
              + (basis.lifeRatio() > 1 ? " longer" : " less")
              + " than the group's average");
    }
    if (basis.prior() != null) {
      clauses.add(prior(basis.prior(), item.basis().totals().failures()));
    }
    return clauses;
  }

  private static String plain(Law law) {
    return switch (law) {
      case LOG_NORMAL -> "log-normal lives";
      case COMPETING -> "wear-out beside random failures";
      case WEAK_SHARE -> "a few parts that fail early";
      case FAILURE_MODES -> "a life for each failure mode";
      case WEIBULL, AUTO -> "one way of failing";
    };
  }

  private static String random(CompetingModes life) {
    String share = PlainWords.percent(life.shareOf(1)) + " of failures come ";
    return life.modes().get(1).shape() < SETTLING_SHAPE
        ? share + "early and not from wear: look at how parts are installed"
        : share + "at random, and no interval prevents those";
  }

  private static String modes(CompetingModes life, List<String> names) {
    List<String> each = new ArrayList<>();
    for (int mode = 0; mode < names.size(); mode++) {
      double shape = life.modes().get(mode).shape();
      String when =
          shape >= WEARING_SHAPE ? "with age" : shape < SETTLING_SHAPE ? "early" : "at random";
      each.add(names.get(mode) + " (" + PlainWords.percent(life.shareOf(mode)) + ") comes " + when);
    }
    return "of its failure modes, " + String.join(", ", each);
  }

  private static String prior(Prior prior, long failures) {
    if (prior.source() == Prior.Source.MAKER) {
      return "about "
          + PlainWords.percent(prior.shareBeside(failures))
          + " of the "
          + (prior.logScale() == null ? "shape" : "life")
          + " rests on the maker's figures, which yield to failures as they come";
    }
    return "with so few failures, the "
        + (prior.logScale() != null ? "shape and the scale are" : "shape is")
        + " borrowed from "
        + (prior.source() == Prior.Source.COMPONENT
            ? "the same component in " + prior.groups() + " other classes"
            : prior.groups() + " other peer groups of the fleet");
  }
}
