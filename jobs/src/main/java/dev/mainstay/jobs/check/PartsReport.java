package dev.mainstay.jobs.check;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.ingest.text.PartRow;
import dev.mainstay.jobs.ingest.text.PartTotals;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.Sorted;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.api.java.function.Function;

/** Lists what the descriptions were taken to say, so that a person can review it. */
final class PartsReport {
  private static final int MOST_PARTS = 30;
  private static final int MOST_ORDERS = 12;

  private PartsReport() {}

  static void write(Records<OrderLine> orders, TerminalText page) {
    if (orders.isKnownEmpty()) {
      return;
    }
    page.heading("The parts that the descriptions name, dearest first. A star marks a component.");
    page.labelled(
        "Parts",
        first(PartTotals.rows(orders), MOST_PARTS, PartRow::byCost, PartRow::name).stream()
            .map(
                part ->
                    String.format(
                        Locale.ROOT,
                        "%,11.0f %s %s: %s, %s (%s)",
                        part.cost(),
                        part.isComponent() ? "*" : " ",
                        part.name(),
                        Words.count(part.orders(), "order"),
                        Words.count(part.renewals(), "renewal"),
                        StringUtils.abbreviate(part.spellings(), 60)))
            .toList());
    page.labelled(
        "Doubtful",
        first(
                orders.filter(order -> order.verdict().doubtful()),
                MOST_ORDERS,
                OrderLine::byCost,
                OrderLine::origin)
            .stream()
            .map(
                order ->
                    String.format(
                        Locale.ROOT,
                        "%,11.0f   %s %s: %s %s",
                        requireNonNullElse(order.cost(), 0.0),
                        order.name(),
                        Words.quote(Objects.toString(order.description(), "")),
                        order.verdict().renews() ? "renews" : "does not renew",
                        order.verdict().component()))
            .toList());
    page.labelled("To correct", "List terms or orders in corrections.csv.");
  }

  private static <T> List<T> first(
      Records<T> records, int most, Sorted.Order<T> order, Function<T, Object> id) {
    Records<T> cached = records.cached();
    List<T> first =
        Sorted.first(cached, cached.count(), most, order, id).records().stream()
            .limit(most)
            .toList();
    cached.release();
    return first;
  }
}
