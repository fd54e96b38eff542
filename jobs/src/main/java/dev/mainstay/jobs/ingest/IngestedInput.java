package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.Spelling;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.asset.Assembled;
import dev.mainstay.jobs.ingest.asset.AssetHistory;
import dev.mainstay.jobs.ingest.asset.HistoryRules;
import dev.mainstay.jobs.ingest.asset.RecordHabits;
import dev.mainstay.jobs.ingest.asset.RecordPeriod;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.fleet.AssembledFleet;
import dev.mainstay.jobs.ingest.fleet.FleetCounts;
import dev.mainstay.jobs.ingest.fleet.ItemBuilder;
import dev.mainstay.jobs.ingest.mapping.FactorBindings;
import dev.mainstay.jobs.ingest.mapping.Input;
import dev.mainstay.jobs.ingest.mapping.InputFile;
import dev.mainstay.jobs.ingest.mapping.InputRow;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.mapping.Slice;
import dev.mainstay.jobs.ingest.row.FileIndex;
import dev.mainstay.jobs.ingest.row.InputCounts;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.ReadCounts;
import dev.mainstay.jobs.ingest.row.RowIssue;
import dev.mainstay.jobs.ingest.row.Scan;
import dev.mainstay.jobs.ingest.shuffle.AssetShuffle;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.ingest.text.PlantText;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.table.spark.LazyBroadcast;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The input, read and put together asset by asset. A run writes it; {@code check} describes it. */
public final class IngestedInput implements AutoCloseable {
  private final Input input;
  private final Scan scan;
  private final InputCounts inputCounts;
  private final long plainAsOf;
  private final HistoryRules rules;
  private final Records<Assembled> results;
  private final Records<OrderLine> orderLines;
  private final FleetCounts fleetCounts;
  private final ItemBuilder fleet;
  private final List<RowIssue> unusedParameters;

  /** How many rows have one kind of issue, and the first of them. */
  public record IssueSummary(long rows, Reject first) {}

  public IngestedInput(
      Settings settings, Input input, @Nullable LocalDate asOf, SparkSession spark) {
    this(settings, input, asOf, null, spark);
  }

  /**
   * Takes the date from before which descriptions teach the parts' names, if that is earlier than
   * the as-of date.
   */
  IngestedInput(
      Settings settings,
      Input input,
      @Nullable LocalDate asOf,
      @Nullable LocalDate partsAsOf,
      SparkSession spark) {
    HistoryRules.Choices choices = HistoryRules.Choices.of(settings);
    KeyedRow defaults = defaults(settings);
    FactorBindings.requireFound(choices.factors(), input);
    // It is tomorrow already at some plants.
    long tomorrow = PlantTime.of(LocalDate.now(ZoneOffset.ofHours(14)).plusDays(1));
    boolean readsText = settings.flag(PlantText.SETTING);
    this.input = input;
    this.scan =
        new Scan(
            input,
            asOf == null ? tomorrow : Math.max(tomorrow, PlantTime.of(asOf)),
            readsText,
            spark);
    JavaRDD<AssetShuffle.Group> groups =
        AssetShuffle.byKey(scan.parsedRows(spark), Slice.bytes(input.slices()));
    // The assets cannot be put together before the input's first and last dates are known. So one
    // task that reads nothing runs the first half of the shuffle, whose files are then used again.
    groups
        .mapPartitions(unread -> Collections.<Integer>emptyIterator())
        .collectPartitions(new int[] {0});
    this.inputCounts = new InputCounts(input, scan.tallies());

    inputCounts.requireRows();
    ReadCounts orders = inputCounts.total(InputTable.WORK_ORDERS);
    this.plainAsOf = asOf == null ? inputCounts.defaultAsOf() : PlantTime.of(asOf);
    HistoryRules plain =
        new HistoryRules(
            plainAsOf,
            asOf != null,
            orders.isDated() ? orders.first() : null,
            choices,
            FileIndex.of(input),
            RecordHabits.of(RecordPeriod.ALWAYS),
            readsText
                ? PlantText.learn(
                    settings,
                    Records.of(
                        spark,
                        ParsedRow.class,
                        groups.flatMap(group -> group.parsedRows().iterator())),
                    partsAsOf == null ? plainAsOf : PlantTime.of(partsAsOf))
                : null);
    AssembledFleet assembled = AssembledFleet.of(groups, plain, inputCounts, spark);
    this.rules = assembled.rules();
    this.results = assembled.results();
    this.orderLines = assembled.orders();
    this.fleetCounts = assembled.counts();
    this.fleet = ItemBuilder.of(fleetCounts, defaults, choices.clocks());
    this.unusedParameters =
        fleetCounts.sharedParameters.stream().flatMap(entry -> unused(entry).stream()).toList();
    unusedParameters.forEach(issue -> fleetCounts.note(new Assembled.Issue(issue)));
  }

  public LocalDate asOf() {
    return PlantTime.date(rules.asOf());
  }

  /** Returns what reading counted in each of the input's files. */
  public List<ReadCounts> tallies() {
    return inputCounts.tallies();
  }

  /** Returns what became of the rows of some files that were not used as they stood. */
  public List<IssueSummary> issueSummaries(List<Integer> files) {
    return fleetCounts.issuesIn(files).stream()
        .map(kind -> new IssueSummary(kind.count(), rules.fileIndex().reject(kind.first())))
        .toList();
  }

  /** Returns, for each of the input's files, how many rows were used and how many not. */
  public List<IngestSummary.Source> counts() {
    return IntStream.range(0, tallies().size()).mapToObj(this::count).toList();
  }

  public Map<String, Long> failuresByComponent() {
    return Collections.unmodifiableMap(fleetCounts.failuresByComponent);
  }

  public Records<Item> items() {
    return members().map(Item.class, ItemBuilder.Member::item);
  }

  public Records<OrderLine> orderLines() {
    return orderLines;
  }

  /**
   * Returns whether the orders have descriptions that are not read, and nothing else names a
   * component.
   */
  public boolean couldReadText() {
    return rules.text() == null
        && fleetCounts.failuresByComponent.keySet().equals(Set.of(ItemKey.WHOLE))
        && hasDescriptions();
  }

  private boolean hasDescriptions() {
    return input.files().stream()
        .anyMatch(
            file -> file.table() == InputTable.WORK_ORDERS && file.layout().fills("description"));
  }

  Records<InspectedItem> inspectedItems() {
    boolean wears =
        input.has(InputTable.INSPECTIONS)
            || input.has(InputTable.PARAMETERS)
            || fleet.defaultsSpeakOfWear();
    return wears
        ? members().flatMap(InspectedItem.class, ItemBuilder.Member::inspected)
        : Records.of(results.spark(), InspectedItem.class, List.of());
  }

  /** Returns whether anything says what work costs. */
  public boolean knowsCosts() {
    return !Double.isNaN(fleet.defaults().number("cost_corrective"))
        || input.files().stream()
            .anyMatch(
                file -> file.layout().fills("cost") || file.layout().fills("cost_corrective"));
  }

  public IngestSummary summary(long items) {
    // A slice that had to be read again may have failed since.
    scan.requireReadWhole();
    List<String> notes = new ArrayList<>(HabitNotes.of(rules, plainAsOf));
    if (rules.text() != null && !hasDescriptions()) {
      notes.add(
          "text.read is on, but no column of the work orders is their description. Name it in columns.description.");
    }
    notes.addAll(ParameterWarnings.in(fleet.defaults(), fleetCounts));
    notes.addAll(Assumptions.of(input, tallies(), fleetCounts));
    return new IngestSummary(
        asOf().toString(),
        counts(),
        items,
        notes,
        List.of(),
        NewestOrder.of(inputCounts.total(InputTable.WORK_ORDERS), rules));
  }

  @Override
  public void close() {
    results.release();
  }

  Records<ItemBuilder.Member> members() {
    LazyBroadcast<ItemBuilder> shared = new LazyBroadcast<>(results.spark(), fleet);
    return Records.of(
        results.spark(),
        ItemBuilder.Member.class,
        results
            .as(AssetHistory.class)
            .rdd()
            .mapPartitions(assets -> shared.fetch().members(assets)));
  }

  Records<Reject> rejects() {
    Records<RowIssue> issues = Records.of(results.spark(), RowIssue.class, unusedParameters);
    if (fleetCounts.issues.values().stream().mapToLong(FleetCounts.IssueCount::count).sum()
        > unusedParameters.size()) {
      Records<RowIssue> found =
          results.as(Assembled.Issue.class).map(RowIssue.class, Assembled.Issue::issue);
      issues = unusedParameters.isEmpty() ? found : found.union(issues);
    }
    return issues.map(Reject.class, rules.fileIndex()::reject);
  }

  /** Returns the rows of a keyed table as records whose leaves are their columns and origin. */
  <T> Records<T> entries(InputTable table, Class<T> type) {
    if (!input.has(table)) {
      return Records.of(results.spark(), type, List.of());
    }
    FileIndex fileIndex = rules.fileIndex();
    return results
        .as(Assembled.SharedRow.class)
        .map(KeyedRow.class, Assembled.SharedRow::row)
        .filter(entry -> entry.table() == table)
        .map(type, entry -> entry.as(type, fileIndex));
  }

  private IngestSummary.Source count(int position) {
    InputFile file = input.files().get(position);
    long read = tallies().get(position).rows();
    long leftOut = fleetCounts.count(position, Reject.Severity.INFO);
    long rejected = fleetCounts.count(position, Reject.Severity.ERROR);
    return new IngestSummary.Source(
        file.table().label(), file.name(), read, read - leftOut - rejected, leftOut, rejected);
  }

  private static KeyedRow defaults(Settings settings) {
    KeyedRow defaults = KeyedRow.of(InputRow.ofDefaults(settings), 0);
    if (!defaults.contradiction().isEmpty()) {
      throw UserError.invalid("In the defaults setting, " + defaults.contradiction());
    }
    return defaults;
  }

  private Optional<RowIssue> unused(KeyedRow parameters) {
    String assetClass = parameters.text("asset_class");
    if (assetClass == null
        || fleetCounts.orderedComponents.containsKey(assetClass)
        || fleetCounts.successorClasses.contains(assetClass)
        || assetClass.equals(fleet.defaults().text("successor_class"))) {
      return Optional.empty();
    }
    String nearest = Spelling.nearest(assetClass, fleetCounts.orderedComponents.keySet());
    String detail =
        "No asset has the class "
            + Words.quote(assetClass)
            + "."
            + (nearest.isEmpty() ? "" : " The nearest is " + Words.quote(nearest) + ".");
    return Optional.of(RowIssue.leftOut(parameters.rowId(), "unknown_class", detail));
  }
}
