/** The output folder: who may write to it, and how it changes without ever being half done. */
package dev.mainstay.jobs.output;
