/**
 * The core language, and the way to it from the syntax tree.
 *
 * <p>{@link hume.analysis.core.Term} is first-order and typed, tests one value at a time, and says what each allocation
 * takes, so no engine needs to know the cost model. {@link hume.analysis.core.FrontEnd} checks a file and lowers it.
 *
 * <p>An error never makes a bound smaller. Whatever it might affect is left out in a way that reads as unknown: a
 * function is missing, a box has no rules, an initial value is null.
 */
package hume.analysis.core;
