package dev.mainstay.jobs.optimize.advice;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.item.ClassClock;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row of {@code recommendations}; its schema says what each column means. */
public record Recommendation(
    Subject subject,
    Verdict verdict,
    @Nullable Action action,
    Outlook outlook,
    @Nullable Economics economics,
    @Nullable Previous previous,
    Appraisal appraisal,
    @Nullable OnClock onClock) {

  public static final OutputTable<Recommendation> TABLE =
      Table.output("recommendations", Recommendation.class);

  /** Makes a row that has not been appraised yet. */
  public Recommendation(
      Subject subject,
      Verdict verdict,
      @Nullable Action action,
      Outlook outlook,
      @Nullable Economics economics,
      @Nullable Previous previous) {
    this(
        subject,
        verdict,
        action,
        outlook,
        economics,
        previous,
        new Appraisal(null, null, null, null, null, null),
        null);
  }

  /**
   * Returns whether its saving belongs in a total: its model passed its check, and the record bears
   * the advice out.
   */
  public boolean isBorneOut() {
    return !verdict.failedCheck() && !Boolean.TRUE.equals(appraisal.unproven());
  }

  /** Returns the row at prices that its books call for, with a clause that says why. */
  public Recommendation priced(Economics other, double hoursPerYear, String why) {
    return new Recommendation(
        subject,
        verdict.adding(why),
        action,
        outlook,
        other,
        previous,
        new Appraisal(
            appraisal.unavailability(),
            requireNonNull(other.currentCostRate()) * hoursPerYear,
            appraisal.unproven(),
            true,
            appraisal.sensitivity(),
            appraisal.inputs()),
        onClock);
  }

  public Recommendation with(Verdict other, Outlook ahead) {
    return new Recommendation(
        subject, other, action, ahead, economics, previous, appraisal, onClock);
  }

  public Recommendation with(Action other) {
    return new Recommendation(
        subject, verdict, other, outlook, economics, previous, appraisal, onClock);
  }

  public Recommendation with(Appraisal other) {
    return new Recommendation(
        subject, verdict, action, outlook, economics, previous, other, onClock);
  }

  /** Returns the row with its hours repeated on the clock of the item's class, if it has one. */
  public Recommendation counted(ItemProfile profile) {
    ClassClock clock = profile.clock();
    if (clock.isHours()) {
      return this;
    }
    Interval interval = action == null ? null : action.interval();
    OnClock counts =
        new OnClock(
            clock.unit(),
            clock.perHour(),
            clock.count(24 * profile.usage()),
            count(clock, interval == null ? null : interval.intervalH()),
            count(clock, interval == null ? null : interval.intervalLowH()),
            count(clock, interval == null ? null : interval.intervalHighH()),
            count(clock, economics == null ? null : economics.currentIntervalH()),
            count(clock, outlook.ageH()));
    return new Recommendation(
        subject, verdict, action, outlook, economics, previous, appraisal, counts);
  }

  /** Returns what the item ages by, once the row has been {@link #counted}. */
  public ClassClock clock() {
    return onClock == null
        ? ClassClock.HOURS
        : new ClassClock(onClock.clockUnit(), onClock.clockPerH());
  }

  private static @Nullable Double count(ClassClock clock, @Nullable Double hours) {
    return hours == null ? null : clock.count(hours);
  }

  /** The chief figures in the unit of the class's clock. */
  public record OnClock(
      String clockUnit,
      double clockPerH,
      double clockPerDay,
      @Nullable Double intervalClock,
      @Nullable Double intervalLowClock,
      @Nullable Double intervalHighClock,
      @Nullable Double currentIntervalClock,
      @Nullable Double ageClock) {}

  /** The item. */
  public record Subject(ItemKey key, @Nullable String assetClass, @Nullable String site) {}

  /** Whether there is advice, what it rests on, and why it is what it is. */
  public record Verdict(
      Status status,
      @Nullable Basis basis,
      boolean thinData,
      boolean costsEstimated,
      boolean oddRecord,
      boolean failedCheck,
      String reason) {

    /** Returns this verdict with one more sentence at the end of its reason. */
    public Verdict adding(String clause) {
      return saying(reason + " " + PlainWords.sentence(clause));
    }

    public Verdict saying(String other) {
      return as(status, other);
    }

    public Verdict as(Status outcome, String other) {
      return new Verdict(outcome, basis, thinData, costsEstimated, oddRecord, failedCheck, other);
    }
  }

  /** Whose history the model comes from. */
  public enum Basis {
    OWN,
    POOLED,
    /** Pooled, and with so few failures that other peer groups lend it a shape. */
    BORROWED,
    /** Pooled, starting from the maker's figures. */
    MAKER,
    GIVEN
  }

  /** What to do. */
  public record Action(
      PolicyName policy,
      @Nullable Interval interval,
      @Nullable Integer periodsPerOverhaul,
      @Nullable Double threshold,
      @Nullable String bindingLimit,
      @Nullable String systemId) {
    public static final Action NO_WORK =
        new Action(PolicyName.RUN_TO_FAILURE, null, null, null, null, null);

    public static Action every(
        double hours, PolicyName policy, @Nullable Integer periodsPerOverhaul) {
      return new Action(
          policy, new Interval(hours, null, null), periodsPerOverhaul, null, null, null);
    }
  }

  /** How often, with 90% bounds where the fit's uncertainty gives them. */
  public record Interval(
      double intervalH, @Nullable Double intervalLowH, @Nullable Double intervalHighH) {}

  /** Where the item stands, and what comes next. */
  public record Outlook(
      @Nullable Double ageH,
      @Nullable Integer cluster,
      @Nullable Due due,
      @Nullable Double failureProbability90d) {}

  /** When the next action falls. An overdue item is due on the as-of date. */
  public record Due(LocalDate nextDue, boolean overdue, NextAction nextAction) {
    /** What a reason says of a part that is worn out though its advice goes by the clock. */
    public static final String WORN_OUT = "its last reading makes it due now all the same";

    // Past this the date says nothing, and soon fits no calendar.
    private static final double FARTHEST_DAYS = 100 * 365;

    /** Returns when that many more operating hours will have passed; null if they never will. */
    public static @Nullable Due after(
        NextAction task, double operatingHours, double usage, LocalDate asOf) {
      if (operatingHours <= 0) {
        return new Due(asOf, operatingHours < 0, task);
      }
      double days = operatingHours / usage / 24;
      return days <= FARTHEST_DAYS ? new Due(asOf.plusDays((long) days), false, task) : null;
    }

    public boolean isWorn() {
      return nextAction == NextAction.REPLACE_WORN;
    }

    public static Due wornOut(LocalDate asOf) {
      return new Due(asOf, true, NextAction.REPLACE_WORN);
    }
  }

  /** What the advice costs, beside today's practice. */
  public record Economics(
      double costRate,
      @Nullable Double runToFailureCostRate,
      @Nullable Double currentIntervalH,
      @Nullable Double currentCostRate,
      @Nullable Double savingPerYear) {

    /** Returns these figures for advice that costs {@code rate} instead. */
    public Economics at(double rate, double hoursPerYear) {
      Double saving = currentCostRate == null ? null : (currentCostRate - rate) * hoursPerYear;
      return new Economics(rate, runToFailureCostRate, currentIntervalH, currentCostRate, saving);
    }

    /**
     * Returns these figures for a practice that costs {@code today} instead, with no saving yet.
     */
    public Economics against(@Nullable Double today) {
      return new Economics(costRate, runToFailureCostRate, currentIntervalH, today, null);
    }
  }

  /** Figures that are worked out once the advice is settled. */
  public record Appraisal(
      @Nullable Double unavailability,
      @Nullable Double currentCostPerYear,
      @Nullable Boolean unproven,
      @Nullable Boolean heldToBooks,
      @Nullable Sensitivity sensitivity,
      @Nullable Inputs inputs) {}

  /** What the advice was worked out from, so that a later run can tell what has moved it. */
  public record Inputs(
      @Nullable Double costCorrective, @Nullable Double costPreventive, long fittedFailures) {}

  /** How the advice depends on the cost of a failure. */
  public record Sensitivity(
      @Nullable Double breakEvenRatio,
      @Nullable Double breakEvenCostCorrective,
      @Nullable Double intervalAtRatio3H,
      @Nullable Double intervalAtRatio10H,
      @Nullable Double intervalAtRatio30H) {}

  /** The advice of the latest earlier as-of date, added when the table is published. */
  public record Previous(
      LocalDate previousAsOf,
      @Nullable PolicyName previousPolicy,
      @Nullable Double previousIntervalH,
      @Nullable Double intervalChangeH) {}
}
