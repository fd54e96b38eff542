package dev.mainstay.jobs.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.fleet.ItemBuilder;
import dev.mainstay.jobs.ingest.fleet.SpellRow;
import dev.mainstay.jobs.ingest.lake.SparkTables;
import dev.mainstay.jobs.ingest.mapping.CellFault;
import dev.mainstay.jobs.ingest.mapping.Input;
import dev.mainstay.jobs.ingest.mapping.InputRow;
import dev.mainstay.jobs.ingest.mapping.InputRows;
import dev.mainstay.jobs.ingest.mapping.InputSource;
import dev.mainstay.jobs.ingest.mapping.Slice;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.OrderCosts;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.codec.Names;
import dev.mainstay.jobs.table.codec.Packing;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.TestSpark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** An input folder for one test, and what ingest makes of it. */
public final class IngestFixture {
  private final java.nio.file.Path input;
  private final Store store;
  private String settings = "";
  private LocalDate asOf;

  public IngestFixture(java.nio.file.Path folder) {
    this.input = folder.resolve("in [1]");
    this.store = TestSpark.store(folder.resolve("out"));
    file(".keep", "");
  }

  public IngestFixture file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public IngestFixture file(String name, byte[] bytes) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.write(path(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public java.nio.file.Path path(String name) {
    return input.resolve(name);
  }

  public IngestFixture settings(String text) {
    settings = text;
    return this;
  }

  public IngestFixture asOf(String date) {
    asOf = LocalDate.parse(date);
    return this;
  }

  public Settings parsedSettings() {
    return Settings.of(ConfigFactory.parseString(settings));
  }

  public Path folder() {
    return new Path(input.toUri());
  }

  /** Runs the whole stage, which writes its tables. */
  public IngestSummary run() {
    return Ingest.run(parsedSettings(), folder(), asOf, store);
  }

  /** Returns the SQL name of a table that {@link #run} wrote. */
  public String table(Table<?> table) {
    return DuckDb.table(java.nio.file.Path.of(store.path(table).toUri().getPath()));
  }

  public <T> List<T> stored(Table<T> table) {
    return store.typed(table, store.frame(table).javaRDD()).collect();
  }

  /** Finds and surveys the input. For a small one, that starts no Spark job. */
  public Input open() {
    return Input.open(
        InputSource.all(parsedSettings()),
        folder(),
        new SparkTables(store.spark(), store::sqlSession, store.temporary()));
  }

  /** Returns the one message with which a run refuses this input. */
  public String refusal() {
    UserError error = catchThrowableOfType(UserError.class, this::read);
    assertThat(error).as("a refusal").isNotNull();
    assertThat(error.exitCode()).isEqualTo(2);
    return error.getMessage();
  }

  /** Returns every row as it is read, before any rule of history applies. */
  public List<InputRow> rows() {
    Input opened = open().requireReady();
    List<InputRow> all = new ArrayList<>();
    for (Slice slice : opened.slices()) {
      Configuration hadoop = store.spark().sparkContext().hadoopConfiguration();
      try (InputRows rows = opened.files().get(slice.file()).open(slice.part(), hadoop)) {
        for (InputRow row = rows.next(); row != null; row = rows.next()) {
          all.add(row);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return all;
  }

  /** Returns each row as its filled cells, in its table's order, and then its faults. */
  public List<String> cells() {
    return rows().stream().map(IngestFixture::cells).toList();
  }

  public static String cells(InputRow row) {
    return Stream.concat(
            Arrays.stream(row.values())
                .filter(Objects::nonNull)
                .map(cell -> cell instanceof Long time ? PlantTime.dateTime(time) : cell),
            row.faults().stream().map(CellFault::reason))
        .map(Words::of)
        .collect(Collectors.joining("|"));
  }

  /** Reads the input without writing tables, which is several times quicker. */
  public Result read() {
    try (IngestedInput intake =
        new IngestedInput(parsedSettings(), open().requireReady(), asOf, store.spark())) {
      List<ItemBuilder.Member> members = new ArrayList<>(intake.members().collect());
      members.sort(Comparator.comparing(Result::name));
      List<Reject> rejects = new ArrayList<>(intake.rejects().collect());
      rejects.sort(
          Comparator.comparing((Reject reject) -> reject.origin().file())
              .thenComparingLong(reject -> reject.origin().row()));
      return new Result(intake.summary(members.size()), members, rejects);
    }
  }

  /** What was read. */
  public record Result(
      IngestSummary summary, List<ItemBuilder.Member> members, List<Reject> rejects) {
    static String name(ItemBuilder.Member member) {
      ItemKey key = member.item().profile().key();
      return key.assetId() + (key.component().equals(ItemKey.WHOLE) ? "" : "/" + key.component());
    }

    public List<String> items() {
      return members.stream().map(Result::name).toList();
    }

    ItemBuilder.Member member(String name) {
      assertThat(items()).contains(name);
      return members.get(items().indexOf(name));
    }

    public Item item(String name) {
      return member(name).item();
    }

    /** Returns an item's spells as hours and F for failed or S for censored. */
    public List<String> spells(String name) {
      return SpellRow.of(member(name)).stream()
          .map(
              row ->
                  Words.of(Math.rint(row.life().timeH() * 1000) / 1000)
                      + (row.life().failed() ? "F" : "S"))
          .toList();
    }

    /** Returns how many spells end in failure, and how many are censored, as in 12F 3S. */
    public String spellCount(String name) {
      long failed = spells(name).stream().filter(spell -> spell.endsWith("F")).count();
      return failed + "F " + (spells(name).size() - failed) + "S";
    }

    /** Returns how many rows were not used as they stood, by reason. */
    public Map<String, Long> reasons() {
      return rejects.stream().collect(Collectors.groupingBy(Reject::reason, Collectors.counting()));
    }

    /** Returns each reject as its row, severity and reason. */
    public List<String> verdicts() {
      return rejects.stream()
          .map(
              reject ->
                  reject.origin().row() + " " + Names.of(reject.severity()) + " " + reject.reason())
          .toList();
    }

    /** Returns a hash of all that later stages and the user will see of each item. */
    public List<Long> fingerprints() {
      return members.stream().map(Result::withoutOrigins).map(Packing::fingerprint).toList();
    }

    // A reading or a cost names its file and row, which rightly differ between two ways of saving
    // it.
    private static ItemBuilder.Member withoutOrigins(ItemBuilder.Member member) {
      Item item = member.item();
      OrderCosts costs = item.orderCosts();
      UnaryOperator<OrderCosts.Tally> bare =
          tally -> new OrderCosts.Tally(tally.events(), tally.total(), null);
      return new ItemBuilder.Member(
          new Item(
              item.profile(),
              item.parameters(),
              item.timeline(),
              item.lifetimes(),
              new OrderCosts(
                  bare.apply(costs.corrective()),
                  bare.apply(costs.preventive()),
                  bare.apply(costs.service()),
                  bare.apply(costs.inspection())),
              item.down(),
              item.recording(),
              item.traits(),
              null,
              null),
          member.history(),
          member.readings().stream()
              .map(
                  reading ->
                      new InspectedItem.Reading(
                          reading.hoursAgo(), reading.ageH(), reading.level(), null))
              .toList(),
          member.signals());
    }

    public String assumptions() {
      return String.join("\n", summary.assumptions());
    }
  }
}
