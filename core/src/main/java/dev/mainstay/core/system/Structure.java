package dev.mainstay.core.system;

import java.util.ArrayList;
import java.util.List;

/**
 * Which items must work for a system to work. Items fail independently, are numbered from 0, and
 * appear once each.
 */
public sealed interface Structure permits Structure.Item, Gate {
  /** Returns the chance that the system works, given that chance for each item. */
  double reliability(double[] items);

  /** Returns the number of items. */
  int size();

  /**
   * Returns each item's Birnbaum importance: the system's reliability with the item working, less
   * that with it failed. It is also the derivative of the system's reliability by the item's.
   */
  default double[] importance(double[] items) {
    double[] importance = new double[items.length];
    spread(this, 1, items, importance);
    return importance;
  }

  private static void spread(Structure node, double weight, double[] items, double[] importance) {
    if (node instanceof Item item) {
      importance[item.index()] = weight;
    } else if (node instanceof Gate gate) {
      double[] decisive = gate.chanceThatEachPartDecides(items);
      for (int i = 0; i < decisive.length; i++) {
        spread(gate.parts().get(i), weight * decisive[i], items, importance);
      }
    }
  }

  static Structure item(int index) {
    return new Item(index);
  }

  static Structure series(List<Structure> parts) {
    return kOfN(parts.size(), parts);
  }

  static Structure parallel(List<Structure> parts) {
    return kOfN(1, parts);
  }

  /** Returns a system that needs that many of its parts. A series within a series is merged. */
  static Structure kOfN(int needed, List<Structure> parts) {
    Gate gate = new Gate(needed, parts);
    if (!gate.isSeries()) {
      return gate;
    }
    List<Structure> merged = new ArrayList<>();
    for (Structure part : parts) {
      merged.addAll(part instanceof Gate inner && inner.isSeries() ? inner.parts() : List.of(part));
    }
    return merged.size() == 1 ? merged.get(0) : new Gate(merged.size(), merged);
  }

  /** A single item. */
  record Item(int index) implements Structure {
    @Override
    public double reliability(double[] items) {
      return items[index];
    }

    @Override
    public int size() {
      return 1;
    }
  }
}
