package dev.mainstay.jobs.optimize.plan.decision;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.ingest.row.AssetIds;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches decisions to items. */
public final class Decisions {
  // An asset's own decision wins over its class's, a component's over its asset's, and then the
  // latest.
  private static final Comparator<Decision> PRECEDENCE =
      Comparator.comparing((Decision each) -> each.assetId() != null)
          .thenComparingInt(each -> Objects.toString(each.component(), "").length())
          .thenComparing(Decision::decided, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(each -> each.origin().file())
          .thenComparingLong(each -> each.origin().row());

  /** An item, with the decision that is in force for it. */
  public record Decided(ItemPlan plan, @Nullable Decision decision) {
    private Decided considering(List<Decision> more) {
      return new Decided(
          plan,
          Stream.concat(Stream.ofNullable(decision), more.stream().filter(this::fits))
              .max(PRECEDENCE)
              .orElse(null));
    }

    private boolean fits(Decision candidate) {
      ItemProfile item = plan.item().profile();
      String component = item.key().component();
      return !item.retired()
          && (candidate.everyClock() == null || !item.clock().isHours())
          && (candidate.component() == null
              || candidate.component().equals(component)
              || candidate.component().equals(ItemKey.partOf(component)));
    }
  }

  private Decisions() {}

  public static Records<Decided> inForce(
      Records<ItemPlan> plans, Records<Decision> all, LocalDate asOf) {
    Records<Decision> live = all.filter(each -> !each.hasExpired(asOf));
    return plans
        .map(Decided.class, plan -> new Decided(plan, null))
        .lookUp(
            item -> Objects.toString(item.plan().item().profile().assetClass(), ""),
            live.filter(each -> each.assetId() == null),
            each -> requireNonNull(each.assetClass()),
            Decided.class,
            Decided::considering)
        .lookUp(
            item -> AssetIds.unpadded(item.plan().item().profile().key().assetId()),
            live.filter(each -> each.assetId() != null),
            each -> AssetIds.unpadded(requireNonNull(each.assetId())),
            Decided.class,
            Decided::considering);
  }
}
