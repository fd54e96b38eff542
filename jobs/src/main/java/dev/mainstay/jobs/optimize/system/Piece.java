package dev.mainstay.jobs.optimize.system;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.optimize.plan.ItemPlan;

/** What travels to a system's task: its definition, and each of its items. */
sealed interface Piece {
  String systemId();

  /** The system's row of the input. */
  record Definition(SystemDefinition definition) implements Piece {
    @Override
    public String systemId() {
      return definition.systemId();
    }
  }

  /**
   * An item that the system names.
   *
   * @param groupedBy how many systems want to group the item's work
   */
  record Part(String systemId, ItemPlan plan, int groupedBy) implements Piece {
    ItemKey key() {
      return plan.item().profile().key();
    }
  }
}
