package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.repair.RepairModel;
import org.jspecify.annotations.Nullable;

/** The ways in which a candidate departs from a Weibull part that each failure renews. */
enum Alternative {
  // Before other groups have been heard, the Weibull is as likely as these three together.
  LOG_NORMAL(0.3, 3),
  COMPETING(0.3, 3),
  WEAK_SHARE(0.3, 3),

  // To take a part for a repairable one can cost many times what the reverse does. So these need
  // evidence that Kass and Raftery call strong, and very strong, however common they are elsewhere.
  MINIMAL_REPAIR(1 / 20.0, 1 / 20.0),
  PARTIAL_REPAIR(1 / 200.0, 1 / 200.0);

  final double usualOdds;
  final double greatestOdds;

  Alternative(double usualOdds, double greatestOdds) {
    this.usualOdds = usualOdds;
    this.greatestOdds = greatestOdds;
  }

  static @Nullable Alternative of(RepairModel repair, Law law) {
    return switch (repair.repair()) {
      case MINIMAL -> MINIMAL_REPAIR;
      case PARTIAL -> PARTIAL_REPAIR;
      default ->
          switch (law) {
            case LOG_NORMAL -> LOG_NORMAL;
            case COMPETING -> COMPETING;
            case WEAK_SHARE -> WEAK_SHARE;
            default -> null;
          };
    };
  }

  boolean isLaw() {
    return this != MINIMAL_REPAIR && this != PARTIAL_REPAIR;
  }
}
