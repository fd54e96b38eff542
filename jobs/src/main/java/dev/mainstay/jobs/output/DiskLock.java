package dev.mainstay.jobs.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The operating system's file lock, which ends with the process however that ends. */
record DiskLock(Path file, FileChannel channel) implements Lock {
  // Closing any channel to a file drops the whole process's lock on it, so never open a second.
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  static DiskLock acquire(Location folder) {
    Path file =
        Location.unchecked(() -> folder.onDisk().orElseThrow().toRealPath()).resolve("lock");
    if (!HELD_HERE.add(file)) {
      throw Lock.heldByAnother(folder);
    }
    try {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      DiskLock lock = new DiskLock(file, channel);
      if (channel.tryLock() == null) {
        lock.close();
        throw Lock.heldByAnother(folder);
      }
      return lock;
    } catch (IOException e) {
      HELD_HERE.remove(file);
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void requireHeld() {
    // Nobody can take it from a process that is alive.
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD_HERE.remove(file);
    }
  }
}
