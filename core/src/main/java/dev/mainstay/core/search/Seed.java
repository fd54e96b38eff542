package dev.mainstay.core.search;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The name of a random stream. Streams are derived from what a problem is, never from where or when
 * it runs, so results do not depend on partitions, cores or retries.
 */
public record Seed(long value) implements Serializable {
  public static Seed of(long value) {
    return new Seed(value);
  }

  /** Returns the {@code index}-th of this seed's independent child streams. */
  public Seed derive(long index) {
    return new Seed(scramble(scramble(value) + index));
  }

  /** Returns the child stream called {@code name}. */
  public Seed derive(String name) {
    Seed child = derive(name.length());
    for (int i = 0; i < name.length(); i++) {
      child = child.derive(name.charAt(i));
    }
    return child;
  }

  /** Returns a new generator at the start of this stream. It is cheap enough to make per cycle. */
  public UniformRandomProvider generator() {
    return new SplitMix64(scramble(value));
  }

  private static long scramble(long bits) {
    return new SplitMix64(bits).nextLong();
  }
}
