/** The command line: options in, a Spark session, text and an exit code out. */
package dev.mainstay.jobs.cli;
