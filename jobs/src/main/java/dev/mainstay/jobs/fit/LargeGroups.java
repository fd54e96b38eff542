package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.life.Spells;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.codec.Packing;
import dev.mainstay.jobs.table.spark.Records;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The peer groups that are too large for one task. Each is dealt into parts at random, and its
 * first part is fitted for all.
 *
 * @param sizes by the fingerprint of the group
 */
record LargeGroups(HashMap<Long, Size> sizes) implements Serializable {
  // A part then holds tens of thousands of spells, which fix a shape to under 1%.
  private static final long MOST_WEIGHT = 300_000;
  private static final int WEIGHT_OF_AN_ITEM = 4;

  /** What a group's records add up to, in whole numbers so that no order of adding matters. */
  record Size(long weight, int items, long failures, long censored, long hours)
      implements Serializable {
    static Size of(Item item) {
      Timeline timeline = item.timeline();
      Spells.Totals given = Spells.of(item.lifetimes()).totals();
      return new Size(
          weightOf(item),
          timeline.observedHours() > 0 || !item.lifetimes().isEmpty() ? 1 : 0,
          timeline.count(Timeline.Mark.FAILURE) + given.failures(),
          timeline.count(Timeline.Mark.RENEWAL)
              + timeline.count(Timeline.Mark.END)
              + given.censored(),
          Math.round(timeline.observedHours() + given.exposure()));
    }

    Size plus(Size other) {
      return new Size(
          weight + other.weight,
          items + other.items,
          failures + other.failures,
          censored + other.censored,
          hours + other.hours);
    }
  }

  /** Names one part of a peer group. */
  record Part(PeerGroup group, int index) {}

  // A large group has more than its share of the limit in some partition, so few need to be added
  // up.
  static LargeGroups among(Records<Item> items) {
    long share = MOST_WEIGHT / Math.max(1, items.rdd().getNumPartitions());
    HashSet<Long> suspects =
        items.reduce(
            part -> heavierThan(share, part),
            (some, more) -> {
              some.addAll(more);
              return some;
            });
    HashMap<Long, Size> sizes =
        suspects.isEmpty()
            ? new HashMap<>()
            : items.reduce(
                part -> sizes(suspects, part),
                (some, more) -> {
                  more.forEach((group, size) -> some.merge(group, size, Size::plus));
                  return some;
                });
    sizes.values().removeIf(size -> size.weight() <= MOST_WEIGHT);
    return new LargeGroups(sizes);
  }

  private static HashSet<Long> heavierThan(long weight, Iterator<Item> items) {
    Map<PeerGroup, Long> weights = new HashMap<>();
    items.forEachRemaining(
        item -> weights.merge(item.profile().peerGroup(), weightOf(item), Long::sum));
    weights.values().removeIf(each -> each <= weight);
    return weights.keySet().stream()
        .map(Packing::fingerprint)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static HashMap<Long, Size> sizes(Set<Long> groups, Iterator<Item> items) {
    HashMap<Long, Size> sizes = new HashMap<>();
    items.forEachRemaining(
        item -> {
          long group = Packing.fingerprint(item.profile().peerGroup());
          if (groups.contains(group)) {
            sizes.merge(group, Size.of(item), Size::plus);
          }
        });
    return sizes;
  }

  private static long weightOf(Item item) {
    return (long) WEIGHT_OF_AN_ITEM + item.timeline().steps() + item.lifetimes().size();
  }

  int parts(PeerGroup group) {
    Size size = sizes.isEmpty() ? null : sizes.get(Packing.fingerprint(group));
    // A few items with very long records are no sample of one another.
    return size == null
        ? 1
        : (int) Math.min(1 + size.items() / 1000, 1 + size.weight() / MOST_WEIGHT);
  }

  Part partOf(Item item) {
    PeerGroup group = item.profile().peerGroup();
    int parts = parts(group);
    return new Part(
        group, parts == 1 ? 0 : Math.floorMod(Packing.fingerprint(item.profile().key()), parts));
  }

  /** Returns the fit of a group's first part, with the counts of all its parts. */
  GroupFit counted(PeerGroup group, GroupFit fit) {
    Size size = requireNonNull(sizes.get(Packing.fingerprint(group)));
    return fit.counting(
        size.items(),
        new Spells.Totals(
            size.failures(),
            size.censored(),
            (double) size.hours(),
            fit.evidence().totals().oldest()));
  }
}
