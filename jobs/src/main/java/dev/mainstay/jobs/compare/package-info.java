/** Sets the plans of several scenarios side by side. Start at {@code Scenarios}. */
package dev.mainstay.jobs.compare;
