package dev.mainstay.jobs.report.gather;

import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.TopN;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a burden is spread over the assets.
 *
 * @param counts of the assets in each narrow band of burden, the lightest first
 * @param sums of their burdens
 */
public record Pareto(ExactSums counts, ExactSums sums, List<OfAsset> heaviest) {
  private static final int BANDS = 3000;
  private static final double BANDS_PER_E = 50;
  private static final double LOG_OF_LEAST = -20;
  private static final int NAMED = 6;

  /** What an item costs, or how often it has failed. */
  public record Burden(ItemKey item, double amount) {}

  /** An asset's burden, and that of each of its components, the heaviest first. */
  public record OfAsset(String assetId, double amount, List<Burden> components) {}

  /** Takes each item's burden, and returns the parts of the whole. */
  static Records<Pareto> parts(Records<Burden> items) {
    Records<OfAsset> assets =
        items.flatMapGroups(
            burden -> burden.item().assetId(),
            OfAsset.class,
            parts ->
                List.of(
                    new OfAsset(
                        parts.get(0).item().assetId(),
                        parts.stream().mapToDouble(Burden::amount).sum(),
                        parts.stream()
                            .sorted(Comparator.comparingDouble(part -> -part.amount()))
                            .toList())));
    return Aggregation.parts(assets, Pareto.class, Pareto::ofPart);
  }

  static Pareto sum(List<Pareto> parts) {
    Pareto whole = none();
    TopN<OfAsset> heaviest = shortlist();
    for (Pareto part : parts) {
      whole.counts.add(part.counts);
      whole.sums.add(part.sums);
      part.heaviest.forEach(heaviest::offer);
    }
    return new Pareto(whole.counts, whole.sums, heaviest.list());
  }

  private static Pareto ofPart(Iterator<OfAsset> assets) {
    Pareto part = none();
    TopN<OfAsset> heaviest = shortlist();
    assets.forEachRemaining(
        asset -> {
          int band =
              (int)
                  Roots.clamp(
                      (Math.log(asset.amount()) - LOG_OF_LEAST) * BANDS_PER_E, 0, BANDS - 1);
          part.counts.add(band, 1);
          part.sums.add(band, asset.amount());
          heaviest.offer(asset);
        });
    return new Pareto(part.counts, part.sums, heaviest.list());
  }

  private static Pareto none() {
    return new Pareto(ExactSums.zeros(BANDS), ExactSums.zeros(BANDS), List.of());
  }

  private static TopN<OfAsset> shortlist() {
    return new TopN<>(
        Comparator.comparingDouble((OfAsset each) -> -each.amount())
            .thenComparing(OfAsset::assetId),
        NAMED,
        OfAsset::assetId);
  }

  public long assets() {
    return (long) IntStream.range(0, BANDS).mapToDouble(counts::get).sum();
  }

  public double total() {
    return ofHeaviest(Long.MAX_VALUE);
  }

  /** Returns the burden of that many assets, the heaviest first. Those of one band count alike. */
  public double ofHeaviest(long assets) {
    double left = (double) assets;
    double sum = 0;
    for (int band = BANDS - 1; band >= 0 && left > 0; band--) {
      double count = counts.get(band);
      sum += count == 0 ? 0 : sums.get(band) * Math.min(1, left / count);
      left -= count;
    }
    return sum;
  }
}
