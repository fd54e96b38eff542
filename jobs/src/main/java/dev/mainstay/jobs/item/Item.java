package dev.mainstay.jobs.item;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.law.ItemTraits;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.jobs.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the input says of one item, apart from its wear readings.
 *
 * @param timeline from its work orders, up to the as-of date or retirement
 * @param lifetimes its rows of the {@code lifetimes} input
 * @param down whether a failure was still not put right at the as-of date
 * @param recording the timeline's dates; null if it has none
 * @param traits its factors and failure modes; null if it has none
 */
public record Item(
    ItemProfile profile,
    Parameters parameters,
    Timeline timeline,
    List<Lifetime> lifetimes,
    OrderCosts orderCosts,
    boolean down,
    @Nullable Recording recording,
    @Nullable ItemTraits traits) {

  public static final Table<Item> TABLE = Table.stage("items", 1, Item.class);

  public History history() {
    return new History(timeline, lifetimes, recording);
  }

  public Member asMember() {
    return new Member(history(), requireNonNullElse(traits, ItemTraits.NONE));
  }

  /** Returns the item as its record stood at a time. */
  public Item before(long time) {
    History earlier = history().before(time);
    return new Item(
        profile,
        parameters,
        earlier.timeline(),
        lifetimes,
        orderCosts,
        false,
        earlier.recording(),
        traits);
  }
}
