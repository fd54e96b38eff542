package dev.mainstay.jobs.cluster;

import dev.mainstay.core.internal.health.Deviations;
import dev.mainstay.core.internal.health.MonitoredPart;
import dev.mainstay.core.internal.health.Regimes;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.Doubt;
import dev.mainstay.core.wear.FittedWear;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.WearHistory;
import dev.mainstay.core.wear.WearMixture;
import dev.mainstay.core.wear.WearPath;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.PeerGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.slf4j.LoggerFactory;

/** Works one peer group: fits its readings, places every item, and writes the rows. */
final class GroupWear {
  private final List<InspectedItem> items;
  private final List<WearHistory> histories;
  private final List<WearPath> paths;
  private final PeerGroup group;
  private final int steps;
  private final GroupFit fit;

  private final GaugeRisks risks;
  private final Seed seed;

  private GroupWear(GroupReadings readings, ClusterSettings settings) {
    this.items = readings.items();
    this.histories = readings.histories();
    this.paths = readings.paths();
    this.group = items.get(0).item().profile().peerGroup();
    this.steps = WearPath.steps(paths);
    this.fit = readings.fit();
    this.seed = GroupReadings.seed(items, settings);
    this.risks =
        new GaugeRisks(
            StatUtils.percentile(
                paths.stream()
                    .mapToDouble(
                        path -> path.hours()[path.steps()] - path.hours()[path.steps() - 1])
                    .toArray(),
                50),
            seed);
  }

  /**
   * Returns the rows of a group, under the law that suits what is read of it. A fault stays within
   * the group.
   */
  static List<ClusterOutput> findings(List<InspectedItem> items, ClusterSettings settings) {
    try {
      return Gauges.areSeveral(items)
          ? GroupHealth.ofSignals(items, settings).findings()
          : ofGauge(GroupReadings.of(Gauges.ofLoneSignal(items), settings), settings);
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(GroupWear.class)
          .warn("Cannot fit the wear of {}", items.get(0).item().profile().peerGroup(), e);
      return items.stream()
          .<ClusterOutput>map(
              each ->
                  WornItem.unfitted(
                      each.item().profile(),
                      "the fit of its peer group's readings failed: " + e.getMessage()))
          .toList();
    }
  }

  private static List<ClusterOutput> ofGauge(GroupReadings readings, ClusterSettings settings) {
    return GaugeLaws.learntIfBetter(readings, settings)
        .map(
            learnt ->
                learnt.findings(
                    IntStream.range(0, readings.items().size())
                        .mapToObj(
                            i ->
                                new ItemWear(
                                        readings.items().get(i),
                                        readings.histories().get(i),
                                        readings.fit())
                                    .addedTo(learnt.item(i)))
                        .toList()))
        .orElseGet(() -> new GroupWear(readings, settings).findings());
  }

  private List<ClusterOutput> findings() {
    List<ClusterOutput> findings = new ArrayList<>();
    List<WornItem.Track> tracks = new ArrayList<>();
    List<String> cautions = cautions();
    Map<Integer, Double> distances = distances();
    for (int i = 0; i < items.size(); i++) {
      WornItem item = worn(items.get(i), histories.get(i), cautions);
      item = distances.containsKey(i) ? item.atDistance(distances.get(i)) : item;
      findings.add(item.with(risks.of(items.get(i), item.estimate())));
      tracks.addAll(item.tracks());
    }
    if (fit instanceof GroupFit.Fitted fitted) {
      for (int quality = 0; quality < fitted.wear().model().mixture().size(); quality++) {
        findings.add(cluster(fitted, quality, tracks, cautions));
      }
    }
    return findings;
  }

  /**
   * Returns how far from normal the parts are that have no failure level to be measured against.
   */
  private Map<Integer, Double> distances() {
    Map<Integer, List<MonitoredPart>> parts = new TreeMap<>();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).item().parameters().wear().failureLevel() == null) {
        parts.put(i, Gauges.partsByGauge(items.get(i), histories.get(i)));
      }
    }
    List<MonitoredPart> all = parts.values().stream().flatMap(List::stream).toList();
    Regimes normal = Regimes.of(all, List.of(), seed);
    double step = MonitoredPart.usualStep(all);
    Map<Integer, Double> distances = new TreeMap<>();
    parts.forEach(
        (item, own) ->
            Optional.ofNullable(Deviations.of(own.get(own.size() - 1), normal, step).distance())
                .ifPresent(distance -> distances.put(item, distance)));
    return distances;
  }

  private List<String> cautions() {
    if (!(fit instanceof GroupFit.Fitted fitted)) {
      return List.of();
    }
    int sudden = 0;
    DoubleStream.Builder shares = DoubleStream.builder();
    for (int i = 0; i < items.size(); i++) {
      WearHistory history = histories.get(i);
      Double limit = new ItemWear(items.get(i), history, fit).limit();
      if (limit != null) {
        sudden +=
            GroupReadings.logbook(items.get(i))
                .suddenFailures(history.scale(), fitted.wear().model().mixture(), limit);
        history.paths().forEach(path -> shares.add(path.wear()[path.steps()] / limit));
      }
    }
    // A process that the user gave is not extrapolated from these readings.
    double furthest = fitted.isGiven() ? 1 : shares.build().max().orElse(1);
    List<String> cautions =
        new ArrayList<>(fitted.check() == null ? List.of() : WearCautions.ofCheck(fitted.check()));
    Integer asked = GroupReadings.clustersAskedFor(items);
    if (!fitted.isGiven() && asked != null && fitted.wear().model().mixture().size() < asked) {
      cautions.add("there are too few different units for the " + asked + " clusters asked for");
    }
    cautions.addAll(WearCautions.ofGroup(sudden, paths.size(), furthest));
    return cautions;
  }

  private WornItem worn(InspectedItem inspected, WearHistory history, List<String> cautions) {
    ItemWear item = new ItemWear(inspected, history, fit);
    Optional<GammaProcess> given = GroupReadings.givenProcess(inspected);
    if (given.isPresent()) {

      boolean groupsModel = fit instanceof GroupFit.Fitted fitted && fitted.isGiven();
      return item.modelled(
          FittedWear.given(given.get(), history.paths()),
          new WearEstimate.WearBasis(true, paths.size(), steps, false, Doubt.NONE, null),
          groupsModel ? cautions : List.of());
    }
    if (fit instanceof GroupFit.Fitted fitted) {
      boolean shared = WearPath.steps(history.paths()) < steps;
      return item.modelled(
          fitted.wear(),
          new WearEstimate.WearBasis(
              false, paths.size(), steps, shared, fitted.wear().doubt(), fitted.failedCheck()),
          cautions);
    }
    return item.unmodelled(((GroupFit.Missing) fit).reason());
  }

  private Cluster cluster(
      GroupFit.Fitted fitted, int quality, List<WornItem.Track> tracks, List<String> cautions) {
    List<WornItem.Track> members =
        tracks.stream().filter(track -> Objects.equals(track.cluster(), quality + 1)).toList();
    WearMixture mixture = fitted.wear().model().mixture();
    GammaProcess process = mixture.process(quality);
    int readings = members.stream().mapToInt(track -> track.levels().length).sum();
    return new Cluster(
        Cluster.Group.of(group),
        quality + 1,
        members.size(),
        mixture.share(quality),
        new Cluster.Wear(process.shapePerHour(), process.rate(), process.wearPerHour()),
        Cluster.Law.of(mixture.wear(quality)),
        new Cluster.Support(
            readings,
            fitted.wear().model().noise(),
            fitted.wear().bic(),
            fitted.failedCheck(),
            ItemWear.sentence(String.join("; ", cautions))),
        null);
  }
}
