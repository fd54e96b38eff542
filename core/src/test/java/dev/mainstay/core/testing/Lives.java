package dev.mainstay.core.testing;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Lifetimes for tests. */
public final class Lives {
  /** An oxygen-plant compressor's operating hours between failures (Hadibi 2016). */
  public static final String COMPRESSOR =
      "1740 2402 1482 2504 1391 2709 2653 2520 2013 1990 1929 960 1892 2842 1841 1253 2778 1660 2022"
          + " 1910 1452 1008 1370 696 1702 2210 2151 2269 1592 1550";

  private Lives() {}

  /** Reads AGE (failed), AGE+ (survived) or FROM-TO (failed between), then @ENTRY and xCOUNT. */
  public static List<Lifetime> of(String text) {
    return Stream.of(text.split(" ", -1)).map(Lives::one).toList();
  }

  private static Lifetime one(String text) {
    String[] parts = text.split("x", -1);
    if (parts.length == 2) {
      return one(parts[0]).times(Long.parseLong(parts[1]));
    }
    parts = text.split("@", -1);
    if (parts.length == 2) {
      return one(parts[0]).enteredAt(Double.parseDouble(parts[1]));
    }
    parts = text.split("-", -1);
    if (parts.length == 2) {
      return Lifetime.failedBetween(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    }
    double age = Double.parseDouble(text.replace("+", ""));
    return text.endsWith("+") ? Lifetime.survivedTo(age) : Lifetime.failedAt(age);
  }

  /** Returns a timeline from new, from steps such as {@code 100F 50R 20E}. */
  public static Timeline timeline(String steps) {
    String[] each = steps.split(" ", -1);
    return new Timeline(
        0,
        true,
        Stream.of(each)
            .mapToDouble(step -> Double.parseDouble(step.substring(0, step.length() - 1)))
            .toArray(),
        steps.replaceAll("[^A-Z]", ""));
  }

  /** Returns lives drawn from a Weibull and cut short at random. */
  public static List<Lifetime> sample(Weibull life, int count, UniformRandomProvider random) {
    List<Lifetime> lives = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double age = life.sampleRemaining(0, random);
      double cut = life.quantile(random.nextDouble(0.5, 0.999));
      lives.add(age < cut ? Lifetime.failedAt(age) : Lifetime.survivedTo(cut));
    }
    return lives;
  }

  /** Returns the histories of one synthetic class, with that many failures in all, on average. */
  public static List<History> group(TrueClass type, int assets, double failures, Seed seed) {
    FleetDesign design = new FleetDesign(assets, 1, 1, 1, 0, FleetDesign.Departures.NONE);
    double hours =
        type.life().mean() * (failures / assets + (type.life().shape() > 1.2 ? 0.35 : 0));
    return IntStream.range(0, assets)
        .mapToObj(
            asset -> new History(TrueAsset.of(design, type, asset, seed).history(hours), List.of()))
        .toList();
  }

  public static TrueClass type(double shape, double spread, RepairModel repair, Practice practice) {
    return new TrueClass(
        Weibull.of(shape, 1000), spread, repair, Costs.of(1, 10), 1, practice, false);
  }
}
