package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.gather.FleetSummary;
import dev.mainstay.jobs.report.gather.GroupDetail;
import dev.mainstay.jobs.report.gather.Measure;
import dev.mainstay.jobs.report.gather.SystemDetail;
import dev.mainstay.jobs.report.gather.Totals;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Grid.Row;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.ListLine;
import dev.mainstay.jobs.report.page.PlanWords;
import dev.mainstay.jobs.report.page.Section;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The front page's tables of items, peer groups and systems. Each says what it leaves out. */
public final class Listings {
  static final List<Grid.Column> JOB =
      List.of(
          Grid.text("Item"),
          Grid.text("Site"),
          Grid.text("Work"),
          Grid.number("Planned"),
          Grid.number("Every"));

  private Listings() {}

  /** Returns an item's next job under the headings {@link #JOB}. */
  static Row job(PlanLine line) {
    return Row.of(
            Labels.item(line.key()),
            Labels.name(line.advice().subject().site()),
            PlanWords.work(line),
            PlanWords.date(line),
            PlanWords.every(line))
        .linkedTo(Links.item(line.key()));
  }

  /**
   * Returns the work list.
   *
   * @param soonest the jobs that are due soon, as far as there is room for them
   */
  public static Section work(
      List<PlanLine> listed,
      List<PlanLine> soonest,
      int detailed,
      FleetSummary summary,
      LocalDate asOf,
      int soonDays) {
    Map<ItemKey, PlanLine> lines = new LinkedHashMap<>();
    Stream.concat(listed.stream(), soonest.stream())
        .forEach(line -> lines.putIfAbsent(line.key(), line));
    long all = summary.totals().count(Measure.ITEMS);
    int days =
        soonest.size() == summary.dueSoon()
            ? soonDays
            : soonest.isEmpty()
                ? -1
                : (int)
                        ChronoUnit.DAYS.between(
                            asOf, requireNonNull(soonest.get(soonest.size() - 1).date()))
                    - 1;
    String coverage =
        Labels.joined(
            " ",
            lines.size() == all
                ? ""
                : "This list has the "
                    + PlainWords.whole(lines.size())
                    + " of "
                    + PlainWords.count(all, "item")
                    + " that matter most"
                    + (days < 0
                        ? "."
                        : ", with every job up to " + Labels.date(asOf.plusDays(days)) + ".")
                    + " The tasks table has every job.",
            detailed == all
                ? ""
                : "The foremost "
                    + PlainWords.whole(detailed)
                    + " have charts. The totals above cover every item.");
    List<Block> blocks = new ArrayList<>();
    if (!coverage.isEmpty()) {
      blocks.add(new Block.Notes("", List.of(coverage)));
    }
    blocks.add(
        new Block.Listing(
            lines.values().stream().map(line -> ListLine.of(line, asOf)).toList(),
            Labels.date(asOf),
            soonDays,
            lines.size() == all ? null : days));
    return new Section(
        Links.LIST,
        "Work list",
        "Each item's next job. Open an item to see the reason and the evidence.",
        blocks);
  }

  public static Optional<Section> groups(List<GroupDetail> groups, boolean more) {
    if (groups.isEmpty()) {
      return Optional.empty();
    }
    List<Row> rows =
        groups.stream()
            .sorted(Comparator.comparingDouble(group -> -group.totals().sum(Measure.SAVING)))
            .map(Listings::row)
            .toList();
    Grid grid =
        new Grid(
            "",
            more
                ? "These are the "
                    + groups.size()
                    + " groups whose items have the most money at stake; the fleet has more."
                : "",
            true,
            List.of(
                Grid.text("Group"),
                Grid.text("Commonest advice"),
                Grid.number("Items"),
                Grid.number("Overdue"),
                Grid.number("Typical today"),
                Grid.number("Typical planned"),
                Grid.number("Saving a year")),
            rows);
    return Optional.of(
        new Section(
            "groups",
            "Peer groups",
            "One component across an asset class. Its items learn from each other.",
            List.of(grid)));
  }

  private static Row row(GroupDetail group) {
    Totals totals = group.totals();
    PlanLine typical = group.typical().line();
    return Row.of(
            Labels.group(group.group()),
            Labels.advice(typical.advice()),
            PlainWords.whole(totals.inService()),
            PlainWords.whole(totals.count(Measure.OVERDUE)),
            PlanWords.today(typical),
            PlanWords.every(typical),
            totals.count(Measure.COMPARED) == 0
                ? Labels.NONE
                : Labels.money(totals.sum(Measure.SAVING)))
        .linkedTo(Links.group(group.group()));
  }

  public static Optional<Section> systems(List<SystemDetail> systems, long all) {
    if (all == 0) {
      return Optional.empty();
    }
    Grid grid =
        new Grid(
            "",
            systems.size() == all
                ? ""
                : PlainWords.whole(systems.size())
                    + " of "
                    + PlainWords.count(all, "system")
                    + " are shown, the least reliable first. Any that could not be planned is under Data quality.",
            true,
            List.of(Grid.text("System"), Grid.prose("Plan")),
            systems.stream()
                .map(
                    system ->
                        Row.of(Labels.name(system.id()), SystemSection.summary(system))
                            .linkedTo(Links.system(system.id())))
                .toList());
    return Optional.of(
        new Section("systems", "Systems", "Items that are planned together.", List.of(grid)));
  }
}
