/** Solvers behind one interface, and Monte Carlo estimates of cost rates. */
package dev.mainstay.core.search;
