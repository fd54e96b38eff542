package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.internal.fit.MemberLives;
import dev.mainstay.core.law.ItemTraits;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.Records;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.collections4.map.LRUMap;
import org.jspecify.annotations.Nullable;

/**
 * What would take an item's place if its asset were replaced: a fresh draw from a class, with the
 * old one's factors and none of its record.
 *
 * @param model null if nothing is known of that class
 * @param oldestSeen the greatest age that the model rests on
 * @param costs as given for the class
 */
public record NewItem(
    ItemKey key, @Nullable LifeModel model, double oldestSeen, Parameters.Costs costs) {
  public static final Table<NewItem> TABLE = Table.stage("new_items", 1, NewItem.class);

  /** The fit that most of a peer group's members share. */
  record ClassFit(PeerGroup group, GroupFit fit, Parameters.Costs costs) implements FitResult {}

  /** An item whose replacement has a price, with the class that would follow it. */
  record Wanted(ItemKey key, PeerGroup group, Parameters parameters, List<String> factors)
      implements FitResult {
    static Stream<Wanted> of(Item item) {
      return Stream.ofNullable(item.successorGroup())
          .map(
              group ->
                  new Wanted(
                      item.profile().key(),
                      group,
                      requireNonNullElse(item.successor(), Parameters.NONE),
                      item.asMember().traits().factors()));
    }
  }

  private record Matched(Wanted wanted, List<ClassFit> fits) {}

  static Records<NewItem> of(Records<Wanted> items, Records<ClassFit> fits) {
    Records<Matched> matched =
        items.lookUp(Wanted::group, fits, ClassFit::group, Matched.class, Matched::new);
    return Records.of(
        items.spark(),
        NewItem.class,
        matched
            .rdd()
            .mapPartitions(
                part -> {
                  Map<List<Object>, NewItem> alike = new LRUMap<>(1000);
                  return IteratorUtils.transformedIterator(
                      part,
                      each -> {
                        Wanted wanted = each.wanted();
                        NewItem same =
                            alike.computeIfAbsent(
                                List.of(wanted.group(), wanted.parameters(), wanted.factors()),
                                absent ->
                                    of(wanted, each.fits().isEmpty() ? null : each.fits().get(0)));
                        return new NewItem(
                            wanted.key(), same.model(), same.oldestSeen(), same.costs());
                      });
                }));
  }

  private static NewItem of(Wanted wanted, @Nullable ClassFit peers) {
    ModelRequest request = ModelRequest.of(wanted.parameters());
    Parameters.Costs costs =
        peers == null || wanted.parameters().costs().costCorrective() != null
            ? wanted.parameters().costs()
            : peers.costs();
    if (request.given() != null) {
      RepairModel stated =
          request.recipe().repair() == Repair.MINIMAL ? RepairModel.MINIMAL : RepairModel.RENEWAL;
      return new NewItem(
          wanted.key(),
          LifeModel.certain(request.given(), stated),
          Double.POSITIVE_INFINITY,
          costs);
    }
    if (peers == null) {
      return new NewItem(wanted.key(), null, 0, costs);
    }
    Member fresh =
        new Member(
            new History(Timeline.EMPTY, List.of()),
            new ItemTraits(wanted.factors(), List.of(), List.of()));
    return new NewItem(
        wanted.key(),
        new MemberLives(peers.fit()).of(fresh).model(),
        FitBasis.oldestSeen(peers.fit().prior(), peers.fit().evidence().totals()),
        costs);
  }
}
