package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.plan.Levelling;
import dev.mainstay.jobs.table.spark.PartialTotals;
import dev.mainstay.jobs.table.spark.Records;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Adds up each crew's weeks: the work as it falls due, and as it was levelled. */
record Workloads(Capacity capacity, Horizon horizon) implements Serializable {
  private static final int STEADY = 0;
  private static final int WITHOUT_LABOUR = 1;
  // Work with no date is spread evenly over the weeks.
  private static final int UNDATED_JOBS = 2;
  private static final int UNDATED_LABOUR = 3;

  /** Something known of one crew. */
  sealed interface Part permits Due, Levelled {
    Capacity.Crew crew();
  }

  record Due(Capacity.Crew crew, ExactSums jobs, ExactSums labour, ExactSums totals)
      implements Part {}

  record Levelled(Capacity.Crew crew, List<Levelling.Week> weeks)
      implements Part, CrewCalendar.Outcome {}

  Records<Workload> of(Records<Task> tasks, Records<Levelled> levelled) {
    int weeks = horizon.weeks();
    return PartialTotals.<Task, Due>of(
            tasks,
            Due.class,
            (task, totals) -> {
              Capacity.Crew crew = capacity.crewOf(task.subject().site());
              add(task, totals.computeIfAbsent(crew, absent -> none(crew)), weeks);
            })
        .as(Part.class)
        .union(levelled.as(Part.class))
        .flatMapGroups(Part::crew, Workload.class, this::rows);
  }

  private Due none(Capacity.Crew crew) {
    return new Due(
        crew,
        ExactSums.zeros(horizon.weeks()),
        ExactSums.zeros(horizon.weeks()),
        ExactSums.zeros(UNDATED_LABOUR + 1));
  }

  private void add(Task task, Due sums, int weeks) {
    double labour = requireNonNullElse(task.work().labourH(), 0.0);
    double jobsADay = task.frequency() == null ? 0 : task.frequency().jobsPerYear() / 365;
    sums.totals().add(STEADY, 7 * labour * jobsADay);
    sums.totals().add(WITHOUT_LABOUR, task.work().labourH() == null ? 1 : 0);
    LocalDate due = task.dates().dueDate();
    if (due == null) {
      sums.totals().add(UNDATED_JOBS, 7 * jobsADay);
      sums.totals().add(UNDATED_LABOUR, 7 * jobsADay * labour);
      return;
    }
    double day = horizon.day(due) + horizon.weekday();
    while (day < 7 * weeks) {
      int week = (int) (day / 7);
      double jobs = Math.max(1, Math.ceil((7 * (week + 1) - day) * jobsADay));
      sums.jobs().add(week, jobs);
      sums.labour().add(week, jobs * labour);
      day = Math.max(7 * (week + 1), day + jobs / jobsADay);
    }
  }

  private List<Workload> rows(List<Part> parts) {
    Capacity.Crew crew = parts.get(0).crew();
    Due due = none(crew);
    List<Levelling.Week> levelled = List.of();
    for (Part part : parts) {
      if (part instanceof Due some) {
        due.jobs().add(some.jobs());
        due.labour().add(some.labour());
        due.totals().add(some.totals());
      } else if (part instanceof Levelled calendar) {
        levelled = calendar.weeks();
      }
    }
    Double hours = capacity.hoursOf(crew);
    double steady = due.totals().get(STEADY);
    List<Workload> rows = new ArrayList<>();
    for (int i = 0; i < horizon.weeks(); i++) {
      Workload.Demand demand =
          new Workload.Demand(
              due.jobs().get(i) + due.totals().get(UNDATED_JOBS),
              due.labour().get(i) + due.totals().get(UNDATED_LABOUR),
              steady,
              (long) due.totals().get(WITHOUT_LABOUR));
      Levelling.Week week =
          levelled.isEmpty()
              ? new Levelling.Week(demand.jobsDue(), demand.labourDueH(), 0, 0)
              : levelled.get(i);
      rows.add(
          new Workload(
              crew.site(),
              horizon.monday(i),
              demand,
              week.jobs(),
              week.labourH(),
              hours == null
                  ? null
                  : new Workload.Limit(
                      hours, week.backlogH(), week.backlogCost(), steady > hours)));
    }
    return rows;
  }
}
