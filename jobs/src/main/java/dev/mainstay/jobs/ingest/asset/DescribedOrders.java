package dev.mainstay.jobs.ingest.asset;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.ingest.row.FileIndex;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import dev.mainstay.jobs.ingest.text.Action;
import dev.mainstay.jobs.ingest.text.Component;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.ingest.text.PlantText;
import dev.mainstay.jobs.ingest.text.Position;
import dev.mainstay.jobs.ingest.text.Statement;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Books an asset's orders by what their descriptions say. A change-out goes to its component. Any
 * other failure stays with the whole asset, where it still costs money and restarts no part's age.
 */
final class DescribedOrders {
  // The labour of a change-out and its part are booked within a month, and two full ones within
  // days are the same job.
  private static final long OF_HALVES = 30 * PlantTime.DAY;
  private static final long OF_REPEATS = 3 * PlantTime.DAY;

  private final String assetId;
  private final @Nullable String assetClass;
  private final PlantText text;
  private final FileIndex files;
  private final IssueLog log;
  private final List<ParsedRow.OfItem> booked = new ArrayList<>();

  /** For each component, where its last change-out stands among those booked. */
  private final Map<String, Integer> lastChangeOuts = new HashMap<>();

  private DescribedOrders(
      String assetId, @Nullable String assetClass, PlantText text, FileIndex files, IssueLog log) {
    this.assetId = assetId;
    this.assetClass = assetClass;
    this.text = text;
    this.files = files;
    this.log = log;
  }

  /** Returns an asset's rows with each order on its component, and logs what each was taken for. */
  static List<ParsedRow.OfItem> sorted(
      String assetId,
      @Nullable String assetClass,
      List<ParsedRow.OfItem> rows,
      PlantText text,
      HistoryRules rules,
      IssueLog log) {
    DescribedOrders orders = new DescribedOrders(assetId, assetClass, text, rules.fileIndex(), log);
    Map<String, List<OrderRow>> byComponent = new TreeMap<>();
    for (ParsedRow.OfItem row : rows) {
      if (row instanceof OrderRow order) {
        byComponent
            .computeIfAbsent(order.subject().component(), none -> new ArrayList<>())
            .add(order);
      } else {
        orders.booked.add(row);
      }
    }
    byComponent.values().forEach(own -> OrderDeduplication.counted(own, log).forEach(orders::book));
    return orders.booked;
  }

  private void book(OrderRow row) {
    Order order = row.order();
    Origin origin = files.origin(row.rowId());
    Statement said = text.read(row, origin);
    OrderLine.Verdict verdict;
    if (!row.subject().component().equals(ItemKey.WHOLE)
        || row.overhaul()
        || (row.description() == null && said.part() == null)) {
      booked.add(row);
      verdict =
          new OrderLine.Verdict(
              row.subject().component(),
              order.type() == WorkType.PREVENTIVE
                  || (row.isFailure() && !row.subject().component().equals(ItemKey.WHOLE)),
              order.type(),
              false);
    } else {
      verdict = bookByText(row, said);
    }
    log.add(
        new Assembled.ReadOrder(
            new OrderLine(
                origin,
                row.id(),
                assetId,
                assetClass,
                PlantTime.dateTime(order.start()),
                known(order.cost()),
                known(order.downtimeH()),
                row.description(),
                new OrderLine.Said(
                    said.part(), said.spelling(), Position.labels(said.positions()), said.action()),
                verdict)));
  }

  private OrderLine.Verdict bookByText(OrderRow row, Statement said) {
    Component component = text.component(assetClass, said.part());
    Component.Renewal renewal =
        component == null
            ? new Component.Renewal(false, said.part() == null && row.isFailure())
            : component.renewal(said, row.order());
    List<String> names =
        component == null
            ? List.of(ItemKey.WHOLE)
            : component.meant(said).stream()
                .map(position -> ItemKey.at(component.part(), position.label()))
                .toList();
    // Where one of several is meant, and the text does not say which, it is taken to be the oldest.
    boolean guessed = names.size() > Math.max(1, said.positions().size()) && !said.several();
    if (component == null || !renewal.renews()) {
      WorkType type = minorType(row.order().type(), said);
      booked.add(row.with(as(row.order(), type, 1)));
      return new OrderLine.Verdict(
          guessed ? ItemKey.partOf(names.get(0)) : String.join(OrderLine.BETWEEN, names),
          type == WorkType.PREVENTIVE,
          type,
          renewal.doubtful());
    }
    List<String> renewed = guessed ? List.of(likeliest(names, row, component)) : names;
    WorkType type = row.isFailure() ? WorkType.CORRECTIVE : WorkType.PREVENTIVE;
    renewed.forEach(
        name -> bookChangeOut(row.with(as(row.order(), type, renewed.size()), name), component));
    return new OrderLine.Verdict(
        String.join(OrderLine.BETWEEN, renewed), true, type, renewal.doubtful() || guessed);
  }

  private String likeliest(List<String> names, OrderRow row, Component component) {
    return names.stream()
        .filter(name -> otherHalf(name, row.order(), component) != null)
        .findFirst()
        .orElseGet(
            () ->
                Collections.min(
                    names, Comparator.comparingInt(name -> lastChangeOuts.getOrDefault(name, -1))));
  }

  private WorkType minorType(WorkType given, Statement said) {
    if (said.action() == Action.INSPECT) {
      return WorkType.INSPECTION;
    }
    if (said.action() == Action.OTHER || said.ofSpare()) {
      return WorkType.OTHER;
    }
    boolean ofWhole = said.part() == null || said.part().equalsIgnoreCase(assetClass);
    // Planned work renews the whole asset only if it is said to replace or overhaul just that.
    return given != WorkType.PREVENTIVE
            || (ofWhole
                && said.part() != null
                && (said.action() == Action.REPLACE || said.action() == Action.REPAIR))
        ? given
        : said.action() == Action.SERVICE && ofWhole ? WorkType.SERVICE : WorkType.OTHER;
  }

  private void bookChangeOut(OrderRow row, Component component) {
    String name = row.subject().component();
    OrderRow first = otherHalf(name, row.order(), component);
    if (first == null) {
      lastChangeOuts.put(name, booked.size());
      booked.add(row);
      return;
    }
    log.leaveOut(
        row.rowId(),
        "merged",
        "The order is one change-out with "
            + log.mention(first.rowId(), row.rowId())
            + ". Its cost is added there.");
    Order one = first.order();
    Order other = row.order();
    double cost =
        Double.isNaN(one.cost())
            ? other.cost()
            : one.cost() + (Double.isNaN(other.cost()) ? 0 : other.cost());
    booked.set(
        requireNonNull(lastChangeOuts.get(name)),
        first.with(
            new Order(
                one.start(),
                row.isFailure() ? other.type() : one.type(),
                one.end(),
                one.downtimeH(),
                one.uptimeH(),
                cost)));
  }

  private @Nullable OrderRow otherHalf(String name, Order order, Component component) {
    Integer last = lastChangeOuts.get(name);
    OrderRow first = last == null ? null : (OrderRow) booked.get(last);
    boolean halves =
        first != null
            && component.usualCost() > 0
            && (component.isSmall(order) != component.isSmall(first.order()));
    return first != null
            && order.start() - first.order().start() <= (halves ? OF_HALVES : OF_REPEATS)
        ? first
        : null;
  }

  private static Order as(Order order, WorkType type, int sharers) {
    return new Order(
        order.start(),
        type,
        order.end(),
        order.downtimeH(),
        order.uptimeH(),
        order.cost() / sharers);
  }

  private static @Nullable Double known(double number) {
    return Double.isNaN(number) ? null : number;
  }
}
