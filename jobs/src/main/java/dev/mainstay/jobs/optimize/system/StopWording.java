package dev.mainstay.jobs.optimize.system;

import dev.mainstay.core.system.stop.StopOutcome;
import dev.mainstay.core.system.stop.StopSolver;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.Words;
import dev.mainstay.jobs.optimize.system.StopPlanRow.Status;
import dev.mainstay.jobs.optimize.system.StopPlanRow.Verdict;
import java.util.List;

/** Says what came of planning a stop. */
record StopWording(Assembly system, StopPlanRow.Asked asked, StopSolver solver) {
  Verdict verdict(StopOutcome outcome, StopPlanRow.Totals totals) {
    if (outcome instanceof StopOutcome.Planned planned) {
      boolean optimal = planned.plan().optimal();
      String ages = Phrases.assumedAges(system.plans().stream().map(Standing::of).toList());
      return verdict(Status.OK, optimal, gain(totals) + proof(optimal) + ages);
    }
    if (outcome instanceof StopOutcome.TooShort tooShort) {
      return verdict(
          Status.TOO_SHORT,
          false,
          "The stop of "
              + Words.hours(asked.stopH())
              + " is too short to get the system running, which takes at least "
              + Words.hours(tooShort.hoursNeeded()));
    }
    if (outcome instanceof StopOutcome.OverBudget) {
      return verdict(
          Status.OVER_BUDGET,
          false,
          "The stop is long enough to get the system running, but the budget is too small");
    }
    return outcome instanceof StopOutcome.NoWorkHelps
        ? verdict(
            Status.NEEDS_DURATIONS,
            false,
            "The system cannot be got running until its failed items have repair_h or replace_failed_h")
        : verdict(
            Status.SEARCH_FAILED,
            false,
            "The search neither found nor ruled out a way to get the system running within the budget");
  }

  private Verdict verdict(Status status, boolean optimal, String outcome) {
    List<ItemKey> untimed =
        system.parts().stream()
            .filter(part -> StopPlanner.offered(part.plan().item()).isEmpty())
            .map(Piece.Part::key)
            .toList();
    String leftOut =
        untimed.isEmpty()
            ? ""
            : "; for want of a duration, no work on " + Phrases.items(untimed) + " was considered";
    return new Verdict(status, solver, optimal, outcome + leftOut + ".");
  }

  private String gain(StopPlanRow.Totals totals) {
    String chance = "the chance of lasting the next " + Words.hours(asked.missionH());
    String after = Phrases.chance(totals.systemReliability());
    return totals.systemReliability() > totals.systemReliabilityBefore()
        ? "Work of "
            + Words.hours(totals.systemDurationH())
            + " raises "
            + chance
            + " from "
            + Phrases.chance(totals.systemReliabilityBefore())
            + " to "
            + after
        : "With no work, " + chance + " is " + after;
  }

  private String proof(boolean optimal) {
    if (optimal) {
      return ", and no plan that fits does better";
    }
    return solver == StopSolver.GREEDY
        ? ", but greedy may miss a better plan"
        : ", but the search used up systems.effort before it could rule out a better plan";
  }
}
