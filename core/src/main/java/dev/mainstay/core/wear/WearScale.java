package dev.mainstay.core.wear;

import dev.mainstay.core.numeric.Require;
import java.io.Serializable;

/** Turns the user's levels, which may fall, into wear that rises from 0, and back. */
public record WearScale(double initialLevel, boolean rising) implements Serializable {
  public WearScale {
    Require.finite("initialLevel", initialLevel);
  }

  public double wearAt(double level) {
    return rising ? level - initialLevel : initialLevel - level;
  }

  public double levelAt(double wear) {
    return rising ? initialLevel + wear : initialLevel - wear;
  }
}
