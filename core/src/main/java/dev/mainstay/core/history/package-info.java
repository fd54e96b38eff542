/**
 * From work orders to events, and from events to operating spells. A time here is plant time, in
 * seconds since 1970-01-01 00:00 with no zone.
 */
package dev.mainstay.core.history;
