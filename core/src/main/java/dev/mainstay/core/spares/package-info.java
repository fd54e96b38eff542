/** A peer group's shared stores of spare parts: when to replace, and how many to keep from whom. */
package dev.mainstay.core.spares;
