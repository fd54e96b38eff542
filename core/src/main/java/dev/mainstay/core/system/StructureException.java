package dev.mainstay.core.system;

/** Text that is not a usable structure. The message names the position, counted from 1. */
public final class StructureException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the text. */
  public enum Fault {
    BAD_STRUCTURE,
    REPEATED_ITEM,
    TOO_LARGE
  }

  private final Fault fault;

  StructureException(Fault fault, int position, String problem) {
    super("at position " + position + ", " + problem);
    this.fault = fault;
  }

  public Fault fault() {
    return fault;
  }
}
