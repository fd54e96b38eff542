/**
 * Wear as a gamma process: from an item's readings to units, from a group's units to qualities, and
 * from both to remaining life. Wear starts at 0 and rises; only {@link WearScale} knows the user's
 * own levels.
 */
package dev.mainstay.core.wear;
