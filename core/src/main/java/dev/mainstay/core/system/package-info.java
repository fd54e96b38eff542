/** How items combine into systems: structures, their notation, and Birnbaum importance. */
package dev.mainstay.core.system;
