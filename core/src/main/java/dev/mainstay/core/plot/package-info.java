/** The numbers behind the charts that check a model against its data, or defend an interval. */
package dev.mainstay.core.plot;
