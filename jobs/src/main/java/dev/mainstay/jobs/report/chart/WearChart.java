package dev.mainstay.jobs.report.chart;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.plot.Envelope;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.wear.PartState;
import dev.mainstay.jobs.cluster.Health;
import dev.mainstay.jobs.cluster.WearEstimate;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.cluster.WornItem.Track;
import dev.mainstay.jobs.report.gather.GroupDetail;
import dev.mainstay.jobs.report.gather.ItemDetail;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Chart.Guide;
import dev.mainstay.jobs.report.page.Series;
import dev.mainstay.jobs.report.page.Series.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Wear paths by cluster, with the level at which to replace and the level of failure. */
final class WearChart {
  private static final int GROUP_PATHS = 80;
  private static final int BACKGROUND_PATHS = 18;
  private static final int OWN_PATHS = 4;
  private static final int POINTS = 24;
  private static final int FAN_POINTS = 14;

  private WearChart() {}

  static Optional<Chart> ofItem(ItemDetail item, @Nullable GroupDetail peers) {
    if (item.worn() == null || item.worn().tracks().isEmpty()) {
      return Optional.empty();
    }
    List<Track> own = item.worn().tracks();
    int last = item.awaitsReading() ? own.size() : own.size() - 1;
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(
            "Part in place",
            Style.PART,
            item.awaitsReading() ? Trace.EMPTY : trace(own.get(last))));
    series.add(
        Series.of(
            last > OWN_PATHS ? "The " + OWN_PATHS + " parts before" : "Earlier parts",
            Style.PAST_PART,
            own.subList(Math.max(0, last - OWN_PATHS), last).stream()
                .map(WearChart::trace)
                .toList()));
    Health.Outlook learnt = item.learnt();
    List<Series> fan =
        learnt != null
            ? fan(learnt.ahead())
            : fan(item.worn(), item.awaitsReading() ? 0 : trace(own.get(last)).lastX());
    series.addAll(fan);
    // Paths that run away at any age would cross the fan, so those are left to the group's page.
    GroupDetail behind = learnt == null ? peers : null;
    if (behind != null) {
      series.addAll(
          byCluster(
              tracks(behind.members().stream().filter(peer -> !peer.key().equals(item.key()))),
              BACKGROUND_PATHS));
    }
    List<Guide> guides = new ArrayList<>(failureLevel(item));
    Double threshold = AdviceFigures.threshold(item.row());
    if (threshold != null) {
      guides.add(Guide.atY(threshold, "Replace at " + item.level(threshold), false));
    }
    String caption =
        lines(item)
            + (item.awaitsReading() ? " The part in place has none yet." : "")
            + (fan.isEmpty() ? "" : " The fan shows how it is expected to wear on, 8 times in 10.")
            + (behind == null ? "" : " The thin ones are some of its peers'. " + clusters(item));
    return Optional.of(chart(series, guides, caption, item));
  }

  static Optional<Chart> ofGroup(GroupDetail group) {
    List<Track> tracks = tracks(group.members().stream());
    if (tracks.isEmpty()) {
      return Optional.empty();
    }
    List<Guide> guides = new ArrayList<>(failureLevel(group.typical()));
    guides.addAll(thresholds(group));
    String caption =
        lines(group.typical())
            + " "
            + clusters(group.typical())
            + (tracks.size() > GROUP_PATHS ? " About " + GROUP_PATHS + " parts are drawn." : "");
    return Optional.of(chart(byCluster(tracks, GROUP_PATHS), guides, caption, group.typical()));
  }

  private static String lines(ItemDetail item) {
    return item.isIndexed()
        ? "Each line is one part's health index: 0 when sound, and about 1 at failure."
        : "Each line is one part's readings.";
  }

  private static String clusters(ItemDetail item) {
    return item.learnt() == null ? "Cluster 1 wears slowest." : "Each cluster is a way of failing.";
  }

  /** Takes the paths on which the part fails early, at the median and late. */
  private static List<Series> fan(List<Trace> ahead) {
    return List.of(
        Series.range("80% bounds ahead", new Envelope(ahead.get(0), ahead.get(2))),
        Series.of("Median ahead", Style.RIVAL, ahead.get(1)));
  }

  /** Draws the hours at which the part in place reaches each level, as remaining life has them. */
  private static List<Series> fan(WornItem worn, double fromHours) {
    WearEstimate estimate = worn.estimate();
    if (estimate == null
        || estimate.limit() == null
        || estimate.currentPart() == null
        || estimate.hasReached(estimate.limit())) {
      return List.of();
    }
    PartState state = estimate.currentPart().state();
    double[] wear = Trace.steps(state.wear(), estimate.limit(), FAN_POINTS);
    DoubleFunction<Trace> edge =
        share ->
            new Trace(
                Arrays.stream(wear)
                    .map(each -> fromHours + state.lifeQuantile(share, each))
                    .toArray(),
                Arrays.stream(wear).map(estimate.scale()::levelAt).toArray());
    return fan(List.of(edge.apply(0.1), edge.apply(0.5), edge.apply(0.9)));
  }

  /** Returns one line for each cluster, unless they share a threshold. */
  private static List<Guide> thresholds(GroupDetail group) {
    Map<Integer, Double> byCluster = new TreeMap<>();
    for (ItemDetail item :
        Stream.concat(Stream.of(group.typical()), group.members().stream()).toList()) {
      Double threshold = AdviceFigures.threshold(item.row());
      if (threshold != null
          && AdviceFigures.policy(item.row()) == AdviceFigures.policy(group.typical().row())) {
        byCluster.putIfAbsent(requireNonNullElse(item.row().outlook().cluster(), 1), threshold);
      }
    }
    boolean shared = Set.copyOf(byCluster.values()).size() == 1;
    return byCluster.entrySet().stream()
        .map(
            each ->
                Guide.atY(
                    each.getValue(),
                    (shared ? "Replace" : "Replace cluster " + each.getKey())
                        + " at "
                        + group.typical().level(each.getValue()),
                    false))
        .distinct()
        .toList();
  }

  private static List<Guide> failureLevel(ItemDetail item) {
    Health.Outlook learnt = item.learnt();
    Double level =
        learnt == null
            ? item.fitted().parameters().wear().failureLevel()
            : learnt.present().failureLevel();
    return level == null
        ? List.of()
        : List.of(
            Guide.atY(
                level,
                (learnt == null ? "Fails at " : "Fails at about ") + item.level(level),
                true));
  }

  private static List<Track> tracks(Stream<ItemDetail> items) {
    return items
        .flatMap(item -> item.worn() == null ? Stream.empty() : item.worn().tracks().stream())
        .filter(track -> track.levels().length > 1)
        .toList();
  }

  /** Keeps the clusters in proportion, and a path of even the smallest. */
  private static List<Series> byCluster(List<Track> tracks, int most) {
    Map<Integer, List<Track>> clusters =
        tracks.stream()
            .collect(
                Collectors.groupingBy(
                    track -> requireNonNullElse(track.cluster(), 0),
                    TreeMap::new,
                    Collectors.toList()));
    List<Series> series = new ArrayList<>();
    clusters.forEach(
        (cluster, members) -> {
          long share = (long) Math.ceil((double) most * members.size() / tracks.size());
          List<Trace> paths = members.stream().limit(share).map(WearChart::trace).toList();
          series.add(
              Series.of(
                  cluster == 0 ? "No cluster" : "Cluster " + cluster,
                  Style.ofCluster(Math.max(1, cluster)),
                  paths));
        });
    return series;
  }

  private static Trace trace(Track track) {
    return new Trace(track.hours(), track.levels()).thinned(POINTS);
  }

  private static Chart chart(
      List<Series> series, List<Guide> guides, String caption, ItemDetail item) {
    double oldest =
        series.stream()
            .flatMapToDouble(each -> Arrays.stream(each.x()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double[] levels =
        DoubleStream.concat(
                series.stream().flatMapToDouble(each -> Arrays.stream(each.y())),
                guides.stream().mapToDouble(Guide::at))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double margin = 0.1 * (levels[levels.length - 1] - levels[0]);
    double from = levels[0] >= 0 ? Math.max(0, levels[0] - margin) : levels[0] - margin;
    return new Chart(
        item.isIndexed() ? "Health index" : "Wear paths",
        caption,
        Axis.fromZero("Age of the part (operating hours)", 1.03 * oldest),
        Axis.of(
            item.isIndexed() ? "Health index" : "Reading (in your units)",
            Axis.Scale.LINEAR,
            from,
            levels[levels.length - 1] + margin),
        series,
        guides);
  }
}
