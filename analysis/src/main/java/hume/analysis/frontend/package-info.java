/**
 * Checks a whole file, with its imports and its wiring, and keeps what it can for the next version. Start at
 * {@link hume.analysis.frontend.FrontEnd}.
 *
 * <p>An error never makes a bound smaller. Whatever it might affect is left out in a way that reads as unknown: a
 * function is missing, a box has no rules, an initial value is null.
 */
package hume.analysis.frontend;
