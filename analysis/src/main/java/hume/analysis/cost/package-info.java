/**
 * Bounds stack and heap. Each path demands that the bound of its procedure covers what it uses. Without recursion the
 * demands are the bound; with it, the bound is a template whose unknown coefficients a linear program finds.
 */
package hume.analysis.cost;
