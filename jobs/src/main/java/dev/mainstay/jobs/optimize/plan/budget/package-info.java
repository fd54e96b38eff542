/**
 * Fits replacements and planned work into budgets. Both go through {@code Allocation}; start at
 * {@code ReplacementProgramme} or {@code WorkBudget}.
 */
package dev.mainstay.jobs.optimize.plan.budget;
