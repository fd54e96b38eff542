/**
 * Reads the plan that was last published, and lists what has changed since. Start at {@code
 * LastPlan}.
 */
package dev.mainstay.jobs.optimize.plan.change;
