/**
 * One item's {@link History}, the {@link LifeModel} that decisions rest on, and its {@link OwnFit}.
 */
package dev.mainstay.core.fleet;
