package dev.mainstay.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Makes the class-data archive that the launcher asks for. It is done here, as the run ends,
 * because the launcher has replaced itself with this process so that signals reach it.
 */
final class StartupCache {
  private StartupCache() {}

  static void saveIfAsked(boolean runSucceeded, PrintWriter err) {
    String archive = System.getProperty("mainstay.startup.archive");
    if (archive == null) {
      return;
    }
    String stem = archive + "." + ProcessHandle.current().pid();
    Path classes = Path.of(stem + ".classes");
    Path draft = Path.of(stem + ".draft");
    try {
      if (runSucceeded) {
        err.println("Saving a start-up cache, once, so that later runs start faster.");
        if (!dump(classes, draft)) {
          // The JVM ignores an empty archive, and the launcher does not ask again.
          Files.write(draft, new byte[0]);
        }
        Files.move(draft, Path.of(archive), StandardCopyOption.ATOMIC_MOVE);
      }
      Files.deleteIfExists(classes);
    } catch (IOException e) {
      err.println("No start-up cache was saved: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean dump(Path classes, Path archive) throws IOException, InterruptedException {
    // Spark's jars alone, so that the archive outlives a rebuild of ours.
    String sparkJars = String.join(File.pathSeparator, ClassPath.spark());
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-XX:SharedArchiveFile=" + archive,
                "-cp",
                sparkJars)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    return java.waitFor() == 0;
  }
}
