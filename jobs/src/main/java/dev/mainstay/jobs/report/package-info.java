/** The two files that people read: {@code report.html} and {@code plan.xlsx}. */
package dev.mainstay.jobs.report;
