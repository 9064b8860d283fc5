/**
 * Tests the analysis against the machine on generated programs. To generate a new construct, add a form to {@code
 * Expressions}, a way to recurse to {@code Descent}, a function to {@code Library} a type to {@code Sort} and {@code DataTypes}, or a kind of rule to {@code NetworkGenerator}.
 */
package hume.analysis.soundness;
