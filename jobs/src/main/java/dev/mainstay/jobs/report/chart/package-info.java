/** The charts, drawn from the same models and costs as the tables. */
package dev.mainstay.jobs.report.chart;
