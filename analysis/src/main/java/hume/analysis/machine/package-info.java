/**
 * Runs core programs and counts their words. This is the definition of "stack" and "heap" that every bound is tested
 * against, after the region machine of Pedro Vasconcelos, "Space Cost Analysis Using Sized Types".
 *
 * <p>{@link hume.analysis.machine.Compiler} turns a function into instructions that push and pop exactly the words of
 * the cost model, so the stack figure is simply the greatest height of a real stack.
 *
 * <p>{@link hume.analysis.machine.Scheduler} runs the boxes on that machine, and plays the outside world for their
 * unwired inputs.
 */
package hume.analysis.machine;
