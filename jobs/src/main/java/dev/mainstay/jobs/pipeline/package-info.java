/** Runs the stages in order or one by one, and knows when a table has gone stale. */
package dev.mainstay.jobs.pipeline;
