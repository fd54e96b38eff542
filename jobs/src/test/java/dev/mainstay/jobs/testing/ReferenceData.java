package dev.mainstay.jobs.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Public data sets that are not ours to ship. */
public final class ReferenceData {
  private static final String VARIABLE = "MAINSTAY_REFERENCE_DATA";

  private ReferenceData() {}

  /** Returns one of the files, or skips the calling test if their folder has not been named. */
  public static Path file(String name) {
    String folder = System.getenv(VARIABLE);
    assumeTrue(
        folder != null && !folder.isBlank(),
        "Set " + VARIABLE + " to the folder that holds " + name + " to run this test.");
    Path file = Path.of(folder, name).toAbsolutePath();
    assertThat(file).isRegularFile();
    return file;
  }
}
