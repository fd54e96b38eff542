package dev.mainstay.jobs.item;

import dev.mainstay.core.law.Factor;
import dev.mainstay.jobs.config.Settings;
import java.util.List;

/** The {@code fit.factors} setting, which ingest and fit must read alike. */
public final class FactorColumns {
  public static final String SETTING = "fit.factors";

  private FactorColumns() {}

  /**
   * Returns the factors that the user has asked for, each once. A text may list them with commas.
   */
  public static List<Factor> asked(Settings settings) {
    return settings.list(SETTING).stream().map(Factor::parse).distinct().toList();
  }
}
