package dev.mainstay.jobs.output;

import dev.mainstay.jobs.config.UserError;
import java.time.Duration;

/** One run's sole right to write to an output folder. A run that dies gives it up. */
sealed interface Lock extends AutoCloseable permits DiskLock, Lease {
  /** Takes the lock kept in a folder, or fails with exit code 4. */
  static Lock acquire(Location folder, Duration expiry) {
    return folder.onDisk().isPresent() ? DiskLock.acquire(folder) : Lease.acquire(folder, expiry);
  }

  static UserError heldByAnother(Location folder) {
    return UserError.outputInUse(
        "Another run is writing to "
            + folder.parent()
            + ". Wait for it to end, or choose another --output.");
  }

  /** Fails if another run has taken the lock over. */
  void requireHeld();

  @Override
  void close();
}
