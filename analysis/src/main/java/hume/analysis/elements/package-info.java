/**
 * Facts about every element and some element of lists and vectors, after Chin, Khoo and Xu, "Extending Sized Type with
 * Collection Analysis". A function is run on symbols, and one arbitrary element of its result is read: whatever holds of
 * that one holds of all. Each element that is read gets a variable of its own, and reading from an empty list gives no
 * outcome, so nothing is ever assumed of an element that does not exist.
 */
package hume.analysis.elements;
