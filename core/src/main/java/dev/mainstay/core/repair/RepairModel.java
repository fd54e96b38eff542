package dev.mainstay.core.repair;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.SpellSink;
import dev.mainstay.core.numeric.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How repairs and services set the age that the hazard depends on. A planned renewal always sets it
 * to 0.
 *
 * @param repairFactor Kijima's q: 0 renews, 1 changes nothing
 * @param ageing Gertsbakh's α, where a service restarts the clock and multiplies the hazard by e^α;
 *     null where services change nothing
 */
public record RepairModel(Kind kind, double repairFactor, @Nullable Double ageing)
    implements Serializable {
  public static final RepairModel RENEWAL = new RepairModel(Kind.WEIBULL, 0, null);
  public static final RepairModel MINIMAL = new RepairModel(Kind.POWER_LAW, 1, null);

  /** The model's name. */
  public enum Kind {
    WEIBULL,
    POWER_LAW,
    /** A repair undoes part of the last spell: v + qx. */
    KIJIMA1,
    /** A repair undoes part of the whole age: q(v + x). */
    KIJIMA2
  }

  /**
   * Where an item stands at the end of its timeline.
   *
   * @param age what the hazard depends on; if not {@code known}, the least it can be
   * @param sinceRenewal operating hours since the last planned renewal, or since installation
   * @param services how many since then
   */
  public record Standing(double age, boolean known, double sinceRenewal, int services) {}

  public RepairModel {
    Require.fraction("repairFactor", repairFactor);
  }

  public static RepairModel kijima(Kind type, double repairFactor) {
    return new RepairModel(type, repairFactor, null);
  }

  public static RepairModel serviced(double ageing) {
    return new RepairModel(Kind.POWER_LAW, 1, Require.finite("ageing", ageing));
  }

  public Repair repair() {
    return switch (kind) {
      case WEIBULL -> Repair.REPLACE;
      case POWER_LAW -> Repair.MINIMAL;
      case KIJIMA1, KIJIMA2 -> Repair.PARTIAL;
    };
  }

  /**
   * Returns the age after repairing a failure that came {@code spell} after the age {@code from}.
   */
  public double afterRepair(double from, double spell) {
    return kind == Kind.KIJIMA1 ? from + repairFactor * spell : repairFactor * (from + spell);
  }

  /** Returns whether repairs alone leave the item ever older, so that it has no steady state. */
  public boolean keepsAgeing() {
    return kind == Kind.KIJIMA2 ? repairFactor == 1 : repairFactor > 0;
  }

  /** Returns the log of what that many services have multiplied the hazard by. */
  public double logFactor(int services) {
    return ageing == null ? 0 : ageing * services;
  }

  /** Hands on every stretch of the timeline whose age this model knows. */
  public Standing walk(Timeline timeline, SpellSink sink) {
    return walk(timeline, kind != Kind.POWER_LAW, sink);
  }

  /**
   * Hands on only the stretches that a renewal model could use as well, so that likelihoods can be
   * compared: neither a first one of unknown age, nor a failure that follows another at once.
   */
  public Standing walkComparably(Timeline timeline, SpellSink sink) {
    return walk(timeline, true, sink);
  }

  private Standing walk(Timeline timeline, boolean comparably, SpellSink sink) {
    boolean known = timeline.original() || !comparably;
    double age = known || kind == Kind.POWER_LAW ? timeline.entryAge() : 0;
    double afterLastRepair = 0;
    double from = age;
    double sinceRenewal = timeline.entryAge();
    int services = 0;
    for (int step = 0; step < timeline.steps(); step++) {
      Timeline.Mark mark = timeline.mark(step);
      age += timeline.hours()[step];
      sinceRenewal += timeline.hours()[step];
      if (mark == Timeline.Mark.SERVICE && ageing == null && step < timeline.steps() - 1) {
        continue;
      }
      boolean failed = mark == Timeline.Mark.FAILURE;
      if (known && (age > from || (failed && !comparably))) {
        sink.add(from, age, failed, logFactor(services));
      }
      if (failed) {
        age =
            known || kind == Kind.POWER_LAW
                ? afterRepair(afterLastRepair, age - afterLastRepair)
                : afterFirstSeenRepair(timeline, sinceRenewal);
        known = true;
      } else if (mark == Timeline.Mark.RENEWAL) {
        age = 0;
        sinceRenewal = 0;
        services = 0;
        known = true;
      } else if (mark == Timeline.Mark.SERVICE && ageing != null) {
        age = 0;
        services++;
      }
      afterLastRepair = kind == Kind.KIJIMA1 ? age : 0;
      from = age;
    }
    return new Standing(age, known, sinceRenewal, services);
  }

  // Exact but for type 2, where the unseen repairs are taken to have come at the pace seen since.
  private double afterFirstSeenRepair(Timeline timeline, double sinceRenewal) {
    if (kind != Kind.KIJIMA2) {
      return repairFactor * sinceRenewal;
    }
    double meanSpell = timeline.observedHours() / timeline.count(Timeline.Mark.FAILURE);
    return repairFactor * Math.min(sinceRenewal, meanSpell / Math.max(1e-9, 1 - repairFactor));
  }
}
