/** Arithmetic that knows nothing of maintenance, and is not for other programs. */
package dev.mainstay.core.internal.numeric;
