package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.fleet.OwnFit;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.ItemAlone;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.internal.fit.MemberLives;
import dev.mainstay.core.internal.fit.Specification;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.repair.AgeWalk;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One item's life, in the light of its peers. */
final class ItemFit {
  private final Item item;
  private final GroupFit group;
  private final FitSettings settings;
  private final ModelRequest request;
  private final History history;
  private final @Nullable RepairModel repair;

  private MemberLives.@Nullable MemberFit pooled;
  private @Nullable ItemAlone alone;
  private @Nullable LifeModel model;
  private FitBasis basis = FitBasis.GIVEN;

  ItemFit(Item item, GroupFit group, MemberLives lives, FitSettings settings) {
    this.item = item;
    this.group = group;
    this.settings = settings;
    this.request = ModelRequest.of(item.parameters());
    this.history = item.history();
    this.repair = request.repairModel(group);
    try {
      if (request.given() != null && repair != null) {
        model = LifeModel.certain(request.given(), repair);
      } else if (request.method() == FitBasis.Method.POOLED || repair == null) {
        fitAmongPeers(lives);
      } else {
        fitAlone(repair);
      }
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(ItemFit.class).warn("Cannot fit {}", item.profile().key(), e);
      model = null;
      basis =
          new FitBasis(
              request.method(),
              FitStatus.FIT_FAILED,
              0,
              FitBasis.GIVEN.totals(),
              null,
              null,
              requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  private void fitAmongPeers(MemberLives lives) {
    Member member = item.asMember();
    pooled = lives.of(member);
    model = pooled.model();
    String fault = model == null ? group.fault() : null;
    GroupFit.Evidence evidence = group.evidence();
    basis =
        new FitBasis(
            request.method(),
            model != null
                ? FitStatus.OK
                : fault != null ? FitStatus.FIT_FAILED : FitStatus.NOT_ESTIMABLE,
            evidence.items(),
            evidence.totals(),
            evidence.leastScale(),
            FitBasis.Refinements.of(group, member),
            fault);
  }

  private void fitAlone(RepairModel known) {
    Spells spells = spells(known);
    OwnFit own = own(request.method(), known, spells);
    if (request.method() == FitBasis.Method.MLE) {
      // Another law may fit where no Weibull does.
      alone =
          ItemAlone.of(
                  item.asMember(),
                  known,
                  group.reading().past(),
                  new Specification(
                      request.recipe(), request.law(), settings.factors(), false, null))
              .filter(found -> own instanceof OwnFit.Estimate || found.model().otherLaw() != null)
              .orElse(null);
    }
    if (alone != null) {
      model = alone.model();
    } else if (own instanceof OwnFit.Estimate estimate) {
      model =
          new LifeModel(
              estimate.life(),
              known,
              estimate.likelihood() == null ? null : estimate.likelihood().belief(),
              false);
    }
    basis =
        new FitBasis(
            request.method(),
            alone == null ? FitStatus.of(own) : FitStatus.OK,
            1,
            spells.totals(),
            null,
            alone == null ? null : FitBasis.Refinements.of(alone.fit(), item.asMember()),
            null);
  }

  Item item() {
    return item;
  }

  @Nullable LifeModel model() {
    return model;
  }

  FitBasis basis() {
    return basis;
  }

  double mergedH() {
    return item.recording() == null ? 0 : item.recording().mergedAfterFailureH();
  }

  /** Returns the row of the model in use, and that of the item's own likelihood beside it. */
  FitOutput rows(FittedItem fitted) {
    RepairModel known = requireNonNullElse(repair, RepairModel.RENEWAL);
    Spells spells = spells(known);
    FitBasis.Method method = request.method();
    FitRows rows = FitRows.of(item.profile(), known, spells.totals());
    List<Fit> fits = new ArrayList<>(2);
    if (alone != null || basis.status() == FitStatus.FIT_FAILED) {
      fits.add(rows.used(basis, model, alone == null ? group : alone.fit()));
      return FitOutput.of(fitted, rows.subject(), fits, alone == null ? null : alone.fit());
    }
    if (method == FitBasis.Method.MLE || spells.items() > 0) {
      fits.add(
          rows.own(
              FitBasis.Method.MLE,
              method == FitBasis.Method.MLE && repair != null,
              own(FitBasis.Method.MLE, known, spells),
              history));
    }
    switch (method) {
      case GIVEN -> fits.add(rows.given(requireNonNull(request.given()), repair != null));
      case POOLED ->
          fits.add(
              FitRows.of(item.profile(), known, requireNonNull(pooled).totals())
                  .used(basis, model, group));
      case RANK_REGRESSION, MLE3 ->
          fits.add(rows.own(method, repair != null, own(method, known, spells), history));
      case MLE -> {}
    }
    return FitOutput.of(fitted, rows.subject(), fits, null);
  }

  private Spells spells(RepairModel known) {
    return history.spells(known, request.recipe().location());
  }

  private OwnFit own(FitBasis.Method method, RepairModel known, Spells spells) {
    Recipe recipe = request.recipe();
    if (method == FitBasis.Method.MLE) {
      return OwnFit.byLikelihood(spells, recipe.shape());
    }
    if (known.repair() != Repair.REPLACE || recipe.shape() != null || recipe.location() > 0) {
      return new OwnFit.None(OwnFit.Obstacle.NOT_APPLICABLE);
    }
    return method == FitBasis.Method.MLE3
        ? OwnFit.withLocation(history.lives())
        : OwnFit.byRanks(history.lives(), settings.regression());
  }

  /** Returns where the item stands, as the user says or else as its record does. */
  FittedItem.State state() {
    Parameters.Stop stop = item.parameters().stop();
    boolean failed = requireNonNullElse(stop.failed(), item.down());
    return stop.ageH() != null ? FittedItem.State.aged(stop.ageH(), failed) : recordedState(failed);
  }

  FittedItem.State recordedState(boolean failed) {
    if (item.timeline().steps() == 0) {
      return new FittedItem.State(null, null, failed, 0, 0, null);
    }
    AgeWalk.End end =
        pooled != null
            ? pooled.end()
            : new AgeWalk(
                    requireNonNullElse(repair, RepairModel.RENEWAL),
                    item.timeline(),
                    group.reading().past(),
                    item.recording())
                .run(false, period -> {});
    RepairModel.Standing standing = end.standing();
    return new FittedItem.State(
        standing.known() ? standing.age() : null,
        standing.sinceRenewal(),
        failed,
        standing.services(),
        standing.age(),
        end.unknown());
  }
}
