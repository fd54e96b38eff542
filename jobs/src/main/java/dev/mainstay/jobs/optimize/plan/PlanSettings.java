package dev.mainstay.jobs.optimize.plan;

import com.typesafe.config.ConfigUtil;
import dev.mainstay.core.plan.Every;
import dev.mainstay.core.plan.Ladder;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.optimize.plan.budget.Budget;
import dev.mainstay.jobs.optimize.plan.budget.ReplacementProgramme;
import dev.mainstay.jobs.optimize.plan.budget.WorkBudget;
import dev.mainstay.jobs.optimize.plan.task.Capacity;
import dev.mainstay.jobs.optimize.plan.task.Horizon;
import dev.mainstay.jobs.optimize.plan.task.StandardIntervals;
import dev.mainstay.jobs.stage.Run;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The settings under {@code plan}. */
public record PlanSettings(
    List<Every> rungs,
    StandardIntervals intervals,
    boolean startFromLast,
    ChangeFiles changeFiles,
    Capacity capacity,
    Horizon horizon,
    double serviceLevel,
    @Nullable Budget workBudget,
    @Nullable Budget replacementBudget,
    ReplacementProgramme.Terms replacements) {
  /** The setting {@code plan.change_files}. */
  public enum ChangeFiles {
    ALL,
    ACCEPTED
  }

  private static final String INTERVALS = "plan.intervals";
  private static final String CAPACITY = "plan.capacity_h_per_week";

  public static PlanSettings of(Run run) {
    Settings settings = run.settings();
    List<Every> rungs = rungs(settings);
    double extraCost = settings.number("plan.max_extra_cost", 0, 10);
    int year = run.asOf().getYear();
    int years = settings.integer("plan.replacement_years", 1, 30);
    return new PlanSettings(
        rungs,
        new StandardIntervals(
            new Ladder(rungs, extraCost), extraCost + settings.number("plan.keep_margin", 0, 10)),
        settings.flag("plan.start_from_last"),
        settings.choice("plan.change_files", ChangeFiles.class),
        capacity(settings),
        new Horizon(run.asOf(), settings.integer("plan.horizon_months", 1, 240)),
        settings.number("plan.service_level", 0.01, 0.999_999),
        Budget.of(settings, WorkBudget.SETTING, year, 1),
        Budget.of(settings, ReplacementProgramme.SETTING, year, years),
        new ReplacementProgramme.Terms(
            run.asOf(),
            years,
            settings.integer("plan.longest_life_years", years, 200),
            run.seed()));
  }

  private static List<Every> rungs(Settings settings) {
    Object given =
        settings.config().getIsNull(INTERVALS) ? "null" : settings.config().getAnyRef(INTERVALS);
    return (given instanceof List<?> list ? list : List.of(given))
        .stream()
            .map(String::valueOf)
            .map(
                text ->
                    Every.parse(text)
                        .orElseThrow(
                            () ->
                                UserError.invalid(
                                    "Setting "
                                        + INTERVALS
                                        + " must list intervals such as [\"6 months\", \"4000 h\"], but has "
                                        + text
                                        + ".")))
            .toList();
  }

  private static Capacity capacity(Settings settings) {
    Object given =
        settings.config().getIsNull(CAPACITY) ? "unlimited" : settings.config().getAnyRef(CAPACITY);
    if (given instanceof Map<?, ?> sites) {
      TreeMap<String, Double> bySite = new TreeMap<>();
      for (Object site : sites.keySet()) {
        bySite.put(
            site.toString(),
            hours(settings, CAPACITY + "." + ConfigUtil.joinPath(site.toString())));
      }
      return new Capacity(null, bySite);
    }
    return new Capacity(
        given.equals("unlimited") ? null : hours(settings, CAPACITY), new TreeMap<>());
  }

  private static double hours(Settings settings, String key) {
    return settings.number(key, 0, 1e9);
  }
}
