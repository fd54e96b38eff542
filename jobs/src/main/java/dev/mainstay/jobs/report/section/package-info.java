/** What each part of the page says. */
package dev.mainstay.jobs.report.section;
