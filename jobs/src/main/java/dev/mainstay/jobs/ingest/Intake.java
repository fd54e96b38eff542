package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.Spelling;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.input.Input;
import dev.mainstay.jobs.input.InputRow;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.input.Slice;
import dev.mainstay.jobs.input.cell.Words;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.table.Records;
import dev.mainstay.jobs.table.Shared;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The input, read and put together asset by asset. A run writes it; {@code check} describes it. */
public final class Intake implements AutoCloseable {
  private final Input input;
  private final Scan scan;
  private final Census census;
  private final Rules rules;
  private final Records<Outcome> outcomes;
  private final Findings findings;
  private final Fleet fleet;
  private final List<Verdict> unusedParameters;

  /** How many rows met one fate, and the first of them. */
  public record Fate(long rows, Reject first) {}

  public Intake(Settings settings, Input input, @Nullable LocalDate asOf, SparkSession spark) {
    Rules.Choices choices = Rules.Choices.of(settings);
    Entry defaults = defaults(settings);
    // It is tomorrow already at some plants.
    long tomorrow = PlantTime.of(LocalDate.now(ZoneOffset.ofHours(14)).plusDays(1));
    this.input = input;
    this.scan =
        new Scan(input, asOf == null ? tomorrow : Math.max(tomorrow, PlantTime.of(asOf)), spark);
    JavaRDD<Shuffle.Group> groups = Shuffle.byKey(scan.facts(spark), Slice.bytes(input.slices()));
    // The assets cannot be put together before the input's first and last dates are known. So one
    // task that reads nothing runs the first half of the shuffle, whose files are then used again.
    groups
        .mapPartitions(unread -> Collections.<Integer>emptyIterator())
        .collectPartitions(new int[] {0});
    this.census = new Census(input, scan.tallies());

    census.requireRows();
    Tally orders = census.total(InputTable.WORK_ORDERS);
    long closed = asOf == null ? census.defaultAsOf() : PlantTime.of(asOf);
    Rules shared =
        new Rules(
            closed,
            asOf != null,
            orders.isDated() ? orders.first() : null,
            choices,
            Catalog.of(input));
    this.rules = shared;
    this.outcomes =
        Records.of(
                spark,
                Outcome.class,
                groups.flatMap(group -> Assembly.of(group.facts(), shared).iterator()))
            .cached();
    this.findings = Findings.of(outcomes);
    this.fleet = Fleet.of(findings, defaults);
    this.unusedParameters =
        findings.sharedParameters.stream().flatMap(entry -> unused(entry).stream()).toList();
    unusedParameters.forEach(findings::note);
  }

  public LocalDate asOf() {
    return PlantTime.date(rules.asOf());
  }

  /** Returns what reading counted in each of the input's files. */
  public List<Tally> tallies() {
    return census.tallies();
  }

  /** Returns what became of the rows of some files that were not used as they stood. */
  public List<Fate> fates(List<Integer> files) {
    return findings.verdictsIn(files).stream()
        .map(kind -> new Fate(kind.count(), rules.catalog().reject(kind.first())))
        .toList();
  }

  /** Returns, for each of the input's files, how many rows were used and how many not. */
  public List<IngestSummary.Source> counts() {
    return IntStream.range(0, tallies().size())
        .mapToObj(i -> findings.count(i, input.files().get(i), tallies().get(i).rows()))
        .toList();
  }

  public Map<String, Long> failuresByComponent() {
    return Collections.unmodifiableMap(findings.failuresByComponent);
  }

  public long countItems() {
    return members().count();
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
    List<String> notes = new ArrayList<>();
    census.events().lull(rules.asOf()).ifPresent(notes::add);
    notes.addAll(Slips.in(fleet.defaults(), findings));
    notes.addAll(Assumptions.of(input, tallies(), findings));
    return new IngestSummary(asOf().toString(), counts(), items, notes);
  }

  @Override
  public void close() {
    outcomes.release();
  }

  Records<Fleet.Member> members() {
    Shared<Fleet> shared = new Shared<>(outcomes.spark(), fleet);
    return Records.of(
        outcomes.spark(),
        Fleet.Member.class,
        outcomes
            .as(AssetHistory.class)
            .rdd()
            .mapPartitions(assets -> shared.fetch().members(assets)));
  }

  Records<Reject> rejects() {
    Records<Verdict> verdicts = Records.of(outcomes.spark(), Verdict.class, unusedParameters);
    if (findings.verdicts.values().stream().mapToLong(Findings.Verdicts::count).sum()
        > unusedParameters.size()) {
      verdicts =
          unusedParameters.isEmpty()
              ? outcomes.as(Verdict.class)
              : outcomes.as(Verdict.class).union(verdicts);
    }
    return verdicts.map(Reject.class, rules.catalog()::reject);
  }

  /**
   * Returns the rows of systems or suppliers as records whose leaves are their columns and origin.
   */
  <T> Records<T> entries(InputTable table, Class<T> type) {
    if (!input.has(table)) {
      return Records.of(outcomes.spark(), type, List.of());
    }
    Catalog catalog = rules.catalog();
    return outcomes
        .as(Entry.class)
        .filter(entry -> entry.table() == table)
        .map(type, entry -> entry.as(type, catalog));
  }

  private static Entry defaults(Settings settings) {
    Entry defaults = Entry.of(InputRow.ofDefaults(settings), 0);
    if (!Entries.contradiction(defaults).isEmpty()) {
      throw UserError.invalid("In the defaults setting, " + Entries.contradiction(defaults));
    }
    return defaults;
  }

  private Optional<Verdict> unused(Entry parameters) {
    String assetClass = parameters.text("asset_class");
    if (assetClass == null || findings.orderedComponents.containsKey(assetClass)) {
      return Optional.empty();
    }
    String nearest = Spelling.nearest(assetClass, findings.orderedComponents.keySet());
    String detail =
        "No asset has the class "
            + Words.quote(assetClass)
            + "."
            + (nearest.isEmpty() ? "" : " The nearest is " + Words.quote(nearest) + ".");
    return Optional.of(Verdict.leftOut(parameters.place(), "unknown_class", detail));
  }
}
