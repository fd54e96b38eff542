package dev.mainstay.core.wear;

/**
 * A model fitted to a group's paths.
 *
 * @param steps the spans between readings that it rests on
 */
public record WearFit(WearModel model, double logLikelihood, int steps) {
  /** Returns the Bayesian information criterion, by which lower is better. */
  public double bic() {
    int parameters = 3 * model.mixture().size() - 1 + (model.noise() > 0 ? 1 : 0);
    return parameters * Math.log(steps) - 2 * logLikelihood;
  }
}
