package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.plan.Every;
import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.core.plan.ItemClock;
import dev.mainstay.core.plan.Ladder;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.system.result.GroupRow;
import dev.mainstay.jobs.table.spark.Records;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps together the work that a system has grouped. On a shared calendar, it is the calendar's own
 * interval that is made standard, and each item keeps its multiple of it. Where items take the
 * chance of another's stop, those that are old enough join the first.
 */
public record SystemStops(StandardIntervals intervals, Horizon horizon, Seed seed)
    implements Serializable {
  private record Member(PlannedItem item, String systemId, GroupRow.Work work) {
    ItemPlan plan() {
      return item.plan();
    }

    double optimum() {
      return requireNonNull(requireNonNull(item.booking()).work().interval()).intervalH();
    }

    int multiple() {
      return requireNonNull(work.multiple());
    }
  }

  private record Matched(PlannedItem item, List<GroupRow> rows) {
    List<Member> members() {
      Recommendation.Action action = requireNonNull(item.plan().recommendation().action());
      return rows.stream()
          .filter(row -> row.systemId().equals(action.systemId()))
          .map(row -> new Member(item, row.systemId(), requireNonNull(row.work())))
          .toList();
    }
  }

  /** Returns the items, with the bookings of those that share stops replaced. */
  public Records<PlannedItem> revise(Records<PlannedItem> items, Records<GroupRow> groups) {
    Records<GroupRow> shared =
        groups
            .filter(
                row ->
                    row.verdict().chosen()
                        && row.work() != null
                        && (row.work().multiple() != null || row.work().opportunityAgeH() != null))
            .cached();
    if (shared.count() == 0) {
      return items;
    }
    Records<Rebooking> rebookings =
        items
            .filter(SystemStops::isFreeToShare)
            .lookUp(
                PlannedItem::key,
                shared,
                GroupRow::key,
                Matched.class,
                (item, rows) -> new Matched(item, rows))
            .flatMap(Member.class, Matched::members)
            .flatMapGroups(
                Member::systemId,
                Rebooking.class,
                members ->
                    members.get(0).work().multiple() == null
                        ? atFirstStop(members)
                        : onCalendar(members));
    return Rebooking.apply(items, rebookings);
  }

  // An interval or a date that something else has fixed is not the system's to move.
  private static boolean isFreeToShare(PlannedItem item) {
    Booking booking = item.booking();
    return booking != null
        && booking.work().systemId() != null
        && item.basis() == Task.Basis.ADVICE
        && (booking.ownClock() || requireNonNull(booking.due()).isWorn());
  }

  private List<Rebooking> atFirstStop(List<Member> members) {
    List<Member> dated =
        members.stream()
            .filter(
                member ->
                    requireNonNull(member.item().booking()).due() != null
                        && Double.isFinite(member.item().everyDays()))
            .toList();
    int day = dated.stream().mapToInt(this::dueDay).min().orElse(0);
    List<Member> joining =
        dated.stream()
            .filter(
                member ->
                    dueDay(member) == day
                        || member.item().everyH()
                                * (1 - (dueDay(member) - day) / member.item().everyDays())
                            >= requireNonNull(member.work().opportunityAgeH()))
            .toList();
    double everyDays =
        joining.stream().mapToDouble(member -> member.item().everyDays()).min().orElse(0);
    List<Rebooking> rebookings = new ArrayList<>();
    for (Member member : joining) {
      Booking was = requireNonNull(member.item().booking());
      Recommendation.Due due = requireNonNull(was.due());
      Booking.SharedStop stop =
          new Booking.SharedStop(
              member.systemId(),
              joining.get(0).item().item().profile().site(),
              day,
              everyDays,
              0,
              (int) Math.round(member.item().everyDays() / everyDays));
      rebookings.add(
          new Rebooking(
              member.item().key(),
              was.atStop(
                  was.interval(),
                  new Recommendation.Due(
                      horizon.asOf().plusDays(day), due.overdue(), due.nextAction()),
                  stop)));
    }
    return rebookings;
  }

  private int dueDay(Member member) {
    return horizon.day(requireNonNull(requireNonNull(member.item().booking()).due()).nextDue());
  }

  private List<Rebooking> onCalendar(List<Member> members) {
    List<IntervalCost> costs =
        members.stream()
            .map(
                member ->
                    IntervalCost.of(member.plan(), seed)
                        .upTo(Proposer.ceiling(member.plan(), member.item().precedents())))
            .toList();
    Member first = members.get(0);
    ItemClock clock = sharedClock(members);
    double advised = first.optimum() / first.multiple();
    IntervalOptions.Choice base =
        calendar(
                first,
                clock,
                advised,
                hours ->
                    IntStream.range(0, costs.size())
                        .mapToDouble(
                            i -> costs.get(i).extra(members.get(i).optimum() * hours / advised))
                        .max()
                        .orElseThrow())
            .choose(intervals.ladder(), rung -> true);
    double hours = clock.hours(base.every());
    Optional<LocalDate> opening =
        members.stream()
            .map(SystemStops::due)
            .filter(Objects::nonNull)
            .map(Recommendation.Due::nextDue)
            .min(Comparator.naturalOrder());
    double daysAnHour = 1 / (24 * first.plan().item().profile().usage());

    List<Rebooking> rebookings = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      double everyH = hours * member.multiple();
      Ladder.Today own = PlannedItem.today(member.plan());
      Every every = base.every().times(member.multiple());
      IntervalOptions.Choice interval =
          new IntervalOptions.Choice(
              every,
              Math.max(0, costs.get(i).extra(everyH)),
              base.onLadder(),
              own != null && own.matches(everyH));
      Recommendation.Due due = due(member);
      Booking.SharedStop stop = null;
      if (due != null && Double.isFinite(daysAnHour)) {
        int openingDay = horizon.day(opening.orElseThrow());
        int occasion =
            (int) Math.round((horizon.day(due.nextDue()) - openingDay) / (advised * daysAnHour));
        stop =
            new Booking.SharedStop(
                member.systemId(),
                first.plan().item().profile().site(),
                openingDay,
                hours * daysAnHour,
                occasion,
                member.multiple());
        due =
            new Recommendation.Due(
                horizon.asOf().plusDays(openingDay + (long) (occasion * stop.everyDays())),
                due.overdue(),
                due.nextAction());
      }
      rebookings.add(
          new Rebooking(
              member.plan().item().profile().key(),
              requireNonNull(member.item().booking()).atStop(interval, due, stop)));
    }
    return rebookings;
  }

  /** Returns the calendar's own interval: the last plan's if that will still do. */
  private IntervalOptions calendar(
      Member first, ItemClock clock, double advised, DoubleUnaryOperator extraCost) {
    LastTask last = first.item().precedents().last();
    Double lastH = last == null ? null : last.hours(PlannedItem.clockOf(first.item().item()));
    if (lastH != null
        && extraCost.applyAsDouble(lastH / first.multiple()) <= intervals.keptUpTo()) {
      return intervals.exactly(clock, lastH / first.multiple(), 0, null);
    }
    Ladder.Today today = PlannedItem.today(first.plan());
    return intervals
        .ladder()
        .options(
            clock,
            advised,
            extraCost,
            today == null
                ? null
                : new Ladder.Today(today.hours() / first.multiple(), today.given()));
  }

  // A month or a kilometre is a different time for items that are used differently; an hour is not.
  private static ItemClock sharedClock(List<Member> members) {
    List<ItemClock> clocks =
        members.stream()
            .map(member -> PlannedItem.clockOf(member.plan().item()))
            .distinct()
            .toList();
    return clocks.size() == 1 ? clocks.get(0) : ItemClock.unmetered(0);
  }

  private static Recommendation.@Nullable Due due(Member member) {
    return member.plan().recommendation().outlook().due();
  }
}
