package dev.mainstay.jobs.fit;

import dev.mainstay.core.internal.fit.PeerSummary;
import java.io.Serializable;
import java.util.HashMap;

/** What the peer groups of each component, and of the whole fleet, can tell one another. */
record Experience(HashMap<String, PeerSummary> byComponent, PeerSummary all)
    implements Serializable {
  static Experience none() {
    return new Experience(new HashMap<>(), PeerSummary.NONE);
  }

  /** Adds a group, and uses this up. */
  Experience plus(String component, PeerSummary summary) {
    byComponent.merge(component, summary, PeerSummary::plus);
    return new Experience(byComponent, all.plus(summary));
  }

  /** Adds other groups, and uses this up. */
  Experience plus(Experience other) {
    other.byComponent.forEach(
        (component, summary) -> byComponent.merge(component, summary, PeerSummary::plus));
    return new Experience(byComponent, all.plus(other.all));
  }

  PeerSummary of(String component) {
    return byComponent.getOrDefault(component, PeerSummary.NONE);
  }
}
