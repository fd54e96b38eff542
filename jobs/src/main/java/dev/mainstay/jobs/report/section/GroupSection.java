package dev.mainstay.jobs.report.section;

import dev.mainstay.core.wear.WearLaw;
import dev.mainstay.core.wear.WearMixture;
import dev.mainstay.jobs.cluster.Health;
import dev.mainstay.jobs.cluster.WearEstimate;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.wear.Stock;
import dev.mainstay.jobs.report.chart.Charts;
import dev.mainstay.jobs.report.gather.GroupDetail;
import dev.mainstay.jobs.report.gather.ItemDetail;
import dev.mainstay.jobs.report.gather.Measure;
import dev.mainstay.jobs.report.gather.Totals;
import dev.mainstay.jobs.report.gather.Urgency;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Grid.Row;
import dev.mainstay.jobs.report.page.KeyFigure;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.ListLine;
import dev.mainstay.jobs.report.page.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One peer group: its totals, its pooled evidence, and the advice for a typical member. */
public final class GroupSection {
  private static final int MOST_SUPPLIERS = 30;
  private static final int MOST_MEMBERS = 50;

  private GroupSection() {}

  public static Section of(GroupDetail group, Charts charts) {
    Totals totals = group.totals();
    Recommendation typical = group.typical().row();
    String name = Labels.item(group.typical().key());
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Lead(typical.verdict().reason()));
    blocks.add(
        new Block.Note(
            Labels.joined(
                " ",
                "The reason, the interval and the model here are those of "
                    + name
                    + ", a typical member. Each item has its own.",
                group.isSample()
                    ? "The charts draw on a random "
                        + PlainWords.whole(group.members().size())
                        + " of the items; the totals cover all."
                    : "")));
    blocks.add(new Block.Tiles(tiles(totals, group.typical(), Links.group(group.group()))));
    Warnings.thinData(typical).ifPresent(blocks::add);
    Warnings.failedCheck(typical).ifPresent(blocks::add);
    blocks.addAll(charts.ofGroup(group));
    clusters(group.typical().worn()).ifPresent(blocks::add);
    Optional.ofNullable(group.typical().learnt())
        .map(learnt -> ways(learnt, typical))
        .ifPresent(blocks::add);
    blocks.addAll(SupportingFigures.of(group.typical()));
    if (!group.stocks().isEmpty()) {
      blocks.add(stocks(group.stocks()));
    }
    blocks.add(Breakdowns.advice(totals));
    blocks.add(Breakdowns.footing(totals));
    blocks.add(members(group));
    blocks.add(
        new Block.Link(
            "Its members in the work list", Links.list("group", Links.group(group.group()))));
    blocks.add(new Block.Link("Typical member " + name, Links.item(group.typical().key())));
    return new Section(
        Links.group(group.group()),
        Labels.group(group.group()),
        "Peer group of " + PlainWords.count(totals.inService(), "item") + " in service",
        blocks);
  }

  private static Grid members(GroupDetail group) {
    List<Row> rows =
        group.members().stream()
            .map(ItemDetail::line)
            .sorted(Urgency::compare)
            .limit(MOST_MEMBERS)
            .map(Listings::job)
            .toList();
    long all = group.totals().count(Measure.ITEMS);
    return new Grid(
        "Members",
        rows.size() == all
            ? ""
            : PlainWords.whole(rows.size()) + " of " + PlainWords.whole(all) + ".",
        true,
        Listings.JOB,
        rows);
  }

  private static List<KeyFigure> tiles(Totals totals, ItemDetail typical, String link) {
    boolean priced = totals.count(Measure.COMPARED) > 0;
    return List.of(
        ItemSection.plan(typical),
        new KeyFigure("Overdue", PlainWords.whole(totals.count(Measure.OVERDUE)), "")
            .linkedTo(Links.list("group", link, "period", "overdue")),
        new KeyFigure(
            "Expected saving a year",
            priced ? Labels.money(totals.sum(Measure.SAVING)) : "Unknown",
            priced
                ? "For "
                    + PlainWords.count(totals.count(Measure.COMPARED), "item")
                    + " together."
                    + (" " + ForecastChecks.savingApart(totals)).stripTrailing()
                : ""),
        new KeyFigure("Intervals to change", PlainWords.whole(totals.count(Measure.CHANGED)), "")
            .linkedTo(Links.list("group", link, "flag", ListLine.CHANGED)));
  }

  private static Optional<Grid> clusters(@Nullable WornItem worn) {
    WearEstimate estimate = worn == null ? null : worn.estimate();
    if (estimate == null || estimate.basis().given()) {
      return Optional.empty();
    }
    WearMixture mixture = estimate.qualities();
    List<Row> rows =
        IntStream.range(0, mixture.size())
            .mapToObj(
                i ->
                    Row.of(
                            "Cluster " + (i + 1),
                            PlainWords.number(1000 * mixture.process(i).wearPerHour()),
                            PlainWords.percent(mixture.share(i)))
                        .withBar(mixture.share(i)))
            .toList();
    return Optional.of(
        new Grid(
            "Wear clusters",
            mixture.wear(0).law() == WearLaw.LINEAR
                ? ""
                : "Wear is curved here, so each rate is an average over the ages that were read.",
            false,
            List.of(
                Grid.text("Cluster"),
                Grid.number("Wear in 1,000 h"),
                Grid.number("Share of new parts")),
            rows));
  }

  private static Grid ways(Health.Outlook learnt, Recommendation typical) {
    List<Row> rows = new ArrayList<>();
    for (Health.Way way : learnt.ways()) {
      rows.add(
          Row.of(
                  "Cluster " + (rows.size() + 1),
                  Labels.span(way.medianLifeH(), typical),
                  Labels.span(way.onsetBeforeH(), typical),
                  PlainWords.percent(way.share()),
                  way.signals().isEmpty()
                      ? "None gives any warning"
                      : Labels.name(String.join(", ", way.signals())))
              .withBar(way.share()));
    }
    return new Grid(
        "Ways of failing",
        "The signal_weights table has every signal's weight.",
        true,
        List.of(
            Grid.text("Cluster"),
            Grid.number("Median life"),
            Grid.number("Starts to rise, before failing"),
            Grid.number("Share of parts"),
            Grid.prose("Signals that count most")),
        rows);
  }

  private static Grid stocks(List<Stock> stocks) {
    return new Grid(
        "Spares",
        Labels.firstOf(MOST_SUPPLIERS, stocks.size(), "stocks"),
        true,
        List.of(Grid.text("Supplier"), Grid.number("Stock level"), Grid.prose("Reason")),
        stocks.stream()
            .limit(MOST_SUPPLIERS)
            .map(
                stock ->
                    Row.of(
                        Labels.name(stock.supplier()),
                        stock.plan() == null
                            ? Labels.NONE
                            : PlainWords.whole(stock.plan().stockLevel()),
                        stock.reason()))
            .toList());
  }
}
