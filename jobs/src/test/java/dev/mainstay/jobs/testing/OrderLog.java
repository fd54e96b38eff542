package dev.mainstay.jobs.testing;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.search.Seed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Writes a synthetic plant's register and work orders, a class at a time. Days count from
 * 2018-01-01.
 */
public final class OrderLog {
  public static final int DAYS = 8 * 365 + 2;
  public static final String END = "2026-01-01";

  private static final LocalDateTime START = LocalDateTime.of(2018, 1, 1, 0, 0);

  private final UniformRandomProvider random = Seed.of(1).generator();
  private final StringBuilder assets = new StringBuilder("asset_id,asset_class,installed\n");
  private final List<String> orders = new ArrayList<>();

  public UniformRandomProvider random() {
    return random;
  }

  /**
   * Registers that many assets, and hands on each id. With no day they are left out of the
   * register.
   */
  public OrderLog assets(String assetClass, int count, Integer installed, Consumer<String> each) {
    for (int asset = 0; asset < count; asset++) {
      String id = assetClass + "-" + asset;
      if (installed != null) {
        assets
            .append(id)
            .append(',')
            .append(assetClass)
            .append(',')
            .append(START.plusDays(installed).toLocalDate())
            .append('\n');
      }
      each.accept(id);
    }
    return this;
  }

  public void order(String id, String type, double day, Object cost) {
    orders.add(
        String.join(
            ",",
            START.plusMinutes((long) (1440 * day)).toString(),
            id,
            StringUtils.substringBeforeLast(id, "-"),
            type,
            cost.toString()));
  }

  /** Adds failures from a day on, at a rate a day that is never over 0.2. */
  public void atRandom(String id, double from, DoubleUnaryOperator rate) {
    for (double day = from - 5 * Math.log(random.nextDouble());
        day < DAYS;
        day -= 5 * Math.log(random.nextDouble())) {
      if (random.nextDouble() < 5 * rate.applyAsDouble(day)) {
        order(id, "corrective", day, "");
      }
    }
  }

  /**
   * Adds parts with that life in days, each renewed at the age that is planned on the day of its
   * fitting.
   */
  public void parts(String id, double from, Weibull life, DoubleUnaryOperator plannedAge) {
    for (double day = from; ; ) {
      double lasts = life.sampleRemaining(0, random);
      double planned = plannedAge.applyAsDouble(day);
      day += Math.min(lasts, planned);
      if (day >= DAYS) {
        return;
      }
      order(id, lasts < planned ? "corrective" : "preventive", day, lasts < planned ? 4000 : 1000);
    }
  }

  /** Writes the register, and the orders before a date. */
  public Path writeTo(Path folder, String before) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("assets.csv"), assets);
    Files.write(
        folder.resolve("work_orders.csv"),
        Stream.concat(
                Stream.of("start,asset_id,asset_class,type,cost"),
                orders.stream().filter(row -> row.compareTo(before) < 0))
            .toList());
    return folder;
  }
}
