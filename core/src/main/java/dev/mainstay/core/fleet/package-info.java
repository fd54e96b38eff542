/** From the histories of a peer group to a life model for each of its items. */
package dev.mainstay.core.fleet;
