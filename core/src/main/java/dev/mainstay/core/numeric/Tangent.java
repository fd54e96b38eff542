package dev.mainstay.core.numeric;

/** A function's value and first derivative at one point. */
public record Tangent(double value, double slope) {}
