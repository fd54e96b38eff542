package dev.mainstay.core.law;

import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.life.Posterior;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a peer group's spells show beyond one pooled Weibull.
 *
 * @param laws each law that was fitted, weightiest first
 * @param wearOutShown under the laws in use, within the ages seen
 * @deprecated A run no longer uses it. It keeps working, on the fitter that a run uses.
 */
@Deprecated
public record RefinedModel(
    List<Candidate> laws,
    @Nullable LawFit weibull,
    FailureModes modes,
    FactorDesign design,
    List<FactorEffect> effects,
    @Nullable Loan loan,
    boolean wearOutShown) {

  record Candidate(Fitted fitted) {}

  /**
   * A law that was fitted, for the group's average item.
   *
   * @param doubt the lives that the fit leaves plausible; for the Weibull, those at the bounds on
   *     its shape
   */
  public record Fitted(
      Law law, double probability, double weight, double logLikelihood, Posterior doubt) {}

  static RefinedModel of(GroupFit group) {
    return new RefinedModel(
        group.laws().stream()
            .map(
                each ->
                    new Fitted(
                        each.fit().law(),
                        each.probability(),
                        each.weight(),
                        each.fit().logLikelihood(),
                        group.typical(each.fit())))
            .map(Candidate::new)
            .toList(),
        group.prior() == null && group.chosen().effects().isEmpty() ? null : new LawFit(group),
        new FailureModes(group.reading().modes().names()),
        new FactorDesign(group),
        group.chosen().effects(),
        group.prior() == null ? null : Loan.of(group.prior()),
        group.showsWearOut());
  }

  /** Returns every law that was fitted, likeliest first. */
  public List<Fitted> fitted() {
    return laws.stream()
        .map(Candidate::fitted)
        .sorted(Comparator.comparingDouble(each -> -each.probability()))
        .toList();
  }

  /** Returns the other laws that have weight. */
  public List<Law> plausible() {
    return design.group().plausible();
  }

  /** Returns the failure modes that were fitted, in the order of the law's. */
  public List<String> modeNames() {
    return modes.names();
  }

  /** Returns the law that has most weight. */
  public Law law() {
    return design.group().chosen().law();
  }

  /** Returns how many times as long as the group's average an item with these factors lives. */
  public double lifeRatio(List<String> factors) {
    return design.group().lifeRatio(factors);
  }
}
