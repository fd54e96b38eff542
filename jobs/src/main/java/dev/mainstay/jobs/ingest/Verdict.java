package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.item.Reject;
import java.io.Serializable;
import java.util.List;

/** Why a row was not used as it stood. */
record Verdict(Reject.Severity severity, String reason, String detail, long place)
    implements Fact, Outcome, Serializable {
  private static final int NEIGHBOURS = 1024;

  static Verdict error(long place, String reason, String detail) {
    return new Verdict(Reject.Severity.ERROR, reason, detail, place);
  }

  static Verdict warning(long place, String reason, String detail) {
    return new Verdict(Reject.Severity.WARNING, reason, detail, place);
  }

  static Verdict leftOut(long place, String reason, String detail) {
    return new Verdict(Reject.Severity.INFO, reason, detail, place);
  }

  /** Spreads the verdicts over the tasks, since they need no company. */
  @Override
  public Object key() {
    return new Apart(InputTable.WORK_ORDERS, List.of(Long.toString(place / NEIGHBOURS)));
  }
}
