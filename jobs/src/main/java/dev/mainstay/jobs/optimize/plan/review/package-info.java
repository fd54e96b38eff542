/** Sets what was forecast and promised beside what then came. Start at {@code Review}. */
package dev.mainstay.jobs.optimize.plan.review;
