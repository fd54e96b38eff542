/** The last stage: turns finished tables into a run that dashboards can read. */
package dev.mainstay.jobs.publish;
