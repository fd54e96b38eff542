/** Benchmarks: main classes that print a Markdown table. Start one with {@code bench/run}. */
package dev.mainstay.bench;
