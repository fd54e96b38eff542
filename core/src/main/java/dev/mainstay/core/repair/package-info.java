/** What repairs and services do to an item's age, and tests for a trend in its failures. */
package dev.mainstay.core.repair;
