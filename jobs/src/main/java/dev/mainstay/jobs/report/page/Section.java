package dev.mainstay.jobs.report.page;

import java.util.List;

/**
 * A part of the front page, or the detail of an item, a peer group or a system.
 *
 * @param id what links to it
 */
public record Section(String id, String title, String subtitle, List<Block> blocks) {}
