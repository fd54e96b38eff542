package dev.mainstay.jobs.testing;

import java.nio.file.Path;

/** The project's own files. */
public final class Checkout {
  public static final Path ROOT =
      Path.of(System.getProperty("mainstay.root", "..")).toAbsolutePath().normalize();

  private Checkout() {}

  public static Path file(String relative) {
    return ROOT.resolve(relative);
  }

  public static Path sample(String name) {
    return file("data-samples/" + name);
  }
}
