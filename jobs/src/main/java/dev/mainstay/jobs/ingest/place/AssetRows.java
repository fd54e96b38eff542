package dev.mainstay.jobs.ingest.place;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.row.AssetIds;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.OrderParser;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.Stay;
import dev.mainstay.jobs.ingest.row.RowIssue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one id at one site, as they bear on places. */
final class AssetRows {
  private final List<OrderRow> orders = new ArrayList<>();
  private final List<KeyedRow> register = new ArrayList<>();
  private final List<Stay> stays = new ArrayList<>();
  private final List<ParsedRow> others = new ArrayList<>();

  private AssetRows() {}

  /** Sorts out the rows that share an asset number, of which the orders come in rising time. */
  static Collection<AssetRows> of(List<ParsedRow> rows) {
    boolean sites =
        rows.stream()
                .map(AssetIds::site)
                .filter(Objects::nonNull)
                .map(Words::key)
                .distinct()
                .count()
            > 1;
    Map<List<String>, AssetRows> assets = new LinkedHashMap<>();
    for (ParsedRow row : rows) {
      String site = sites ? Words.key(Objects.toString(AssetIds.site(row), "")) : "";
      assets
          .computeIfAbsent(
              List.of(AssetIds.unpadded((String) row.key()), site), none -> new AssetRows())
          .add(row);
    }
    return assets.values();
  }

  /** Returns the place that a row names, if any. */
  static @Nullable String place(ParsedRow row) {
    if (row instanceof KeyedRow entry) {
      return entry.table() == InputTable.ASSETS ? entry.text("location") : null;
    }
    return row instanceof OrderRow order ? order.subject().place() : null;
  }

  private void add(ParsedRow row) {
    if (row instanceof OrderRow order) {
      orders.add(order);
    } else if (row instanceof KeyedRow entry && entry.table() == InputTable.ASSETS) {
      register.add(entry);
    } else if (row instanceof Stay stay) {
      stays.add(stay);
    } else {
      others.add(row);
    }
  }

  /** Returns each order's place. One that names none has that of the next, or else of the last. */
  private @Nullable String[] places() {
    @Nullable String[] places = new String[orders.size()];
    String next =
        orders.stream()
            .map(AssetRows::place)
            .filter(Objects::nonNull)
            .reduce((earlier, later) -> later)
            .orElse(null);
    for (int i = places.length - 1; i >= 0; i--) {
      String own = place(orders.get(i));
      next = own == null ? next : own;
      places[i] = next;
    }
    return places;
  }

  private KeyedRow entry() {
    return register.stream()
        .reduce(KeyedRow::over)
        .orElse(new KeyedRow(InputTable.ASSETS, List.of(), 0));
  }

  List<Sighting> sightings(long asOf) {
    @Nullable String[] places = places();
    List<String> visited = new ArrayList<>();
    List<List<OrderRow>> runs = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      OrderRow row = orders.get(i);
      String place = places[i];
      if (place != null
          && row.status() != ParsedRow.Status.TASK
          && row.order().start() < asOf
          && OrderParser.undone(row.status(), row.order().type(), 0) == null) {
        if (visited.isEmpty() || !visited.get(visited.size() - 1).equals(place)) {
          visited.add(place);
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(row);
      }
    }
    KeyedRow entry = entry();
    boolean hasMoved = visited.size() > 1;
    String now =
        entry.time("retired") == null && !(entry.number("installed") >= (double) asOf)
            ? entry.text("location")
            : null;
    if (now != null && (visited.isEmpty() || !visited.get(visited.size() - 1).equals(now))) {
      visited.add(now);
      runs.add(List.of());
    }
    List<Sighting> sightings = new ArrayList<>();
    Sighting.Asset asset = runs.isEmpty() ? null : asset(entry, hasMoved);
    for (int i = 0; i < runs.size(); i++) {
      List<OrderRow> run = runs.get(i);
      boolean last = i + 1 == runs.size();
      sightings.add(
          new Sighting(
              visited.get(i),
              requireNonNull(asset),
              new Sighting.Orders(
                  times(run, type -> type == WorkType.CORRECTIVE),
                  times(run, type -> type == WorkType.PREVENTIVE),
                  times(run, type -> type != WorkType.CORRECTIVE && type != WorkType.PREVENTIVE)),
              i == 0
                  ? requireNonNullElse(entry.time("installed"), Long.MIN_VALUE)
                  : runs.get(i - 1).get(runs.get(i - 1).size() - 1).order().start(),
              last || runs.get(i + 1).isEmpty()
                  ? requireNonNullElse(entry.time("retired"), Long.MAX_VALUE)
                  : runs.get(i + 1).get(0).order().start(),
              last && now != null,
              run.isEmpty() ? entry.rowId() : run.get(0).rowId()));
    }
    return sightings;
  }

  private Sighting.Asset asset(KeyedRow entry, boolean hasMoved) {
    List<ParsedRow> named = Stream.<ParsedRow>concat(register.stream(), orders.stream()).toList();
    return new Sighting.Asset(
        (String) named.get(0).key(),
        named.stream().map(AssetIds::site).filter(Objects::nonNull).findFirst().orElse(null),
        Stream.concat(
                Stream.ofNullable(entry.text("asset_class")),
                orders.stream().map(row -> row.subject().assetClass()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null),
        entry.time("retired"),
        !register.isEmpty(),
        !others.isEmpty() || orders.stream().anyMatch(row -> row.meterH() > 0),
        hasMoved);
  }

  private static double[] times(List<OrderRow> run, Predicate<WorkType> wanted) {
    return run.stream()
        .map(OrderRow::order)
        .filter(order -> wanted.test(order.type()))
        .mapToDouble(order -> (double) order.start())
        .toArray();
  }

  /** Returns the rows with each order under the id of its owner. */
  List<ParsedRow> reassigned() {
    List<ParsedRow> rows = new ArrayList<>(others);
    @Nullable String[] places = places();
    KeyedRow entry = entry();
    Map<String, Long> starts = new HashMap<>();
    orders.stream()
        .filter(row -> row.status() != ParsedRow.Status.TASK)
        .forEach(row -> starts.putIfAbsent(row.id(), row.order().start()));
    Set<Stay> used = new LinkedHashSet<>();
    boolean keepsOrders = false;
    for (int i = 0; i < places.length; i++) {
      OrderRow row = orders.get(i);
      String place = places[i];
      // A task has no date of its own.
      long time =
          row.status() == ParsedRow.Status.TASK
              ? starts.getOrDefault(row.parent(), 0L)
              : row.order().start();
      Optional<Stay> moving =
          stays.stream()
              .filter(
                  stay ->
                      isMove(stay)
                          && stay.place().equals(place)
                          && time > stay.from()
                          && time <= stay.until())
              .findFirst();
      moving.ifPresent(used::add);
      keepsOrders |= moving.isEmpty();
      ParsedRow.Subject own = row.subject();
      rows.add(
          moving
              .map(
                  stay ->
                      row.with(
                          row.order(),
                          new ParsedRow.Subject(
                              stay.owner(),
                              own.component(),
                              entry.text("asset_class") == null
                                  ? own.assetClass()
                                  : entry.text("asset_class"),
                              own.site(),
                              place)))
              .orElse(row));
    }
    // The owner is told, so that the run can say what was done.
    used.forEach(
        stay ->
            rows.add(
                new Stay(
                    stay.owner(),
                    stay.site(),
                    stay.place(),
                    Long.MIN_VALUE,
                    Long.MAX_VALUE,
                    stay.owner(),
                    false,
                    stay.rowId())));
    stays.stream().filter(stay -> !isMove(stay)).forEach(rows::add);
    stays.stream()
        .filter(Stay::lendsRegister)
        .forEach(stay -> rows.add(AssetIds.respelt(entry.without("retired"), stay.owner())));
    Optional<Stay> absorbed =
        keepsOrders ? Optional.empty() : stays.stream().filter(AssetRows::isMove).findFirst();
    for (KeyedRow row : register) {
      rows.add(
          absorbed
              .<ParsedRow>map(
                  stay ->
                      RowIssue.leftOut(
                          row.rowId(),
                          "exchanged",
                          "The serial number took turns with others in %s, which is planned in its stead."
                              .formatted(Words.quote(stay.place()))))
              .orElse(row));
    }
    return rows;
  }

  private static boolean isMove(Stay stay) {
    return !stay.owner().equals(stay.assetId());
  }
}
