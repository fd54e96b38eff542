/** An item's plan: the rows that state it, and the words that explain it. */
package dev.mainstay.jobs.optimize.plan;
