/**
 * Between steps 5 and 6 of ingest, where orders name both a serial number and its place. Takes the
 * rows by asset; gives each history under one id, with its time in service. Start at {@link
 * Places}.
 */
package dev.mainstay.jobs.ingest.place;
