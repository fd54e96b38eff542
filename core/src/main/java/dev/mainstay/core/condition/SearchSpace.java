package dev.mainstay.core.condition;

import dev.mainstay.core.search.Variable;
import java.util.List;
import java.util.function.Function;

/**
 * A policy's decisions as a solver sees them.
 *
 * @param starts promising points, in order along a line that crosses the valleys
 * @param policy makes the rule that a point stands for
 */
record SearchSpace(
    List<Variable> variables, List<double[]> starts, Function<double[], WearPolicy> policy) {}
