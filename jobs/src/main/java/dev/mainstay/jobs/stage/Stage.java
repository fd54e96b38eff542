package dev.mainstay.jobs.stage;

import dev.mainstay.jobs.table.Table;
import java.util.List;

/** A function from tables to tables. */
public interface Stage {
  /** Returns the name of the command that runs this stage alone. */
  String name();

  List<Table<?>> reads();

  /** Returns the tables that the stage always writes, if need be empty. */
  List<Table<?>> writes();

  void run(Run run);
}
