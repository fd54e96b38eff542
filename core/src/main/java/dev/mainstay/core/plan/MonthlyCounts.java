package dev.mainstay.core.plan;

/**
 * What one item is expected to need in each month.
 *
 * @param variance of its failures, by chance and by doubt
 * @param byShape how far a shape that is one standard error steeper moves its failures
 * @param renewals planned replacements and overhauls
 * @param visits planned jobs that use no part: services, inspections and tests
 * @param downH the hours for which it has failed unseen
 */
public record MonthlyCounts(
    double[] failures,
    double[] variance,
    double[] byShape,
    double[] renewals,
    double[] visits,
    double[] downH) {
  /** Returns counts of 0. */
  public static MonthlyCounts none(int months) {
    return new MonthlyCounts(
        new double[months],
        new double[months],
        new double[months],
        new double[months],
        new double[months],
        new double[months]);
  }

  /**
   * Takes these failures for the ends of parts under a wear policy, of which only a share are
   * failures.
   *
   * @param inspections an operating hour
   * @param ends the operating hours until the end of each month
   */
  public MonthlyCounts asWearReplacements(double share, double inspections, double[] ends) {
    MonthlyCounts counts = none(ends.length);
    for (int month = 0; month < ends.length; month++) {
      counts.failures[month] = share * failures[month];
      counts.variance[month] = share * ((1 - share) * failures[month] + share * variance[month]);
      counts.renewals[month] = (1 - share) * failures[month] + renewals[month];
      counts.visits[month] = inspections * (ends[month] - (month == 0 ? 0 : ends[month - 1]));
    }
    return counts;
  }
}
