/** Argument checks, roots, integrals and other arithmetic that knows nothing of maintenance. */
package dev.mainstay.core.numeric;
