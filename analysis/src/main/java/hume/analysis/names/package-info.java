/** Which declarations make up which named thing, what each mentions, and in what order they must be checked. */
package hume.analysis.names;
