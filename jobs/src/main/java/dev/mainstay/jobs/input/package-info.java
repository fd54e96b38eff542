/**
 * From the user's exports to typed rows: finding the files, mapping their columns and codes, and
 * deciding the form of their dates and numbers.
 */
package dev.mainstay.jobs.input;
