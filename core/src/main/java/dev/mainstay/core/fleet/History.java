package dev.mainstay.core.fleet;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.SpellsBuilder;
import dev.mainstay.core.repair.RepairModel;
import java.util.ArrayList;
import java.util.List;

/** All that was seen of one item's life: a timeline of events, and lives known apart from it. */
public record History(Timeline timeline, List<Lifetime> lifetimes) {
  public Spells spells(RepairModel model, double location) {
    SpellsBuilder builder = new SpellsBuilder(location);
    addTo(builder, model);
    return builder.build();
  }

  void addTo(SpellsBuilder builder, RepairModel model) {
    model.walk(timeline, builder);
    endItem(builder);
  }

  void addComparablyTo(SpellsBuilder builder, RepairModel model) {
    model.walkComparably(timeline, builder);
    endItem(builder);
  }

  private void endItem(SpellsBuilder builder) {
    lifetimes.forEach(builder::add);
    builder.endItem();
  }

  /** Returns the lives of the item's parts, taking every failure as a renewal. */
  public List<Lifetime> lives() {
    List<Lifetime> lives = new ArrayList<>(lifetimes);
    RepairModel.RENEWAL.walkComparably(
        timeline,
        (entry, time, failed, logFactor) -> lives.add(new Lifetime(time, failed, entry, time, 1)));
    return lives;
  }
}
