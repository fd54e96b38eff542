package dev.mainstay.jobs.optimize.plan.budget;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigUtil;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * Money for each year of a horizon, for the fleet or for each site.
 *
 * @param byHolder a site's years under its name, and under {@link #OTHERS} those that all other
 *     sites share
 */
public record Budget(TreeMap<String, double[]> byHolder) implements Serializable {
  static final String OTHERS = "*";
  private static final String UNLIMITED = "unlimited";

  // A key that is this near the as-of date is a year, and not a site with a number for its name.
  private static final int YEARS_AROUND = 40;

  /**
   * Returns null for no limit. A site or a year that is not named gets what {@code "*"} has, or
   * else nothing.
   */
  public static @Nullable Budget of(Settings settings, String key, int firstYear, int years) {
    Object given = settings.config().getIsNull(key) ? UNLIMITED : settings.config().getAnyRef(key);
    if (given.equals(UNLIMITED)) {
      return null;
    }
    TreeMap<String, double[]> byHolder = new TreeMap<>(Map.of(OTHERS, new double[years]));
    if (given instanceof Map<?, ?> sites && !isByYear(sites, firstYear)) {
      sites
          .keySet()
          .forEach(
              site ->
                  byHolder.put(
                      site.toString(), years(settings, child(key, site), firstYear, years)));
    } else {
      byHolder.put(OTHERS, years(settings, key, firstYear, years));
    }
    return new Budget(byHolder);
  }

  private static boolean isByYear(Map<?, ?> keys, int firstYear) {
    return keys.values().stream().noneMatch(Map.class::isInstance)
        && keys.keySet().stream()
            .map(Object::toString)
            .allMatch(
                name ->
                    name.equals(OTHERS)
                        || Math.abs(NumberUtils.toLong(name) - firstYear) <= YEARS_AROUND);
  }

  private static double[] years(Settings settings, String key, int firstYear, int years) {
    if (!(settings.config().getAnyRef(key) instanceof Map<?, ?> named)) {
      return DoubleStream.generate(() -> money(settings, key)).limit(years).toArray();
    }
    if (!isByYear(named, firstYear)) {
      throw UserError.invalid(
          "Setting %s must be an amount, or amounts by year such as { %s = 50000, \"*\" = 80000 }."
              .formatted(key, Integer.toString(firstYear)));
    }
    return IntStream.range(firstYear, firstYear + years)
        .mapToObj(Integer::toString)
        .map(year -> named.containsKey(year) ? year : OTHERS)
        .mapToDouble(year -> named.containsKey(year) ? money(settings, child(key, year)) : 0)
        .toArray();
  }

  private static String child(String key, Object name) {
    return key + "." + ConfigUtil.joinPath(name.toString());
  }

  private static double money(Settings settings, String key) {
    return settings.number(key, 0, 1e15);
  }

  /** Returns whose money a site spends. */
  String holderOf(@Nullable String site) {
    return site != null && byHolder.containsKey(site) ? site : OTHERS;
  }

  double[] of(String holder) {
    return requireNonNull(byHolder.get(holder));
  }

  boolean isBySite() {
    return byHolder.size() > 1;
  }

  /**
   * Returns the words that say whose budget is meant, with a space before them; none for the
   * fleet's.
   */
  String words(String holder) {
    return !isBySite()
        ? ""
        : holder.equals(OTHERS) ? " for the sites that it does not name" : " for " + holder;
  }
}
