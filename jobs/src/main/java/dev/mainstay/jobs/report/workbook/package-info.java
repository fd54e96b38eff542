/** The plan as an Excel workbook, streamed row by row. */
package dev.mainstay.jobs.report.workbook;
