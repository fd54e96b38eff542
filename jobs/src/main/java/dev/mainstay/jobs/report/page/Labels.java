package dev.mainstay.jobs.report.page;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The page's names for things, and its figures where they may be missing. */
public final class Labels {
  public static final String NONE = "–";
  private static final int LONGEST_NAME = 120;
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

  private Labels() {}

  /** Returns one of the user's names, cut short if it would swamp a line. */
  public static String name(@Nullable String name) {
    return name == null ? "" : clipped(name, LONGEST_NAME);
  }

  public static String clipped(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(most - 1)) ? most - 2 : most - 1;
    return text.substring(0, end) + "…";
  }

  public static String item(ItemKey key) {
    return withComponent(key.assetId(), key.component());
  }

  public static String group(PeerGroup group) {
    return withComponent(
        group.assetClass() == null ? group.loneAsset() : group.assetClass(), group.component());
  }

  private static String withComponent(@Nullable String owner, String component) {
    return name(owner) + (component.equals(ItemKey.WHOLE) ? "" : " / " + name(component));
  }

  public static String advice(Recommendation row) {
    return row.action() == null ? status(row.verdict().status()) : policy(row.action().policy());
  }

  public static String policy(PolicyName policy) {
    return switch (policy) {
      case HIDDEN_BLOCK -> "Replace without inspecting";
      case ON_CONDITION -> "Replace on condition";
      case INSPECT_PERIODIC -> "Inspect regularly";
      case INSPECT_QUANTILE -> "Inspect by risk";
      case INSPECT_HYBRID -> "Inspect, then replace by age";
      default -> TimePolicy.named(policy).map(TimePolicy::label).orElseGet(() -> constant(policy));
    };
  }

  public static String status(Status status) {
    return switch (status) {
      case OK -> "Has advice";
      case NOT_ESTIMABLE -> "Too little data";
      case NOT_APPLICABLE -> "Choice does not apply";
      case INFEASIBLE -> "Limits cannot be met";
      default -> constant(status);
    };
  }

  /** Returns {@code NEEDS_COSTS} as "Needs costs". */
  public static String constant(Enum<?> constant) {
    return constant.name().charAt(0) + PlainWords.name(constant).substring(1).replace('_', ' ');
  }

  public static List<String> cautions(Recommendation row) {
    List<String> cautions = new ArrayList<>();
    if (row.action() != null && row.verdict().thinData()) {
      cautions.add("thin data");
    }
    if (row.action() != null && row.verdict().costsEstimated()) {
      cautions.add("estimated costs");
    }
    if (row.action() != null && row.verdict().oddRecord()) {
      cautions.add("odd record");
    }
    if (AdviceFigures.failedCheck(row)) {
      cautions.add(ListLine.FAILED_CHECK);
    } else if (Boolean.TRUE.equals(row.appraisal().unproven())) {
      cautions.add("unproven");
    }
    return cautions;
  }

  public static String date(LocalDate date) {
    return DATE.format(date);
  }

  /** Returns an estimate to three digits, which is all that it deserves. */
  public static String money(@Nullable Double amount) {
    return amount == null ? NONE : Math.abs(amount) < 1e-6 ? "0" : PlainWords.money(amount);
  }

  /** Returns an amount that is known, and that a reader may check against their own. */
  public static String price(double amount) {
    return amount >= 1000
        ? PlainWords.whole(Math.round(amount))
        : BigDecimal.valueOf(amount).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  public static String share(long part, long whole) {
    return whole == 0 ? NONE : chance((double) part / (double) whole);
  }

  /** Says where to find the rest of a list that was cut short; nothing if it was not. */
  public static String firstOf(int most, long all, String table) {
    return all <= most
        ? ""
        : "The first "
            + most
            + " of "
            + PlainWords.whole(all)
            + " rows; the "
            + table
            + " table has all.";
  }

  /** Returns operating hours as the clock of an item's class counts them. */
  public static String span(@Nullable Double hours, Recommendation row) {
    return hours == null ? NONE : PlainWords.span(hours, row.clock());
  }

  public static String hours(@Nullable Double hours) {
    return hours == null ? NONE : PlainWords.hours(hours);
  }

  public static String number(@Nullable Double number) {
    return number == null ? NONE : PlainWords.number(number);
  }

  /** Returns a chance, which never reads as certain or impossible unless it is. */
  public static String chance(@Nullable Double chance) {
    if (chance == null) {
      return NONE;
    }
    if (chance > 0 && chance < 0.001) {
      return "<0.1%";
    }
    return chance > 0.999 && chance < 1 ? ">99.9%" : PlainWords.percent(chance);
  }

  /** Returns a reliability or an availability, with as many decimals as its nines need. */
  public static String nines(double share) {
    int decimals =
        share >= 1 ? 0 : (int) Math.min(6, Math.max(1, Math.floor(-Math.log10(1 - share))));
    return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * share);
  }

  /** Joins the parts that are not empty. */
  public static String joined(String separator, String... parts) {
    return Arrays.stream(parts)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(separator));
  }
}
