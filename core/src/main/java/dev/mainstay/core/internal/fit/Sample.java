package dev.mainstay.core.internal.fit;

import dev.mainstay.core.life.Weibull;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A peer group's spells under one repair model and one calendar, ready for a {@link Regression}.
 *
 * @param items of which those that are alike stand once
 * @param counts how many each stands for
 * @param rows the factors of each
 * @param hasSpread whether there are several assets, so that each has a multiplier of its own
 */
record Sample(
    List<ItemSpells> items,
    double[] counts,
    FactorDesign design,
    List<FactorDesign.Row> rows,
    boolean hasSpread,
    SpellSummary summary) {
  // Items that never failed are alike if their ages and weights agree to this share.
  private static final double ALIKE = 0.004;

  /**
   * Takes the spells of each asset.
   *
   * @param modes how many failure modes are fitted
   */
  static Sample of(List<List<ItemSpells>> assets, FactorDesign design, int modes) {
    List<ItemSpells> items = new ArrayList<>();
    double[] counts = new double[assets.stream().mapToInt(List::size).sum()];
    Map<List<Object>, Integer> places = new HashMap<>();
    int observed = 0;
    for (List<ItemSpells> asset : assets) {
      observed += asset.isEmpty() ? 0 : 1;
      for (ItemSpells item : asset) {
        int place =
            item.allFailures() > 0
                ? items.size()
                : places.computeIfAbsent(likeness(item), key -> items.size());
        if (place == items.size()) {
          items.add(item);
        }
        counts[place]++;
      }
    }
    return new Sample(
        items,
        counts,
        design,
        items.stream().map(item -> design.row(item.factors())).toList(),
        observed > 1,
        SpellSummary.of(items, counts, modes));
  }

  private static List<Object> likeness(ItemSpells item) {
    List<Object> key = new ArrayList<>(item.factors());
    for (int i = 0; i < item.logAges().length; i++) {
      key.add(Math.round(item.logAges()[i] / ALIKE));
      key.add(Math.round(item.weights()[i] / ALIKE));
    }
    for (ItemSpells.Term term : item.others()) {
      key.add(Math.round(term.logAge() / ALIKE));
      key.add(Math.round(term.weight() / ALIKE));
      if (term instanceof ItemSpells.OfUnknownAge unknown) {
        key.add(Math.round(unknown.logOldest() / ALIKE));
        key.add(unknown.mayBeOldest());
      }
    }
    return key;
  }

  /** Returns about how many values of a curve the likelihood takes. */
  double terms() {
    return (hasSpread ? 3.0 : 1.0)
        * items.stream().mapToInt(item -> item.logAges().length + 3 * item.others().size()).sum();
  }

  Sample anchored(double logAnchor) {
    return with(summary.anchored(logAnchor));
  }

  Sample with(SpellSummary other) {
    return new Sample(items, counts, design, rows, hasSpread, other);
  }

  /** Returns this with another Weibull to take first guesses from. */
  Sample piloted(Weibull pilot) {
    return with(summary.piloted(pilot));
  }
}
