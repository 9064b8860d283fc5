/**
 * Turns a function into its paths: what each way through it assumes about sizes, which calls it makes at which stack
 * depth, and what it allocates and frees. Values are gone from here on; the engines see only numbers.
 */
package hume.analysis.paths;
