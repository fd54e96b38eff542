package dev.mainstay.core.law;

import dev.mainstay.core.fleet.GroupModel;
import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.fit.Fitter;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.GroupModels;
import dev.mainstay.core.internal.fit.ItemAlone;
import dev.mainstay.core.internal.fit.MemberLives;
import dev.mainstay.core.internal.fit.PeerSummary;
import dev.mainstay.core.internal.fit.Prevalence;
import dev.mainstay.core.internal.fit.Specification;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a peer group's histories show: its pooled Weibull and repair model, and what refines
 * them.
 *
 * @param refined null where the pooled Weibull stands
 * @param stride one in how many members it was fitted on; the totals of the evidence cover all
 * @deprecated A run no longer uses it. It keeps working, on the fitter that a run uses.
 */
@Deprecated
public record PeerModel(GroupModel pooled, @Nullable RefinedModel refined, int stride) {
  // So many fix a shape to within half a percent.
  private static final int AMPLE_FAILURES = 50_000;
  private static final int FEWEST_MEMBERS = 1000;

  /** A member's fit on its own history, and its model from that. */
  public record Alone(RefinedModel fit, LifeModel model) {}

  /** One member's history, and what else is known of it. */
  public record Member(History history, ItemTraits traits) {
    private dev.mainstay.core.internal.fit.Member internal() {
      return new dev.mainstay.core.internal.fit.Member(history, traits);
    }
  }

  /**
   * What the user has settled.
   *
   * @param factors in the order of each member's cells
   * @param followsRateChanges whether to fit a group at its present rate
   */
  public record Request(Recipe recipe, Law law, List<Factor> factors, boolean followsRateChanges) {
    private Specification specification() {
      return new Specification(recipe, law, factors, followsRateChanges, null);
    }
  }

  /** Fits a group by itself. A very large one is fitted on a sample. */
  public static PeerModel of(List<Member> members, Request request) {
    long failures =
        members.stream()
            .mapToLong(member -> member.history().timeline().count(Timeline.Mark.FAILURE))
            .sum();
    int stride =
        (int) Math.max(1, Math.min(failures / AMPLE_FAILURES, members.size() / FEWEST_MEMBERS));
    GroupFit fit = fitter(members, request, stride).fit();
    GroupModel pooled = GroupModels.of(fit);
    return new PeerModel(
        stride == 1 ? pooled : pooled.counting(members.stream().map(Member::history).toList()),
        fit.isPlain() ? null : RefinedModel.of(fit),
        stride);
  }

  private static Fitter fitter(List<Member> members, Request request, int stride) {
    return new Fitter(
        IntStream.range(0, members.size())
            .filter(i -> i % stride == stride / 2)
            .mapToObj(i -> members.get(i).internal())
            .toList(),
        request.specification());
  }

  /** Returns what this group can tell others whose repairs are like its own. */
  public Experience experience(Request request) {
    if (pooled.fit() == null || pooled.repair() == null || !request.specification().isOpen()) {
      return Experience.NONE;
    }
    Law chosen = refined == null ? Law.WEIBULL : refined.law();
    long failures = pooled.evidence().totals().failures();
    boolean choseLaw = request.specification().choosesLaw(pooled.repair(), failures);
    return Experience.of(
        PeerSummary.of(
            pooled.fit().pool(),
            pooled.repair(),
            failures,
            choseLaw ? Prevalence.of(chosen) : Prevalence.NONE),
        Stream.of(Law.values()).mapToDouble(law -> choseLaw && law == chosen ? 1 : 0).toArray());
  }

  /** Returns whether other groups could still change this one's model. */
  public boolean mayLearn(Request request) {
    return request.specification().isOpen()
        && pooled.evidence().totals().failures() < Fitter.FEW_FAILURES;
  }

  /**
   * Returns the group refitted with what others teach it: a thin group's shape and scale, and which
   * laws are common. It is as it was if they teach it nothing.
   *
   * @param component of all the groups of this component, this one included
   * @param fleet of all groups
   */
  public PeerModel learning(
      List<Member> members, Request request, Experience component, Experience fleet) {
    if (!mayLearn(request)) {
      return this;
    }
    Fitter fitter = fitter(members, request, stride);
    Fitter.Candidates own = fitter.candidates();
    GroupFit fit =
        fitter.fit(
            new Fitter.Candidates(own.all(), experience(request).shape().summary(), own.fault()),
            component.shape().summary(),
            fleet.shape().summary());
    return fit.isPlain() ? this : new PeerModel(pooled, RefinedModel.of(fit), stride);
  }

  /** Returns the model of a member, whose history may be empty. */
  public Optional<LifeModel> member(Member member) {
    return refined == null
        ? pooled.member(member.history())
        : Optional.ofNullable(
            new MemberLives(refined.design().group()).of(member.internal()).model());
  }

  /** Returns a member's Weibull. */
  public Optional<LifeModel> weibullOf(Member member) {
    return member(member)
        .map(
            model ->
                new LifeModel(model.life(), model.repairModel(), model.belief(), model.averaged()));
  }

  /**
   * Fits one member alone, by plain maximum likelihood. Returns nothing unless it has a law other
   * than the Weibull, failure modes or factors to fit.
   *
   * @param own its own Weibull model
   */
  public Optional<Alone> alone(Member member, LifeModel own, Request request) {
    return ItemAlone.of(
            member.internal(), own.repairModel(), pooled.record().past(), request.specification())
        .map(alone -> new Alone(RefinedModel.of(alone.fit()), alone.model()));
  }
}
