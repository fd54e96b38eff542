/** The cheapest periodic renewals that keep a system's availability above a floor. */
package dev.mainstay.core.system.schedule;
