package dev.mainstay.jobs.ingest.row;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.MeterKind;
import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one input row says. The row id comes last in each, so that the shuffle puts an asset's rows
 * in an order that does not depend on the order of the rows.
 *
 * <p>A row that is {@code onClock} holds counts of its class's clock in place of hours, until the
 * class is known.
 */
public sealed interface ParsedRow
    permits ParsedRow.OfItem, ParsedRow.MeterRow, ParsedRow.Stay, KeyedRow, RowIssue {
  long rowId();

  /** Returns what brings together the rows that must be seen together. */
  Object key();

  /** The key of rows that belong to no asset. */
  record OtherKey(InputTable table, List<String> names) {}

  /** Which item a row is about, and what it says of the asset in passing. */
  record Subject(
      String assetId,
      String component,
      @Nullable String assetClass,
      @Nullable String site,
      @Nullable String place) {}

  /** A row about one item. */
  sealed interface OfItem extends ParsedRow permits OrderRow, LifeRow, ReadingRow, SignalRows {
    Subject subject();

    @Override
    default Object key() {
      return subject().assetId();
    }
  }

  /** How far an order has got. Of two rows of one order, the one with the later status counts. */
  enum Status {
    OPEN,
    DONE,
    CANCELLED,
    /** A step of another order, of which only the cost counts. */
    TASK
  }

  /**
   * A work order.
   *
   * @param wording a hash of its description and line, which tells apart orders that have no number
   * @param parent the number of the order or notification that it came from
   * @param overhaul whether it is said to renew every component
   */
  record OrderRow(
      Order order,
      Subject subject,
      Status status,
      @Nullable String id,
      double meterH,
      boolean onClock,
      int wording,
      @Nullable String description,
      @Nullable String failureMode,
      @Nullable String parent,
      boolean overhaul,
      long rowId)
      implements OfItem {
    public boolean isFailure() {
      return order.type() == WorkType.CORRECTIVE;
    }

    public OrderRow with(Order other) {
      return with(other, subject.component());
    }

    public OrderRow with(Order other, String component) {
      return with(
          other,
          component.equals(subject.component())
              ? subject
              : new Subject(
                  subject.assetId(),
                  component,
                  subject.assetClass(),
                  subject.site(),
                  subject.place()));
    }

    public OrderRow with(Order other, Subject about) {
      return new OrderRow(
          other,
          about,
          status,
          id,
          meterH,
          onClock,
          wording,
          description,
          failureMode,
          parent,
          overhaul,
          rowId);
    }
  }

  /** A life. It is {@code unnamed} if its file has no asset column. */
  record LifeRow(
      Subject subject,
      Lifetime life,
      boolean unnamed,
      @Nullable String failureMode,
      List<String> factors,
      boolean onClock,
      long rowId)
      implements OfItem {
    public LifeRow inHours(double perHour) {
      Lifetime hours =
          new Lifetime(
              life.time() / perHour,
              life.failed(),
              life.entry() / perHour,
              life.lastWorking() / perHour,
              life.count());
      return new LifeRow(subject, hours, unnamed, failureMode, factors, onClock, rowId);
    }
  }

  /** A wear reading. */
  record ReadingRow(
      Subject subject,
      @Nullable Long time,
      @Nullable Double ageH,
      double level,
      boolean onClock,
      long rowId)
      implements OfItem {
    public ReadingRow inHours(double perHour) {
      return new ReadingRow(subject, time, requireNonNull(ageH) / perHour, level, onClock, rowId);
    }
  }

  /** Many readings of one signal, with the id of the first row. */
  record SignalRows(Subject subject, String signal, Samples samples, boolean onClock, long rowId)
      implements OfItem {
    public SignalRows inHours(double perHour) {
      return with(
          new Samples(
              samples.times(),
              Arrays.stream(samples.ages()).map(age -> age / perHour).toArray(),
              samples.values()));
    }

    /** Returns the readings that have no time, or one before that. */
    public SignalRows before(long time) {
      return with(
          samples.where(i -> samples.times().length == 0 || samples.times()[i] < (double) time));
    }

    private SignalRows with(Samples other) {
      return new SignalRows(subject, signal, other, onClock, rowId);
    }
  }

  /**
   * A meter reading.
   *
   * @param kind null if it is to be found out
   */
  record MeterRow(
      String assetId,
      long time,
      double meterH,
      @Nullable String site,
      @Nullable MeterKind kind,
      boolean onClock,
      long rowId)
      implements ParsedRow {
    public MeterRow inHours(double perHour) {
      return new MeterRow(assetId, time, meterH / perHour, site, kind, onClock, rowId);
    }

    @Override
    public Object key() {
      return assetId;
    }
  }

  /**
   * A time in which an id's orders at a place are those of an owner, which may be that id itself.
   *
   * @param lendsRegister whether the id's row in the register describes the owner too
   * @param rowId of a row that shows it
   */
  record Stay(
      String assetId,
      @Nullable String site,
      String place,
      long from,
      long until,
      String owner,
      boolean lendsRegister,
      long rowId)
      implements ParsedRow {
    @Override
    public Object key() {
      return assetId;
    }

    public boolean isBounded() {
      return from != Long.MIN_VALUE || until != Long.MAX_VALUE;
    }

    /** Returns a time by which the stays of one asset can be put in order. */
    public long sometime() {
      return from == Long.MIN_VALUE ? until - 1 : from;
    }
  }
}
