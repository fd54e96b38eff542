package dev.mainstay.core.fleet;

import dev.mainstay.core.life.RiskPeriod;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.SpellsBuilder;
import dev.mainstay.core.repair.AgeWalk;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.repair.UnseenPast;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a peer group's record as a whole says about how to read each member's.
 *
 * @deprecated It serves only {@link GroupModel}.
 */
@Deprecated
public record GroupRecord(UnseenPast past, RateChanges changes) {
  public static GroupRecord of(List<History> histories) {
    return new GroupRecord(
        UnseenPast.of(histories.stream().map(History::timeline).toList()), RateChanges.NONE);
  }

  /** Hands on every period of a member's timeline that a fit under that model rests on. */
  public AgeWalk.End walk(History history, RepairModel model, Consumer<RiskPeriod> periods) {
    return new AgeWalk(model, history.timeline(), past, history.recording())
        .run(model.kind() != RepairModel.Kind.POWER_LAW, changes.applied(history, periods));
  }

  Spells spells(List<History> histories, RepairModel model, double location) {
    SpellsBuilder builder = new SpellsBuilder(location);
    for (History history : histories) {
      walk(history, model, builder::add);
      history.endItem(builder);
    }
    return builder.build();
  }
}
