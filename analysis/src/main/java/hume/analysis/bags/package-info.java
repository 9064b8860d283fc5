/**
 * Finds where the elements of lists go: the bag relations of Chin, Khoo and Xu's collection analysis, and the sums of
 * lists of integers.
 *
 * <p>Give every value a weight, and a list the total weight of its elements. Then {@code x : xs} adds, and a fixpoint
 * over polyhedra finds linear relations between totals. A relation that holds whatever the weights are, so long as none
 * is negative, holds when one chosen value weighs 1 and all others 0. Totals then count that value, so the relation is
 * one between bags. If instead an integer weighs itself, totals are sums.
 */
package hume.analysis.bags;
