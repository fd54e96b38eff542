/**
 * What the calendar does to a peer group's failures, at every age alike. Takes a {@link
 * MonthlyTable} of failures seen and expected; gives a {@link Calendar} of levels and seasons, and
 * the {@link Fading} of what an item's past says of its present.
 */
package dev.mainstay.core.internal.calendar;
