package dev.mainstay.jobs.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.health.CheckedLog;
import dev.mainstay.core.internal.health.Deviations;
import dev.mainstay.core.internal.health.FailureWay;
import dev.mainstay.core.internal.health.HealthIndex;
import dev.mainstay.core.internal.health.HealthModel;
import dev.mainstay.core.internal.health.MonitoredGroup;
import dev.mainstay.core.internal.health.MonitoredPart;
import dev.mainstay.core.internal.health.RemainingLife;
import dev.mainstay.core.internal.health.RiskRule;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.wear.WearLaw;
import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works one peer group whose law is learnt from its failures: places every item, and writes the
 * rows.
 */
final class GroupHealth {
  // With fewer, the spread of lives is not known to within a quarter.
  private static final int ENOUGH_FAILURES = 10;
  // In standard deviations: the control chart's limit.
  private static final double CLEARLY_MOVED = 3;
  private static final int MOST_SIGNALS_NAMED = 5;
  private static final double LEAST_SHARE_NAMED = 0.05;
  private static final int POINTS_DRAWN = 60;
  private static final double STALE_STEPS = 10;

  private final List<InspectedItem> items;
  private final List<List<MonitoredPart>> parts;
  private final MonitoredGroup group;
  private final boolean indexed;
  private final List<String> cautions;
  private final List<List<String>> remarks;
  private final List<String> duty;
  private final Map<RiskRule.Timing, List<RiskRule>> rules = new HashMap<>();

  /**
   * Takes each item's parts, of which the last is in place.
   *
   * @param remarks for each item, on how its readings were sorted into parts
   */
  GroupHealth(
      List<InspectedItem> items,
      List<List<MonitoredPart>> parts,
      MonitoredGroup group,
      List<String> duty,
      List<List<String>> remarks) {
    this.items = items;
    this.parts = parts;
    this.group = group;
    this.indexed = Gauges.areSeveral(items);
    this.cautions = HealthCautions.ofGroup(items, group, duty);
    this.remarks = remarks;
    this.duty = duty;
  }

  static GroupHealth ofSignals(List<InspectedItem> items, ClusterSettings settings) {
    List<String> duty = settings.dutyAmong(items);
    List<CheckedLog> logs =
        CheckedLog.of(
            items.stream().map(Gauges::asSignals).toList(),
            duty,
            GroupReadings.seed(items, settings));
    List<List<MonitoredPart>> parts =
        IntStream.range(0, items.size())
            .mapToObj(i -> logs.get(i).log().parts(items.get(i).item().lifetimes()))
            .toList();
    return new GroupHealth(
        items,
        parts,
        fit(parts.stream().flatMap(List::stream), duty, items, settings),
        duty,
        logs.stream().map(HealthCautions::ofOrders).toList());
  }

  static MonitoredGroup fit(
      Stream<MonitoredPart> parts,
      List<String> duty,
      List<InspectedItem> items,
      ClusterSettings settings) {
    return MonitoredGroup.of(
        parts.filter(part -> !part.signals().isEmpty()).toList(),
        duty,
        requireNonNullElse(GroupReadings.clustersAskedFor(items), settings.maxClusters()),
        GroupReadings.seed(items, settings));
  }

  MonitoredGroup fitted() {
    return group;
  }

  List<MonitoredPart> parts(int item) {
    return parts.get(item);
  }

  double usage(int item) {
    return items.get(item).item().profile().usage();
  }

  List<ClusterOutput> findings() {
    return findings(IntStream.range(0, items.size()).mapToObj(this::item).toList());
  }

  /** Returns those items, and the group's own rows. */
  List<ClusterOutput> findings(List<WornItem> placed) {
    List<ClusterOutput> findings = new ArrayList<>(placed);
    MonitoredGroup.Learnt learnt = group.learnt();
    Cluster.Group name = Cluster.Group.of(items.get(0).item().profile().peerGroup());
    for (int i = 0; learnt != null && i < learnt.model().ways().size(); i++) {
      int number = i + 1;
      FailureWay way = learnt.model().ways().get(i);
      List<WornItem.Track> members =
          placed.stream()
              .flatMap(item -> item.tracks().stream())
              .filter(track -> Objects.equals(track.cluster(), number))
              .toList();
      findings.add(
          new Cluster(
              name,
              number,
              members.size(),
              way.share(),
              null,
              new Cluster.Law(WearLaw.RUNAWAY, 1, 0, null, 0),
              new Cluster.Support(
                  members.stream().mapToInt(track -> requireNonNullElse(track.readings(), 0)).sum(),
                  Math.abs(level(way, way.noiseSd()) - level(way, 0)),
                  null,
                  learnt.check().failed(),
                  ItemWear.sentence(String.join("; ", cautions))),
              new Cluster.Failures(
                  way.failures(), way.medianLife(), way.warning(), group.regimes().count())));
      HealthIndex index = way.index();
      for (int signal = 0; indexed && signal < index.weights().length; signal++) {
        findings.add(
            new SignalWeight(
                name,
                number,
                group.regimes().names().get(signal),
                index.drift()[signal] * scale(way),
                index.weights()[signal] / scale(way),
                index.share(signal)));
      }
    }
    return findings;
  }

  WornItem item(int position) {
    Item item = items.get(position).item();
    List<MonitoredPart> own = parts.get(position);
    List<Deviations> deviations = own.stream().map(group::deviations).toList();
    Deviations now = deviations.get(own.size() - 1);
    double[] recent = Arrays.stream(now.recent()).map(Math::abs).toArray();

    List<String> notes = new ArrayList<>(cautions);
    own.stream()
        .flatMap(part -> HealthCautions.ofPart(part, duty).stream())
        .limit(1)
        .forEach(notes::add);
    MonitoredGroup.Learnt learnt = group.learnt();
    Health.Outlook outlook = null;
    RiskTerms risk = null;
    List<WornItem.Track> tracks = List.of();
    if (learnt == null) {
      notes.add(
          0,
          "its peer group has "
              + group.failures()
              + " of the "
              + HealthModel.FEWEST_FAILURES
              + " failures with readings up to them that a health index needs, so add the work orders of past failures");
    } else {
      HealthModel model = learnt.model();
      HealthModel.Prognosis prognosis = model.prognosis(now);
      Trace index = model.ways().get(prognosis.way()).index().of(now);
      // A signal that gives no warning may be read on while the one that does is dead.
      double unread =
          now.endAge()
              - (!model.ways().get(prognosis.way()).warns()
                  ? own.get(own.size() - 1).lastAge()
                  : index.size() == 0 ? 0 : index.lastX());
      if (unread > Math.max(STALE_STEPS * group.step(), prognosis.life().quantile(0.5) / 2)) {
        notes.add(
            "it has run for "
                + PlainWords.span(unread, item.profile().clock())
                + " with no usable reading, so its age counts for more than its signals");
      }
      outlook = outlook(model, now, prognosis, unread);
      risk =
          new RiskTerms(
              RiskTerms.timing(item.parameters(), group.step()),
              rules.computeIfAbsent(
                  RiskTerms.timing(item.parameters(), group.step()),
                  timing -> RiskRule.of(learnt.replays(), timing)),
              model.newPart(),
              prognosis.life(),
              now.endAge(),
              prognosis.way() + 1,
              new RiskTerms.Support(
                  group.failures(),
                  group.failures() < ENOUGH_FAILURES,
                  learnt.check().failed(),
                  List.copyOf(notes)));
      tracks =
          IntStream.range(0, own.size())
              .filter(i -> deviations.get(i).moments() > 0)
              .mapToObj(i -> track(model, deviations.get(i), own.get(i).readings()))
              .toList();
    }
    notes.addAll(remarks.get(position));
    Health health =
        new Health(
            own.stream().mapToInt(MonitoredPart::readings).sum(),
            (int) own.stream().filter(part -> part.readings() > 0).count(),
            now.distance(),
            indexed ? largest(recent, CLEARLY_MOVED) : List.of(),
            outlook,
            indexed);
    WearStatus status =
        item.profile().retired()
            ? WearStatus.RETIRED
            : learnt == null ? WearStatus.NEEDS_FAILURES : WearStatus.OK;
    return new WornItem(
        item.profile(),
        status,
        new WearScale(0, true),
        notes.isEmpty() ? null : String.join("; ", notes),
        null,
        false,
        tracks,
        List.of(),
        health,
        risk);
  }

  private Health.Outlook outlook(
      HealthModel model, Deviations part, HealthModel.Prognosis prognosis, double unread) {
    FailureWay way = model.ways().get(prognosis.way());
    RemainingLife life = prognosis.life();
    return new Health.Outlook(
        new Condition.Present(
            prognosis.way() + 1,
            prognosis.chances()[prognosis.way()],
            level(way, prognosis.level()),
            unread,
            level(way, way.startLevel()),
            level(way, way.failureLevel())),
        Math.abs(level(way, way.failureLevelSd()) - level(way, 0)),
        new Condition.Remaining(life.quantile(0.1), life.quantile(0.5), life.quantile(0.9)),
        model.ahead(part, prognosis, 0.1, 0.5, 0.9).stream()
            .map(index -> levels(way, index))
            .toList(),
        model.ways().stream()
            .map(
                each ->
                    new Health.Way(
                        each.share(),
                        each.medianLife(),
                        each.warning(),
                        largest(
                            IntStream.range(0, each.index().weights().length)
                                .mapToDouble(each.index()::share)
                                .toArray(),
                            LEAST_SHARE_NAMED)))
            .toList());
  }

  private WornItem.Track track(HealthModel model, Deviations part, int readings) {
    int number = model.way(part);
    FailureWay way = model.ways().get(number);
    Trace drawn = levels(way, way.index().of(part).thinned(POINTS_DRAWN));
    return new WornItem.Track(number + 1, drawn.x(), drawn.y(), readings);
  }

  /** Returns the names of the signals whose figure reaches a least, the largest first. */
  private List<String> largest(double[] figures, double least) {
    return IntStream.range(0, figures.length)
        .filter(signal -> figures[signal] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(signal -> -figures[signal]))
        .limit(MOST_SIGNALS_NAMED)
        .map(group.regimes().names()::get)
        .toList();
  }

  private Trace levels(FailureWay way, Trace index) {
    return new Trace(index.x(), Arrays.stream(index.y()).map(each -> level(way, each)).toArray());
  }

  /**
   * Returns an index on the scale that users see, or for one gauge as the reading that it stands
   * for.
   */
  private double level(FailureWay way, double index) {
    return indexed
        ? index / scale(way)
        : group.regimes().reading(0, index * way.index().drift()[0]);
  }

  // An index is made to be 1 over the last readings. Users see one that is 1 at the failure itself.
  private static double scale(FailureWay way) {
    return Math.max(1, way.failureLevel());
  }
}
