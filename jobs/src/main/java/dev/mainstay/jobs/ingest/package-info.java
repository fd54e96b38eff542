/**
 * The first stage. Takes the user's exports; gives items with their histories, and an account of
 * every row. Start at {@link Ingest}. A row passes through the packages in this order:
 *
 * <ol>
 *   <li>{@code file}: a file or database table becomes a header and rows of cells.
 *   <li>{@code cell}: a cell becomes text, a number or a date.
 *   <li>{@code mapping}: the export's columns and codes become those of an input table.
 *   <li>{@code row}: a row becomes an order, a life or a reading, or else an issue.
 *   <li>{@code shuffle}: each asset's rows are brought together.
 *   <li>{@code asset}: its orders become events, and its events a history for each component.
 *   <li>{@code fleet}: each component becomes an item, with its parameters and its spells.
 * </ol>
 *
 * <p>Only some inputs need {@code layout}, which flattens a grouped list, and {@code place}, which
 * follows serial numbers through their places.
 */
package dev.mainstay.jobs.ingest;
