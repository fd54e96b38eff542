package dev.mainstay.jobs.fit;

import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.LawFit;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.CompetingModes;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.LogNormal;
import dev.mainstay.core.life.Posterior;
import dev.mainstay.core.life.WeakShare;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of {@code laws}; its schema says what each column means. */
public record LawRow(
    Fit.Subject subject, Choice choice, String part, double share, Estimate estimate) {

  public static final OutputTable<LawRow> TABLE = Table.output("laws", LawRow.class);

  private static final String WHOLE = "all";

  /** A law, and how it fared. */
  public record Choice(
      Law law,
      boolean chosen,
      double probability,
      double weight,
      double logLikelihood,
      double b10H) {}

  /** The parameters of one part of it. */
  public record Estimate(
      @Nullable Double shape,
      @Nullable Double shapeLow,
      @Nullable Double shapeHigh,
      @Nullable Double sigma,
      double scaleH) {}

  static List<LawRow> of(Fit.Subject subject, GroupFit model) {
    List<LawRow> rows = new ArrayList<>();
    for (GroupFit.WeightedLaw law : model.laws()) {
      LawFit fit = law.fit();
      Posterior doubt = model.typical(fit);
      Life life = doubt.estimate();
      Choice choice =
          new Choice(
              fit.law(),
              fit.law() == model.chosen().law(),
              law.probability(),
              law.weight(),
              fit.logLikelihood(),
              life.quantile(0.1));
      if (life instanceof WeakShare mix) {
        rows.add(
            new LawRow(
                subject,
                choice,
                "weak",
                mix.share(),
                estimate(doubt, each -> ((WeakShare) each).weak())));
        rows.add(
            new LawRow(
                subject,
                choice,
                "sound",
                1 - mix.share(),
                estimate(doubt, each -> ((WeakShare) each).sound())));
      } else if (life instanceof CompetingModes modes) {
        List<String> names =
            fit.law() == Law.FAILURE_MODES
                ? model.reading().modes().names()
                : List.of("wear_out", "random");
        IntStream.range(0, names.size())
            .forEach(
                mode ->
                    rows.add(
                        new LawRow(
                            subject,
                            choice,
                            names.get(mode),
                            modes.shareOf(mode),
                            estimate(doubt, each -> ((CompetingModes) each).modes().get(mode)))));
      } else {
        rows.add(new LawRow(subject, choice, WHOLE, 1, whole(doubt)));
      }
    }
    return rows;
  }

  private static Estimate estimate(Posterior doubt, Function<Life, Weibull> part) {
    Weibull best = part.apply(doubt.estimate());
    Bounds shape = doubt.boundsOn(life -> part.apply(life).shape());
    return new Estimate(best.shape(), shape.low(), shape.high(), null, best.scale());
  }

  private static Estimate whole(Posterior doubt) {
    Life life = doubt.estimate();
    if (life instanceof Weibull best) {
      DoubleSummaryStatistics shapes =
          doubt.lives().stream()
              .mapToDouble(each -> ((Weibull) each.life()).shape())
              .summaryStatistics();
      return new Estimate(best.shape(), shapes.getMin(), shapes.getMax(), null, best.scale());
    }
    return new Estimate(
        null, null, null, life instanceof LogNormal normal ? normal.sigma() : null, life.scale());
  }
}
