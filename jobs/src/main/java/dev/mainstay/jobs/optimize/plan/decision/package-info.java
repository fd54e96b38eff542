/**
 * Finds the decision that is in force for each item, and says what became of each. Start at {@code
 * Decisions}.
 */
package dev.mainstay.jobs.optimize.plan.decision;
