package dev.mainstay.core.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * Fits routines into a crew's weeks. Each week takes, of the work that is due, first what would
 * otherwise break a limit, and then what costs most to delay for each hour of labour (Smith's ratio
 * rule, 1956). Work is never brought forward. A job that is longer than a week runs on into the
 * next.
 */
public final class Levelling {
  /** The day of a job that no week has room for. */
  public static final int NEVER = Integer.MAX_VALUE;

  private static final int LAST_WEEK = 200 * 52;
  private static final int MOST_SKIPPED = 100;
  private static final double ROUNDING = 1e-9;

  // A part that is late by one week has cost next to nothing, so look a little further.
  private static final int LOOK_AHEAD_DAYS = 28;

  private static final Comparator<Visit> MOST_PRESSING =
      (one, other) -> {
        int order = Boolean.compare(other.breaksLimit, one.breaksLimit);
        order = order != 0 ? order : Double.compare(other.costPerHour, one.costPerHour);
        order = order != 0 ? order : Double.compare(one.due, other.due);
        return order != 0 ? order : Integer.compare(one.index, other.index);
      };

  /**
   * One week of the calendar.
   *
   * @param backlogH the labour that is due by its end, and still waits
   * @param backlogCost what it costs that this work waits through the week
   */
  public record Week(double jobs, double labourH, double backlogH, double backlogCost) {}

  /**
   * The calendar.
   *
   * @param days for each routine and each of its jobs, the day on which it is first done
   */
  public record Result(int[][] days, List<Week> weeks) {}

  private final double capacity;
  private final int weekday;
  private final int horizonWeeks;
  private final int[][] days;
  private final TreeMap<Integer, List<Visit>> coming = new TreeMap<>();
  private final PriorityQueue<Visit> waiting = new PriorityQueue<>(MOST_PRESSING);
  private double carried;

  /** A routine's next occasion. */
  private static final class Visit {
    final int index;
    final Routine routine;
    int occasion;
    double due;
    double labour;
    double costPerHour;
    boolean breaksLimit;

    Visit(int index, Routine routine) {
      this.index = index;
      this.routine = routine;
      this.due = routine.dueDay();
    }

    double costOfWaiting(double fromDay, double toDay) {
      double from = Math.max(0, fromDay - due);
      double to = Math.max(0, toDay - due);
      return routine.sumAt(
          occasion, job -> job.delay(occasion).after(to) - job.delay(occasion).after(from));
    }

    void weigh(int monday) {
      double from = Math.max(due, monday);
      labour = routine.timesADay() * routine.sumAt(occasion, Routine.Job::labourH);
      costPerHour =
          labour == 0
              ? Double.POSITIVE_INFINITY
              : costOfWaiting(from, from + LOOK_AHEAD_DAYS) / labour;
      breaksLimit =
          routine.sumAt(
                  occasion, job -> monday + 7 - due > job.delay(occasion).allowedDays() ? 1 : 0)
              > 0;
    }
  }

  private Levelling(double capacity, int weekday, int horizonWeeks, int routines) {
    this.capacity = capacity;
    this.weekday = weekday;
    this.horizonWeeks = horizonWeeks;
    this.days = new int[routines][];
  }

  /**
   * Levels every occasion within the horizon, and after it the jobs that have had no date yet.
   *
   * @param capacityH the labour of one week
   * @param weekday of the as-of date, from 0 for Monday
   */
  public static Result of(List<Routine> routines, double capacityH, int weekday, int horizonWeeks) {
    return new Levelling(capacityH, weekday, horizonWeeks, routines.size()).level(routines);
  }

  private Result level(List<Routine> routines) {
    for (int i = 0; i < days.length; i++) {
      days[i] = new int[routines.get(i).jobs().size()];
      Arrays.fill(days[i], NEVER);
      expect(new Visit(i, routines.get(i)));
    }
    List<Week> weeks = new ArrayList<>();
    for (int week = 0; week < horizonWeeks; week++) {
      weeks.add(work(week));
    }
    for (int week = horizonWeeks;
        week < LAST_WEEK && !(waiting.isEmpty() && coming.isEmpty());
        week++) {
      work(week);
    }
    return new Result(days, weeks);
  }

  private Week work(int week) {
    int monday = 7 * week - weekday;
    admit(week, monday);
    double used = carried;
    double jobs = 0;
    List<Visit> skipped = new ArrayList<>();
    while (!waiting.isEmpty() && skipped.size() < MOST_SKIPPED) {
      Visit visit = waiting.remove();
      boolean fits = visit.labour == 0 || used + visit.labour <= capacity * (1 + ROUNDING);
      if (fits || (visit.labour > capacity && used < capacity)) {
        used += visit.labour;
        jobs += visit.routine.timesADay() * visit.routine.sumAt(visit.occasion, job -> 1);
        complete(visit, week, monday);
      } else {
        skipped.add(visit);
      }
    }
    waiting.addAll(skipped);
    carried = used > capacity * (1 + ROUNDING) ? used - capacity : 0;
    double backlog = carried;
    double cost = 0;
    for (Visit visit : week < horizonWeeks ? waiting : List.<Visit>of()) {
      backlog += visit.labour;
      cost += visit.costOfWaiting(monday, monday + 7);
    }
    return new Week(jobs, used - carried, backlog, cost);
  }

  // Waiting changes what is most pressing. Past the horizon the order stands, to bound the work.
  private void admit(int week, int monday) {
    List<Visit> due = new ArrayList<>(requireNonNullElse(coming.remove(week), List.of()));
    if (week <= horizonWeeks) {
      due.addAll(waiting);
      waiting.clear();
    }
    for (Visit visit : due) {
      if (week < horizonWeeks || isUndated(visit)) {
        visit.weigh(monday);
        waiting.add(visit);
      }
    }
  }

  private void complete(Visit visit, int week, int monday) {
    double day = Math.max(visit.due, monday);
    List<Routine.Job> jobs = visit.routine.jobs();
    for (int job = 0; job < jobs.size(); job++) {
      if (jobs.get(job).firstOccasion() == visit.occasion) {
        days[visit.index][job] = (int) day;
      }
    }
    visit.occasion++;

    visit.due = day + Math.max(1, visit.routine.everyDays());
    if (weekOf(visit) > week) {
      expect(visit);
    } else if (week < horizonWeeks || isUndated(visit)) {
      visit.weigh(monday);
      waiting.add(visit);
    }
  }

  private boolean isUndated(Visit visit) {
    return Arrays.stream(days[visit.index]).anyMatch(day -> day == NEVER);
  }

  private void expect(Visit visit) {
    coming.computeIfAbsent(weekOf(visit), week -> new ArrayList<>()).add(visit);
  }

  private int weekOf(Visit visit) {
    return (int) ((visit.due + weekday) / 7);
  }
}
