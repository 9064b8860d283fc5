/** A whole file's results, as text for a terminal or as JSON for programs. */
package hume.server.report;
