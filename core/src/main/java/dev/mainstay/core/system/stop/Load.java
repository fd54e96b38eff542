package dev.mainstay.core.system.stop;

/** Time and money, in whole ticks. */
record Load(double time, double money) {
  static final Load NONE = new Load(0, 0);

  Load plus(Load other) {
    return new Load(time + other.time, money + other.money);
  }

  Load minus(Load other) {
    return new Load(time - other.time, money - other.money);
  }

  boolean fits(Load capacity) {
    return time <= capacity.time && money <= capacity.money;
  }

  /** Returns the share of the capacity's time plus the share of its money. */
  double shareOf(Load capacity) {
    return time / Math.max(1, capacity.time) + money / Math.max(1, capacity.money);
  }
}
