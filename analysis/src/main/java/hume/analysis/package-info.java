/** The way into the analysis: an {@link hume.analysis.Analyser} takes a parsed file and gives a snapshot of facts. */
package hume.analysis;
