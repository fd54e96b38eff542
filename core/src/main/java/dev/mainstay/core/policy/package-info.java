/** Time-based maintenance policies, their optima, and the choice between them. */
package dev.mainstay.core.policy;
