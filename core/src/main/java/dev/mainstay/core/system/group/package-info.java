/** Ways for items to share planned stops, and so the cost of setting each one up. */
package dev.mainstay.core.system.group;
