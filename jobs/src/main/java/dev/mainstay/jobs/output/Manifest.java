package dev.mainstay.jobs.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The list of what Mainstay wrote into a folder that people can see. Only what is listed is ever
 * deleted, so a file that somebody saves beside the report outlives it.
 */
public final class Manifest {
  // Spark, Hive and Arrow all skip a name that starts with an underscore.
  private static final String NAME = "_manifest";

  private Manifest() {}

  /** Lists a finished folder's files in it, and sees that a power cut would not lose them. */
  public static void seal(Location folder) {
    int prefix = folder.path().toString().length() + 1;
    String listing =
        folder.files().stream()
            .map(file -> file.path().toString().substring(prefix) + "\n")
            .collect(Collectors.joining());
    folder.child(NAME).write(listing);
    folder.files().forEach(file -> file.onDisk().ifPresent(Manifest::flush));
  }

  public static boolean isIn(Location folder) {
    return folder.isFolder() && folder.child(NAME).exists();
  }

  /** Deletes what the manifest lists, and the folder too unless it holds something else. */
  static void remove(Location folder) {
    if (!isIn(folder)) {
      return;
    }
    List<Location> files = folder.child(NAME).read().lines().map(folder::child).toList();
    files.forEach(Location::delete);
    files.stream().map(Location::parent).distinct().forEach(Manifest::removeIfEmpty);
    folder.child(NAME).delete();
    removeIfEmpty(folder);
  }

  private static void removeIfEmpty(Location folder) {
    if (folder.children().isEmpty()) {
      folder.delete();
    }
  }

  private static void flush(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      channel.force(true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
