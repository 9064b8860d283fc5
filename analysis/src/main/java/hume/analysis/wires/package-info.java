/**
 * Bounds the wires of a network. First each size on each wire gets an interval, by iterating the boxes' rules; then the
 * bounds of each output expression are maximised over those intervals. After section 6.7 of Pedro Vasconcelos, "Space
 * Cost Analysis Using Sized Types".
 */
package hume.analysis.wires;
