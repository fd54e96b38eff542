/** The optimize stage: time-based advice for every item, revised by wear and by system. */
package dev.mainstay.jobs.optimize;
