package dev.mainstay.core.plot;

/** The two edges of a range around a curve. */
public record Envelope(Trace low, Trace high) {}
