/** Keeps a bug in this program from spreading beyond the declaration that set it off. */
package hume.analysis.containment;
