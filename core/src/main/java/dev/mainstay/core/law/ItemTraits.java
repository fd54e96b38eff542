package dev.mainstay.core.law;

import java.util.List;

/**
 * What the input says of an item beside its times. An empty text is a cell that was not given.
 *
 * @param factors its cell for each of the factors asked for
 * @param failures its corrective orders that have a mode, by time
 * @param lifetimes one for each of its lifetimes, or none if none of them says anything
 */
public record ItemTraits(
    List<String> factors, List<CodedFailure> failures, List<OfLifetime> lifetimes) {
  public static final ItemTraits NONE = new ItemTraits(List.of(), List.of(), List.of());

  /** A corrective order's start, in plant time, and its mode. */
  public record CodedFailure(long start, String mode) {}

  /** A lifetime's failure mode and its own cells for the factors. */
  public record OfLifetime(String mode, List<String> factors) {}
}
