package dev.mainstay.jobs.optimize.plan;

import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.Records;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Something about the plan as a whole that the user must be told. */
public record PlanNote(int place, String text) {
  public static final Table<PlanNote> TABLE = Table.stage("plan_notes", 1, PlanNote.class);

  public static void write(Run run, List<String> notes) {
    run.write(
        TABLE,
        Records.of(
            run.spark(),
            PlanNote.class,
            IntStream.range(0, notes.size())
                .mapToObj(i -> new PlanNote(i, notes.get(i)))
                .toList()));
  }

  public static List<String> read(Run run) {
    return run.read(TABLE).collect().stream()
        .sorted(Comparator.comparingInt(PlanNote::place))
        .map(PlanNote::text)
        .toList();
  }
}
