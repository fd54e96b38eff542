package dev.mainstay.core.law;

import dev.mainstay.core.internal.fit.PeerSummary;
import java.io.Serializable;

/** Names a type in released signatures. */
@Deprecated
record Consensus(PeerSummary summary) implements Serializable {
  /** A mean and a standard deviation. */
  record Normal(double mean, double sd) {}
}
