/** Single cells: text, numbers and dates, as people and their programs spell them. */
package dev.mainstay.jobs.input.cell;
