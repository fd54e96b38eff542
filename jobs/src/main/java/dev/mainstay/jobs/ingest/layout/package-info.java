/**
 * Used by step 3 of ingest. Takes a sheet that is laid out as a report; gives one in which each row
 * stands by itself. Start at {@link ReportSheet}.
 */
package dev.mainstay.jobs.ingest.layout;
