/**
 * Remaining life from condition signals, learnt from the parts that failed. Not part of the
 * released interface.
 */
package dev.mainstay.core.internal.health;
