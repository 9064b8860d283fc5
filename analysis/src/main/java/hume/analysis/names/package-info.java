/**
 * Which declarations make up which named thing, what each mentions, and in what order they must be checked. A module
 * system would change how {@link hume.analysis.names.Declarations} is gathered, and nothing after it.
 */
package hume.analysis.names;
