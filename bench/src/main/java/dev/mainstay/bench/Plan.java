package dev.mainstay.bench;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.policy.Advice;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.core.synthetic.TrueClass;
import java.util.Optional;

/**
 * What a synthetic asset is advised to do.
 *
 * @param interval infinite for running to failure
 * @param claimedSaving in an operating hour, against today's practice, as the model has it
 */
record Plan(double interval, double claimedSaving) {
  /** An asset with no model runs to failure, and nothing is claimed for it. */
  static Plan of(Optional<LifeModel> model, TrueClass type) {
    return model.map(each -> advised(each, type)).orElse(new Plan(Double.POSITIVE_INFINITY, 0));
  }

  private static Plan advised(LifeModel model, TrueClass type) {
    Situation situation = Situation.of(model, type.costs());
    Advice advice =
        new Question(situation, PolicyName.AUTO, SolverName.AUTO, 0.01, type.practice()).answer();
    Optimum chosen = requireNonNull(advice.chosen());
    double interval = chosen.rule() == null ? Double.POSITIVE_INFINITY : chosen.rule().interval();
    Double today = type.practice() == null ? advice.runToFailureRate() : advice.todaysRate();
    // A part mistaken for a repairable one may have no rate to compare with.
    return new Plan(
        interval, today == null || chosen.cost() == null ? 0 : today - chosen.cost().rate());
  }
}
