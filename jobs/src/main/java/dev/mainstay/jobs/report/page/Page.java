package dev.mainstay.jobs.report.page;

import java.util.List;

/**
 * All that the page shows.
 *
 * @param sections the front page, in order
 * @param details each shown by itself, when a link to it is followed
 */
public record Page(String title, String footer, List<Section> sections, List<Section> details) {}
