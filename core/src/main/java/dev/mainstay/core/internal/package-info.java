/**
 * What only Mainstay's own jobs need. Nothing in this package or below it is promised to other
 * programs: any release may change it.
 */
package dev.mainstay.core.internal;
