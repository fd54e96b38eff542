/** Selective maintenance: the work, within one stop, that best protects the next mission. */
package dev.mainstay.core.system.stop;
