/** What a page is made of, and how it becomes one HTML file. Its scripts only lay out and draw. */
package dev.mainstay.jobs.report.page;
