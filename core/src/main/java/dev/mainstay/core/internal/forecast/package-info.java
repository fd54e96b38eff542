/**
 * The one simulator of the future, and what holds it to the record. Not for use outside Mainstay.
 */
package dev.mainstay.core.internal.forecast;
