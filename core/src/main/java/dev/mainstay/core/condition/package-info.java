/**
 * Policies for parts whose failure stays hidden until someone looks. Each is a record that holds
 * its decisions, with a {@link SearchSpace} for {@link ConditionPlanner} to find them in.
 */
package dev.mainstay.core.condition;
