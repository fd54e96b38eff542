package dev.mainstay.jobs.optimize.plan.forecast;

/** What is added up for each month, under the plan and under today's practice. */
enum Amount {
  FAILURES,
  VARIANCE,
  /**
   * Within a peer group, what a steeper shape adds to the failures; once it is closed, the standard
   * error of all that its members share.
   */
  SHARED_DOUBT,
  JOBS,
  PARTS,
  LABOUR,
  COST,
  REPLACEMENTS,
  REPLACEMENT_COST
}
