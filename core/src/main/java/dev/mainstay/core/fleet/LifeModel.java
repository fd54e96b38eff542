package dev.mainstay.core.fleet;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.Repair;

/**
 * What is believed of one item's life.
 *
 * @param life the single best estimate
 * @param repair never {@link Repair#AUTO}
 */
public record LifeModel(Weibull life, Repair repair) {}
