/**
 * The core language, which every engine reads.
 *
 * <p>{@link hume.analysis.core.Term} is first-order and typed, tests one value at a time, and says what each allocation
 * takes, so no engine needs to know the cost model. {@link hume.analysis.core.Network} holds the boxes and wires.
 */
package hume.analysis.core;
