package dev.mainstay.jobs.fit;

import dev.mainstay.core.law.Factor;
import dev.mainstay.core.life.RankRegression;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.item.FactorColumns;
import java.io.Serializable;
import java.util.List;

/** The {@code fit} section of the settings, as a task needs it. */
record FitSettings(
    RankRegression regression,
    List<Factor> factors,
    boolean borrow,
    boolean followRateChanges,
    boolean selfCheck,
    double priorFailures,
    Seed seed)
    implements Serializable {
  static FitSettings of(Settings settings) {
    return new FitSettings(
        new RankRegression(
            settings.choice("fit.ranks", RankRegression.Ranks.class),
            settings.choice("fit.regress", RankRegression.Direction.class)),
        FactorColumns.asked(settings),
        settings.flag("fit.borrow"),
        settings.flag("fit.follow_rate_changes"),
        settings.flag("fit.self_check"),
        settings.number("fit.prior_failures", 0.5, 1000),
        Seed.of(settings.wholeNumber("seed")));
  }
}
