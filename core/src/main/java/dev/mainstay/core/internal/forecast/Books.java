package dev.mainstay.core.internal.forecast;

/**
 * An item's events of late, for each operating hour, as its work orders show them.
 *
 * @param observedH the operating hours of its whole record
 */
public record Books(
    double failuresPerH, double renewalsPerH, double servicesPerH, double observedH) {}
