/**
 * Exact mathematics that knows nothing of Hume: rationals, linear forms, polynomials, convex polyhedra and linear
 * programs. Variables are non-negative ints. Nothing is ever rounded: arithmetic runs in {@code long} and moves to
 * {@code BigInteger} before it would overflow.
 *
 * <p>A {@link hume.analysis.math.Polyhedron} is always held as its one minimal list of constraints. {@code Conjunction}
 * restores that form when constraints are added, {@code Elimination} eliminates variables, and {@code Hull} joins two
 * polyhedra. They settle what they can by signs alone ({@code Fringe}, {@code Inequalities}). Beneath them are two
 * algorithms on rows of integers: the simplex method ({@code Tableau}), which also solves each {@link
 * hume.analysis.math.LinearProgram}, and the double description method ({@code Cone}), which is used only where
 * vertices cannot be avoided.
 *
 * <p>Work is charged to the thread's {@link hume.analysis.math.Allowance}. No result is cached, so the charge for an
 * operation depends only on the values of its operands. Every public class but {@code Allowance} and {@code
 * LinearProgram} is immutable, and may be shared between threads.
 *
 * <p>Much of this runs before the optimising compiler has, so inner loops use indices and arrays, not streams.
 */
package hume.analysis.math;
