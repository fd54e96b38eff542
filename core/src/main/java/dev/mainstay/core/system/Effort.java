package dev.mainstay.core.system;

/** An allowance of work for a search. It counts steps, so that no result depends on a clock. */
public final class Effort {
  private long left;

  public Effort(double steps) {
    this.left = (long) steps;
  }

  public void spend(long steps) {
    left -= steps;
  }

  public long left() {
    return Math.max(0, left);
  }

  public boolean isSpent() {
    return left <= 0;
  }
}
