package dev.mainstay.core.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded structures that mix series, parallel and k-of-n. */
public final class RandomStructures {
  private RandomStructures() {}

  public static Structure of(int items, Random random) {
    return over(0, items, random);
  }

  private static Structure over(int from, int to, Random random) {
    if (to - from == 1) {
      return Structure.item(from);
    }
    List<Structure> parts = new ArrayList<>();
    for (int start = from; start < to; ) {
      int end = Math.min(to, start + 1 + random.nextInt(Math.max(1, (to - from) / 2)));
      parts.add(over(start, end, random));
      start = end;
    }
    return Structure.kOfN(1 + random.nextInt(parts.size()), parts);
  }
}
