package dev.mainstay.jobs.optimize.system;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.system.Survival;
import dev.mainstay.core.wear.PartState;
import dev.mainstay.jobs.cluster.WearStatus;
import dev.mainstay.jobs.cluster.Wearing;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.optimize.plan.ItemPlan;
import org.jspecify.annotations.Nullable;

/** What travels to a system's task: its definition, its items and their wear. */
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

  /** The wear of an item that the system names. It has a failure level and a part in place. */
  record Wear(String systemId, ItemKey key, Wearing wearing) implements Piece {
    static boolean isKnown(WornItem item) {
      Wearing wearing = item.wearing();
      return item.status() == WearStatus.OK
          && wearing != null
          && wearing.limit() != null
          && wearing.standing() != null;
    }

    @Nullable Double ageH() {
      return requireNonNull(wearing.standing()).ageH();
    }

    /** As in {@code conditions}, the hours since the last reading are not known to be survived. */
    Survival inPlace() {
      Wearing.Standing part = requireNonNull(wearing.standing());
      return survival(part.state(), part.idleH());
    }

    Survival renewed() {
      return survival(PartState.ofNew(wearing.qualities()), 0);
    }

    private Survival survival(PartState state, double hoursRun) {
      double limit = requireNonNull(wearing.limit());
      return hours -> Math.max(0, 1 - state.failureProbability(hoursRun + hours, limit));
    }
  }
}
