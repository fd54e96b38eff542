package dev.mainstay.jobs.optimize.plan;

import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.core.plan.SharedRungs;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.optimize.cost.MissingCost;
import dev.mainstay.jobs.optimize.cost.Reconciliation;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the members of a peer group add up to. */
record GroupTally(
    PeerGroup group, List<Count> counts, MissingCost.Stakes stakes, Reconciliation books) {
  /**
   * The members in service that can afford the same rungs.
   *
   * @param span null for those that need no rung
   */
  record Count(SharedRungs.@Nullable Span span, ExactSums items) {}

  /** What the group has settled. */
  record Settled(
      PeerGroup group,
      long items,
      List<Integer> rungs,
      List<MissingCost> missingCosts,
      Reconciliation books) {}

  static Records<Settled> settle(Records<AppraisedItem> items) {
    return PartialTotals.of(items, GroupTally.class, GroupTally::add)
        .flatMapGroups(GroupTally::group, Settled.class, GroupTally::settled);
  }

  private static void add(AppraisedItem item, Map<Object, GroupTally> tallies) {
    FittedItem fitted = item.plan().item();
    if (fitted.profile().retired()) {
      return;
    }
    PeerGroup group = fitted.profile().peerGroup();
    GroupTally tally =
        tallies.computeIfAbsent(
            group,
            absent ->
                new GroupTally(
                    group, new ArrayList<>(), MissingCost.Stakes.none(), Reconciliation.none()));
    tally.books.add(item.plan());
    IntervalOptions options = item.proposal().options();
    tally.count(options == null ? null : options.span()).items().add(0, 1);
    if (item.jobsAtStake() != null) {
      tally.stakes.add(item.jobsAtStake(), fitted.parameters().costs().costPreventive());
    }
  }

  private Count count(SharedRungs.@Nullable Span span) {
    for (Count count : counts) {
      if (Objects.equals(count.span(), span)) {
        return count;
      }
    }
    Count first = new Count(span, ExactSums.zeros(1));
    counts.add(first);
    return first;
  }

  private static List<Settled> settled(List<GroupTally> parts) {
    Map<SharedRungs.Span, Long> spans = new HashMap<>();
    MissingCost.Stakes stakes = MissingCost.Stakes.none();
    Reconciliation books = Reconciliation.none();
    long items = 0;
    for (GroupTally part : parts) {
      stakes.sums().add(part.stakes().sums());
      books.sums().add(part.books().sums());
      for (Count count : part.counts()) {
        long members = (long) count.items().get(0);
        items += members;
        if (count.span() != null) {
          spans.merge(count.span(), members, Long::sum);
        }
      }
    }
    PeerGroup group = parts.get(0).group();
    return List.of(new Settled(group, items, SharedRungs.of(spans), stakes.rows(group), books));
  }
}
