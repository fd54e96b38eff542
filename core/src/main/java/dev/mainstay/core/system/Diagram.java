package dev.mainstay.core.system;

import java.util.List;

/** A structure with its items' names, in the order in which the structure numbers them. */
public record Diagram(Structure structure, List<Name> items) {
  public static final int MAX_ITEMS = 2_000;
  public static final int MAX_DEPTH = 200;

  /** An asset's component. */
  public record Name(String asset, String component) {}

  /**
   * Reads text such as {@code series(P1, parallel(P2, P3/seal), k_of_n(2, F1, F2, "F 3"))}.
   *
   * @param defaultComponent the component of an item that is named by its asset alone
   * @throws StructureException if the text is malformed, repeats an item or is too large
   */
  public static Diagram parse(String text, String defaultComponent) {
    return new StructureParser(text, defaultComponent).parse();
  }
}
