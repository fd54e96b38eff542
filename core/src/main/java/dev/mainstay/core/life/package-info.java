/** The Weibull life model: its estimators, their bounds, and pooling across similar items. */
package dev.mainstay.core.life;
