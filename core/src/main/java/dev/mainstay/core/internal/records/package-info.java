/** Tests of how records were kept: what a place holds, and when a meter was set back. */
package dev.mainstay.core.internal.records;
