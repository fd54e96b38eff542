/**
 * The fit stage. Takes items; gives each a life model, costs and today's practice, as a {@link
 * FittedItem}, and the {@code fits} table. Start at {@link FitStage}: {@link PeerFit} fits a peer
 * group and {@link SelfCheck} checks it, then {@link ItemFit} gives each member its life.
 */
package dev.mainstay.jobs.fit;
