/** Advice from wear: inspection policies for items, and stock plans for their peer groups. */
package dev.mainstay.jobs.optimize.wear;
