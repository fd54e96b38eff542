package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.life.Life;
import dev.mainstay.core.repair.RepairModel;

/**
 * A life whose hazard, past the oldest age seen, stops rising at a multiple of what it was there.
 * No record shows that a rise goes on, and a steep one soon passes any number. For one thread.
 */
final class BoundedHazard {

  // A shape of 2.5 gets there at twice the oldest age, by when most parts have failed.
  private static final double MOST_RISE_OF_A_LIFE = 3;
  // A rise that no repair undoes may as well be the calendar's. A shape of 2.5 gets there at 1.3
  // times the oldest age.
  private static final double MOST_RISE_OF_A_TREND = 1.5;

  private final Life life;
  private final double oldest;
  private final double mostRise;
  private double levelFrom = Double.NaN;
  private double gathered;
  private double level;

  BoundedHazard(Life life, double oldest, RepairModel repair) {
    this.life = life;
    this.mostRise = repair.keepsAgeing() ? MOST_RISE_OF_A_TREND : MOST_RISE_OF_A_LIFE;
    this.oldest = oldest;
  }

  double cumulative(double age) {
    return isPastTheRise(age) ? gathered + level * (age - levelFrom) : life.cumulativeHazard(age);
  }

  double ageAt(double cumulative) {
    double age = life.ageAtCumulativeHazard(cumulative);
    return isPastTheRise(age) ? levelFrom + (cumulative - gathered) / level : age;
  }

  private boolean isPastTheRise(double age) {
    if (age <= oldest) {
      return false;
    }
    if (Double.isNaN(levelFrom)) {
      double shape = life.shapeAt(oldest);
      levelFrom =
          shape > 1 ? oldest * Math.pow(mostRise, 1 / (shape - 1)) : Double.POSITIVE_INFINITY;
      if (Double.isFinite(levelFrom)) {
        gathered = life.cumulativeHazard(levelFrom);
        level = life.hazard(levelFrom, gathered);
      }
    }
    return age > levelFrom && level > 0;
  }
}
