package dev.mainstay.jobs.report.workbook;

import static dev.mainstay.jobs.report.workbook.Worksheet.Column.date;
import static dev.mainstay.jobs.report.workbook.Worksheet.Column.number;
import static dev.mainstay.jobs.report.workbook.Worksheet.Column.text;

import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.ingest.text.PartRow;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.report.workbook.Worksheet.Column;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.Sorted;
import java.util.List;

/** The sheets on which a person reviews what the descriptions were taken to say. */
final class ReviewSheets {
  // Nobody reviews more, and the dearest come first.
  private static final int MOST_ROWS = 1000;

  private static final List<Column<PartRow>> PARTS =
      List.of(
          text("Class", 16, PartRow::assetClass),
          text("Part", 26, PartRow::part),
          text("Component", 0, part -> part.isComponent() ? "yes" : null),
          number("Cost", PartRow::cost),
          new Column<>("Orders", 0, (part, cells) -> cells.whole((int) part.orders())),
          new Column<>("Renewals", 0, (part, cells) -> cells.whole((int) part.renewals())),
          new Column<>("Doubtful", 0, (part, cells) -> cells.whole((int) part.doubtful())),
          text("Spellings", 100, PartRow::spellings));

  private static final List<Column<OrderLine>> ORDERS =
      List.of(
          text("File", 18, order -> order.origin().file()),
          new Column<>("Row", 0, (order, cells) -> cells.whole((int) order.origin().row())),
          text("Order", 12, OrderLine::workOrderId),
          text("Asset", 18, OrderLine::assetId),
          date("Start", order -> order.start().toLocalDate()),
          number("Cost", OrderLine::cost),
          text("Description", 50, OrderLine::description),
          text("Part", 22, order -> order.said().part()),
          text("Position", 0, order -> order.said().position()),
          text("Component", 26, order -> order.verdict().component()),
          text("Renews", 0, order -> order.verdict().renews() ? "yes" : "no"));

  private ReviewSheets() {}

  /** Adds the sheets, and returns them; none unless descriptions were read. */
  static List<Worksheet<?>> add(Store store, int mostRows, SheetBodies bodies) {
    long parts = store.count(PartRow.TABLE);
    if (parts == 0) {
      return List.of();
    }
    int most = Math.min(mostRows, MOST_ROWS);
    Records<OrderLine> doubtful =
        store.read(OrderLine.TABLE).filter(order -> order.verdict().doubtful()).cached();
    long doubts = doubtful.count();
    Worksheet<PartRow> ofParts =
        new Worksheet<>(
            "Parts", () -> PARTS, Math.min(parts, most), footnote(parts, most, "parts"));
    Worksheet<OrderLine> ofOrders =
        new Worksheet<>(
            "Doubtful orders",
            () -> ORDERS,
            Math.min(doubts, most),
            footnote(doubts, most, "orders"));
    bodies.add(
        ofParts,
        Sorted.first(store.read(PartRow.TABLE), parts, most, PartRow::byCost, PartRow::name));
    bodies.add(
        ofOrders, Sorted.first(doubtful, doubts, most, OrderLine::byCost, OrderLine::origin));
    return List.of(ofParts, ofOrders);
  }

  private static String footnote(long count, int most, String table) {
    return count <= most
        ? ""
        : "These are the dearest "
            + PlainWords.whole(most)
            + " of "
            + PlainWords.whole(count)
            + ". The "
            + table
            + " table has them all.";
  }
}
