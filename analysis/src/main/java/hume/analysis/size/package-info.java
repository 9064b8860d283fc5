/**
 * Relates the sizes of a function's result to those of its arguments, as a few convex polyhedra, and finds the sizes at
 * which it runs for ever. After chapter 5 of Pedro Vasconcelos, "Space Cost Analysis Using Sized Types".
 */
package hume.analysis.size;
