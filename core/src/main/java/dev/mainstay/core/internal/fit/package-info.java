/**
 * The one fitter of a peer group. Takes its members' histories; gives a {@link GroupFit}, from
 * which each member's life follows. Start at {@link Fitter}.
 *
 * <p>Every candidate is one model: item i has the group's law, stretched so that its log hazard is
 * higher by xᵢ·b + ln zᵢ, with factors xᵢ and a gamma multiplier zᵢ of its own. A repair model says
 * what its age is, and a calendar what the date adds. To fit a new law, write a {@link LawFamily}.
 */
package dev.mainstay.core.internal.fit;
