/** Bare Spark jobs for the benchmarks to stand beside. */
package dev.mainstay.bench.baseline;
