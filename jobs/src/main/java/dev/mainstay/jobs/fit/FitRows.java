package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.fleet.OwnFit;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.LawFit;
import dev.mainstay.core.internal.fit.MetaAnalysis;
import dev.mainstay.core.internal.fit.Prior;
import dev.mainstay.core.internal.fit.Specification;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.KolmogorovSmirnov;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.Pool;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.codec.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the {@code fits} rows of one subject under one repair model. */
record FitRows(Fit.Subject subject, RepairModel repair, Fit.Counts counts) {

  static FitRows of(ItemProfile item, RepairModel repair, Spells.Totals totals) {
    Fit.Subject subject =
        new Fit.Subject(
            Fit.Scope.ASSET, item.key().assetId(), item.assetClass(), item.key().component(), null);
    return new FitRows(subject, repair, new Fit.Counts(totals.failures(), totals.censored()));
  }

  /** Returns the rows of one fit of a peer group: the model chosen, and its rivals. */
  static List<Fit> of(Fit.Subject subject, PeerFit.Variant variant, int stride) {
    GroupFit model = variant.fit();
    Spells.Totals totals = model.evidence().totals();
    Fit.Counts counts = new Fit.Counts(totals.failures(), totals.censored());
    List<Fit> fits = new ArrayList<>();
    if (model.evidence().items() > 0 || !model.laws().isEmpty() || model.fault() != null) {
      fits.add(
          new FitRows(subject, requireNonNullElse(model.repair(), RepairModel.RENEWAL), counts)
              .group(model, variant.used(), stride));
    }
    model
        .rivals()
        .forEach(
            rival ->
                fits.add(new FitRows(subject, rival.repair(), counts).rival(model, rival.fit())));
    return fits;
  }

  static Fit.Subject subject(PeerFit peers, PeerFit.Variant variant) {
    boolean apart = variant.kind().apart();
    boolean alone =
        peers.variants().stream().filter(each -> each.kind().apart() == apart).count() == 1;
    String label = alone ? null : label(variant.kind().specification());
    if (apart) {
      label = label == null ? "outliers" : "outliers " + label;
    }
    PeerGroup group = peers.group();
    return new Fit.Subject(
        Fit.Scope.CLASS, group.loneAsset(), group.assetClass(), group.component(), label);
  }

  private static String label(Specification request) {
    Recipe recipe = request.recipe();
    Prior prior = request.prior();
    return "repair="
        + recipe.repair().name().toLowerCase(Locale.ROOT)
        + (recipe.shape() == null ? "" : " shape=" + recipe.shape())
        + (recipe.location() == 0 ? "" : " location_h=" + recipe.location())
        + (recipe.ageing() == null ? "" : " ageing=" + recipe.ageing())
        + (recipe.servicesCount() ? " policy=imperfect" : "")
        + (request.law() == Law.AUTO ? "" : " law=" + Names.of(request.law()))
        + (prior == null
            ? ""
            : label(" prior_shape=", prior.logShape())
                + label(" prior_scale_h=", prior.logScale()));
  }

  private static String label(String name, MetaAnalysis.@Nullable Normal log) {
    return log == null ? "" : name + (float) Math.exp(log.mean());
  }

  private Fit group(GroupFit model, boolean used, int stride) {
    LawFit weibull = model.weibull().orElse(null);
    if (weibull == null) {
      Double least = model.evidence().leastScale();
      boolean failed = model.laws().isEmpty() && model.fault() != null;
      String note = "scale_low_h is at the given shape, or else at a constant failure rate.";
      return new Fit(
          subject,
          new Fit.Kind(
              repair.kind(),
              FitBasis.Method.POOLED,
              false,
              failed ? FitStatus.FIT_FAILED : FitStatus.NOT_ESTIMABLE),
          counts,
          null,
          new Fit.Ranges(null, null, least, null),
          new Fit.Quality(null, null, null, failed ? model.fault() : least == null ? null : note));
    }
    Pool pool = model.pool(weibull);
    Weibull life = pool.estimate().life();
    String sampled =
        stride == 1
            ? null
            : "The group is so large that one item in "
                + stride
                + " was fitted; the counts cover all.";
    return row(
        FitBasis.Method.POOLED,
        used,
        estimate(life, pool.estimate().spread()),
        Fit.Ranges.of(pool.typical()),
        new Fit.Quality(
            weibull.logLikelihood(), null, null, sentences(note(model), warning(life), sampled)));
  }

  private Fit rival(GroupFit model, LawFit rival) {
    return row(
        FitBasis.Method.POOLED,
        false,
        estimate(model.pool(rival).estimate().life(), null),
        Fit.Ranges.NONE,
        new Fit.Quality(rival.logLikelihood(), null, null, "Tried and not chosen."));
  }

  Fit given(Weibull life, boolean used) {
    Fit.Quality none = new Fit.Quality(null, null, null, null);
    return row(FitBasis.Method.GIVEN, used, estimate(life, null), Fit.Ranges.NONE, none);
  }

  /** Returns the row of an item's life, which follows from that fit. */
  Fit used(FitBasis basis, @Nullable LifeModel model, GroupFit fit) {
    if (model == null) {
      return without(basis.method(), basis.status());
    }
    return row(
        basis.method(),
        true,
        estimate(model.life(), null),
        model.belief() == null ? Fit.Ranges.NONE : Fit.Ranges.of(model.belief()),
        new Fit.Quality(
            basis.method() == FitBasis.Method.MLE ? fit.chosen().logLikelihood() : null,
            null,
            null,
            sentences(note(fit), warning(model.life()))));
  }

  private static @Nullable String note(GroupFit fit) {
    Law law = fit.chosen().law();
    Prior prior = fit.prior();
    return fit.isPlain()
        ? null
        : sentences(
            law == Law.WEIBULL
                ? null
                : "This is the nearest Weibull; the advice rests on "
                    + Names.of(law)
                    + ", in laws.",
            fit.chosen().effects().isEmpty() ? null : "It allows for the item's factors.",
            prior == null
                ? null
                : prior.source() == Prior.Source.MAKER
                    ? "It starts from the maker's figures."
                    : "It borrows from other peer groups.");
  }

  private static @Nullable String sentences(@Nullable String... all) {
    return Stream.of(all)
        .filter(Objects::nonNull)
        .reduce((one, other) -> one + " " + other)
        .orElse(null);
  }

  Fit own(FitBasis.Method method, boolean used, OwnFit fit, History history) {
    if (!(fit instanceof OwnFit.Estimate own)) {
      return without(method, FitStatus.of(fit));
    }
    MaximumLikelihood likelihood = method == FitBasis.Method.MLE ? own.likelihood() : null;
    Double statistic = null;
    Double chance = null;
    if (repair.repair() == Repair.REPLACE) {
      List<Lifetime> lives = history.lives();
      statistic = boxed(KolmogorovSmirnov.statistic(lives, own.life()));
      // The bootstrap refits both parameters of a life that starts at 0, and holds only for that.
      if (statistic != null
          && likelihood != null
          && likelihood.shapeIsFree()
          && own.life().location() == 0) {
        chance = boxed(KolmogorovSmirnov.pValue(lives, statistic));
      }
    }
    return row(
        method,
        used,
        estimate(own.life(), null),
        likelihood == null
            ? Fit.Ranges.NONE
            : Fit.Ranges.of(likelihood.shapeBounds(), likelihood.scaleBounds()),
        new Fit.Quality(own.logLikelihood(), statistic, chance, warning(own.life())));
  }

  private Fit row(
      FitBasis.Method method,
      boolean used,
      Fit.Estimate estimate,
      Fit.Ranges ranges,
      Fit.Quality quality) {
    return new Fit(
        subject,
        new Fit.Kind(repair.kind(), method, used, FitStatus.OK),
        counts,
        estimate,
        ranges,
        quality);
  }

  private Fit without(FitBasis.Method method, FitStatus status) {
    return new Fit(
        subject,
        new Fit.Kind(repair.kind(), method, false, status),
        counts,
        null,
        Fit.Ranges.NONE,
        new Fit.Quality(null, null, null, null));
  }

  private Fit.Estimate estimate(Weibull life, @Nullable Double hazardVariance) {
    return new Fit.Estimate(
        life.shape(),
        life.scale(),
        life.location(),
        life.quantile(0.1),
        repair.repairFactor(),
        repair.ageing(),
        hazardVariance);
  }

  private @Nullable String warning(Weibull life) {
    return life.looksLikeACalendar()
            && (counts.failures() >= 3 || subject.scope() == Fit.Scope.CLASS)
        ? "Failures this regular look like a calendar, not like wear: check their order type."
        : null;
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
