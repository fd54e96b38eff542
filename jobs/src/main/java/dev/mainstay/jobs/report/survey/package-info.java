/** Totals over the whole fleet, and the bounded lists of what matters most in it. */
package dev.mainstay.jobs.report.survey;
