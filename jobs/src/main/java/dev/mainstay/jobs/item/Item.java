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
 * @param successor the parameters of the class that would replace it; null unless it has a {@code
 *     cost_replacement}
 * @param booked null if it has no order
 */
public record Item(
    ItemProfile profile,
    Parameters parameters,
    Timeline timeline,
    List<Lifetime> lifetimes,
    OrderCosts orderCosts,
    boolean down,
    @Nullable Recording recording,
    @Nullable ItemTraits traits,
    @Nullable Parameters successor,
    @Nullable BookedWork booked) {

  public static final Table<Item> TABLE = Table.stage("items", 1, Item.class);

  /**
   * Returns the peer group of what would replace it; null if its replacement has no price, or its
   * asset has left.
   */
  public @Nullable PeerGroup successorGroup() {
    String named = parameters.planning().successorClass();
    return parameters.planning().costReplacement() == null || profile.retired()
        ? null
        : named == null
            ? profile.peerGroup()
            : new PeerGroup(named, null, profile.key().component());
  }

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
        traits,
        successor,
        null);
  }
}
