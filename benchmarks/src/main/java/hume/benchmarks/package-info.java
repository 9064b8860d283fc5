/** Measurements of speed and memory, one package for each group of {@code scripts/benchmark}. None of it is shipped. */
package hume.benchmarks;
