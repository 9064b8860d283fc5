/**
 * Turns typed expressions into the core language: patterns become decision trees, local functions are lifted, and
 * {@link hume.analysis.lowering.Specialiser} then copies each higher-order function for the functions that it is given.
 */
package hume.analysis.lowering;
