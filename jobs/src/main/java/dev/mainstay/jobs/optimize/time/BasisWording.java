package dev.mainstay.jobs.optimize.time;

import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.PlainWords;

/** Says whose history a model rests on. */
final class BasisWording {
  private BasisWording() {}

  /** Returns "41 failures of 63 similar pumps", or "its own 3 failures". */
  static String failures(FittedItem item) {
    String failures = PlainWords.count(item.basis().totals().failures(), "failure");
    return isShared(item) ? failures + " of " + peers(item) : "its own " + failures;
  }

  static boolean isShared(FittedItem item) {
    return item.basis().method() == FitBasis.Method.POOLED
        && item.profile().assetClass() != null
        && item.basis().items() > 0;
  }

  /** Returns "63 similar pump seals". */
  static String peers(FittedItem item) {
    String component = item.profile().peerGroup().component();
    String name =
        item.profile().assetClass() + (component.equals(ItemKey.WHOLE) ? "" : " " + component);
    int items = item.basis().items();
    return items == 1 ? "1 " + name : PlainWords.whole(items) + " similar " + plural(name);
  }

  // Class names are the user's own and often codes, which take no ending.
  private static String plural(String name) {
    char last = name.charAt(name.length() - 1);
    boolean plain =
        name.endsWith("ey") || (last >= 'a' && last <= 'z' && "sxyzh".indexOf(last) < 0);
    return name + (plain ? "s" : " items");
  }
}
