package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.cluster.RiskTerms;
import dev.mainstay.jobs.cluster.WearEstimate;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An item in service that has wear data.
 *
 * @param parameters with the costs that its history shows
 * @param intervalToday the age at which it is replaced today; null if it is not
 */
public record WearCase(
    ItemProfile profile,
    Parameters parameters,
    boolean costsEstimated,
    boolean failed,
    @Nullable Double intervalToday,
    Wear wear)
    implements StockInput {

  /** A {@link WornItem} without its readings, which planning does not need to carry about. */
  public record Wear(
      ItemKey key,
      int readings,
      WearScale scale,
      @Nullable String note,
      @Nullable WearEstimate estimate,
      boolean pastFailureLevel,
      @Nullable RiskTerms risk,
      List<String> moved) {
    static Wear of(WornItem item) {
      return new Wear(
          item.profile().key(),
          item.readings(),
          item.scale(),
          item.note(),
          item.estimate(),
          item.failed(),
          item.risk(),
          item.health() == null ? List.of() : item.health().moved());
    }
  }

  static WearCase of(FittedItem item, Wear wear, Seed seed) {
    Practice seen =
        wear.risk() == null || item.model() == null
            ? null
            : TimeBasedPlan.today(item, TimeBasedPlan.unpriced(item, seed));
    Double today =
        seen == null
            ? item.parameters().practice().currentIntervalH()
            : Double.valueOf(seen.rule().interval());
    return new WearCase(
        item.profile(),
        item.parameters(),
        item.costsEstimated(),
        item.state().failed(),
        today,
        wear);
  }

  @Override
  public PeerGroup peerGroup() {
    return profile.peerGroup();
  }

  PolicyName policyAskedFor() {
    return Objects.requireNonNullElse(parameters.choice().policy(), PolicyName.AUTO);
  }

  /** Returns what items that can share a search have in common; the others are kept apart. */
  Record sharingKey(WearSettings settings) {
    return !RiskPlanner.suits(this)
            && WearQuestion.of(this, settings) instanceof WearQuestion.Search search
        ? search.unpriced()
        : profile.key();
  }
}
