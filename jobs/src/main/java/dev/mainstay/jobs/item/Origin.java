package dev.mainstay.jobs.item;

/** Where an input row stands: its file, and its row as an editor or a spreadsheet numbers it. */
public record Origin(String file, long row) {}
