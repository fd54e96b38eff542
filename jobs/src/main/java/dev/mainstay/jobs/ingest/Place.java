package dev.mainstay.jobs.ingest;

/** Where a row stands, as one number that is cheap to shuffle: its file's position and its row. */
final class Place {
  private static final int ROW_BITS = 40;

  private Place() {}

  static long of(int file, long row) {
    return (long) file << ROW_BITS | row;
  }

  static int file(long place) {
    return (int) (place >>> ROW_BITS);
  }

  static long row(long place) {
    return place & ((1L << ROW_BITS) - 1);
  }
}
