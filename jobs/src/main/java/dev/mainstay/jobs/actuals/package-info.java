/** What really happened: the orders added up by period, with no model. Start at {@code Actuals}. */
package dev.mainstay.jobs.actuals;
