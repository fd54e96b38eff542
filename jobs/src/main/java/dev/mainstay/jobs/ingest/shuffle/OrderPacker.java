package dev.mainstay.jobs.ingest.shuffle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.Subject;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Work orders as bytes. They alone are so many that it pays to leave out their empty cells, and to
 * make each item's names only once.
 */
final class OrderPacker {
  private static final List<WorkType> TYPES = List.of(WorkType.values());
  private static final List<ParsedRow.Status> STATUSES = List.of(ParsedRow.Status.values());
  private static final int MOST_FIXED_BYTES = 7 * Long.BYTES + Integer.BYTES + 8;
  private static final int NO_TEXT = -1;
  private static final int LONG_TEXT = -2;

  private ByteBuffer out = ByteBuffer.allocate(512);

  /** The orders of one item so far. */
  private record ItemOrders(Subject subject, List<OrderRow> orders) {}

  void add(OrderRow row) {
    Subject subject = row.subject();
    int start = room(Integer.BYTES).putInt(0).position();
    put(subject.assetId());
    put(subject.component());
    put(subject.assetClass());
    put(subject.site());
    put(subject.place());
    out.putInt(start - Integer.BYTES, out.position() - start);
    Order order = row.order();
    room(MOST_FIXED_BYTES)
        .putLong(order.start())
        .put((byte) TYPES.indexOf(order.type()))
        .putLong(order.end());
    put(order.downtimeH());
    put(order.uptimeH());
    put(order.cost());
    put(row.meterH());
    out.put((byte) STATUSES.indexOf(row.status()))
        .put((byte) (row.onClock() ? 1 : 0))
        .putInt(row.wording())
        .put((byte) (row.overhaul() ? 1 : 0))
        .putLong(row.rowId());
    put(row.id());
    put(row.description());
    put(row.failureMode());
    put(row.parent());
  }

  byte[] bytes() {
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Returns the orders that some packers held, by item. */
  static Map<Subject, List<OrderRow>> unpack(List<byte[]> packed) {
    Map<ByteBuffer, ItemOrders> byBytes = new LinkedHashMap<>();
    for (byte[] bytes : packed) {
      for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
        int length = in.getInt();
        ItemOrders item =
            byBytes.computeIfAbsent(
                ByteBuffer.wrap(bytes, in.position(), length),
                names -> new ItemOrders(subject(names.duplicate()), new ArrayList<>()));
        item.orders().add(order(in.position(in.position() + length), item.subject()));
      }
    }
    Map<Subject, List<OrderRow>> orders = new LinkedHashMap<>();
    byBytes.values().forEach(item -> orders.put(item.subject(), item.orders()));
    return orders;
  }

  private static Subject subject(ByteBuffer in) {
    return new Subject(
        requireNonNull(text(in)), requireNonNull(text(in)), text(in), text(in), text(in));
  }

  private static OrderRow order(ByteBuffer in, Subject subject) {
    Order order =
        new Order(
            in.getLong(), TYPES.get(in.get()), in.getLong(), number(in), number(in), number(in));
    double meterH = number(in);
    ParsedRow.Status status = STATUSES.get(in.get());
    boolean onClock = in.get() != 0;
    int wording = in.getInt();
    boolean overhaul = in.get() != 0;
    long rowId = in.getLong();
    return new OrderRow(
        order, subject, status, text(in), meterH, onClock, wording, text(in), text(in), text(in),
        overhaul, rowId);
  }

  private void put(double number) {
    if (Double.isNaN(number)) {
      out.put((byte) 0);
    } else {
      out.put((byte) 1).putDouble(number);
    }
  }

  private static double number(ByteBuffer in) {
    return in.get() == 0 ? Double.NaN : in.getDouble();
  }

  private void put(@Nullable String text) {
    if (text == null) {
      room(1).put((byte) NO_TEXT);
      return;
    }
    byte[] bytes = text.getBytes(UTF_8);
    room(1 + Integer.BYTES + bytes.length);
    if (bytes.length > Byte.MAX_VALUE) {
      out.put((byte) LONG_TEXT).putInt(bytes.length).put(bytes);
    } else {
      out.put((byte) bytes.length).put(bytes);
    }
  }

  private static @Nullable String text(ByteBuffer in) {
    int mark = in.get();
    if (mark == NO_TEXT) {
      return null;
    }
    int length = mark == LONG_TEXT ? in.getInt() : mark;
    int start = in.position();
    return new String(in.position(start + length).array(), in.arrayOffset() + start, length, UTF_8);
  }

  private ByteBuffer room(int bytes) {
    if (out.remaining() < bytes) {
      out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
    }
    return out;
  }
}
