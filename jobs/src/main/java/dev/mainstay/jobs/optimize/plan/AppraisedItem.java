package dev.mainstay.jobs.optimize.plan;

import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.cost.CostAdvice;
import dev.mainstay.jobs.optimize.cost.Reconciliation;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.plan.task.Precedents;
import dev.mainstay.jobs.optimize.plan.task.Proposal;
import dev.mainstay.jobs.optimize.plan.task.Proposer;
import dev.mainstay.jobs.optimize.plan.task.TaskPlanner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that can be worked out for an item without its peers.
 *
 * @param jobsAtStake null if its costs are known
 */
record AppraisedItem(
    ItemPlan plan, Precedents precedents, Proposal proposal, @Nullable Double jobsAtStake) {
  static AppraisedItem of(
      ItemPlan plan, Precedents precedents, CostAdvice costs, TaskPlanner tasks) {
    CostAdvice.Appraised appraised = costs.appraise(plan);
    return new AppraisedItem(
        plan.with(appraised.row().counted(plan.item().profile())),
        precedents,
        new Proposer(plan, precedents, tasks.intervals(), tasks.seed()).proposal(),
        appraised.jobsAtStake());
  }

  PlannedItem booked(TaskPlanner tasks, List<GroupTally.Settled> group) {
    return group.isEmpty()
        ? new PlannedItem(
            plan,
            precedents,
            proposal.basis(),
            null,
            new PlannedItem.Peers(0, Reconciliation.none()),
            null)
        : new PlannedItem(
            plan,
            precedents,
            proposal.basis(),
            tasks.book(plan, precedents, proposal, group.get(0).rungs()),
            new PlannedItem.Peers(group.get(0).items(), group.get(0).books()),
            null);
  }
}
