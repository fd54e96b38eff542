package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.plan.Levelling;
import dev.mainstay.core.plan.Routine;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.table.spark.Records;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Levels the work of each crew that has a limit. A crew's calendar is one task, since each week
 * waits on the last.
 */
public record CrewCalendar(Capacity capacity, Horizon horizon, Seed seed) implements Serializable {
  /** What levelling gives: the bookings that it moved, and each crew's weeks. */
  sealed interface Outcome permits Rebooking, Workloads.Levelled {}

  private record Request(
      Capacity.Crew crew,
      ItemKey key,
      Booking booking,
      int dueDay,
      double everyDays,
      Routine.Job job) {
    /** Returns what the requests of one routine have in common. */
    Object routine() {
      return booking.stop() == null ? key : booking.stop().systemId();
    }
  }

  /** The items with their planned dates, and the weeks of each crew that has a limit. */
  public record Levelled(Records<PlannedItem> items, Records<Workloads.Levelled> crews) {}

  public Levelled level(Records<PlannedItem> items) {
    if (!capacity.isLimited()) {
      return new Levelled(
          items,
          Records.of(items.spark(), Workloads.Levelled.class, List.<Workloads.Levelled>of()));
    }
    Records<Outcome> outcomes =
        items
            .flatMap(Request.class, this::requests)
            .flatMapGroups(Request::crew, Outcome.class, this::levelCrew)
            .cached();
    return new Levelled(
        Rebooking.apply(items, outcomes.as(Rebooking.class)),
        outcomes.as(Workloads.Levelled.class));
  }

  /** Returns the rows of {@code workload}. */
  public Records<Workload> workload(Records<Task> tasks, Levelled levelled) {
    return new Workloads(capacity, horizon).of(tasks, levelled.crews());
  }

  private List<Request> requests(PlannedItem item) {
    Booking booking = item.booking();
    Recommendation.Due due = booking == null ? null : booking.due();
    if (booking == null || due == null) {
      return List.of();
    }
    Booking.SharedStop stop = booking.stop();
    Capacity.Crew crew = capacity.crewOf(stop == null ? item.item().profile().site() : stop.site());
    if (capacity.hoursOf(crew) == null) {
      return List.of();
    }
    DelayCosts delays = new DelayCosts(item, horizon, seed);
    Routine.Job job =
        new Routine.Job(
            requireNonNullElse(item.item().parameters().planning().labourH(), 0.0),
            stop == null ? 0 : stop.firstOccasion(),
            stop == null ? 1 : stop.multiple(),
            delays.first(due),
            delays.later());
    return List.of(
        stop == null
            ? new Request(
                crew,
                item.key(),
                booking,
                horizon.day(due.nextDue()),
                365 / item.jobsPerYear(),
                job)
            : new Request(crew, item.key(), booking, stop.openingDay(), stop.everyDays(), job));
  }

  private List<Outcome> levelCrew(List<Request> requests) {
    Capacity.Crew crew = requests.get(0).crew();
    List<List<Request>> together =
        List.copyOf(
            requests.stream()
                .collect(
                    Collectors.groupingBy(
                        Request::routine, LinkedHashMap::new, Collectors.toList()))
                .values());
    List<Routine> routines =
        together.stream()
            .map(
                each ->
                    new Routine(
                        each.get(0).dueDay(),
                        each.get(0).everyDays(),
                        each.stream().map(Request::job).toList()))
            .toList();
    Levelling.Result result =
        Levelling.of(
            routines, requireNonNull(capacity.hoursOf(crew)), horizon.weekday(), horizon.weeks());
    List<Outcome> outcomes = new ArrayList<>(List.of(new Workloads.Levelled(crew, result.weeks())));
    for (int routine = 0; routine < together.size(); routine++) {
      for (int job = 0; job < together.get(routine).size(); job++) {
        moved(together.get(routine).get(job), result.days()[routine][job]).ifPresent(outcomes::add);
      }
    }
    return outcomes;
  }

  private Optional<Rebooking> moved(Request request, int day) {
    Booking was = request.booking();
    int late = day - horizon.day(requireNonNull(was.due()).nextDue());
    if (late == 0) {
      return Optional.empty();
    }
    boolean never = day == Levelling.NEVER;
    return Optional.of(
        new Rebooking(
            request.key(),
            was.waitingUntil(
                never ? null : horizon.asOf().plusDays(day),
                never ? null : request.job().firstDelay().after(late))));
  }
}
