/**
 * Made-up fleets whose truth is known, to test the methods on, within their assumptions and beyond.
 */
package dev.mainstay.core.synthetic;
