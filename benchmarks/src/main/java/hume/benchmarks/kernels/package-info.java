/** JMH benchmarks of the inner loops, on inputs that are generated and so the same in every run. */
package hume.benchmarks.kernels;
