/**
 * Sizes that are exact polynomials in the sizes of the arguments; a function that has them is called shapely. {@link
 * hume.analysis.shapely.Checker} proves them by induction, after Shkaravska, van Kesteren and van Eekelen, "Polynomial
 * Size Analysis of First-Order Functions". They come from a signature's claim, or are guessed from test runs, after van
 * Kesteren, Shkaravska and van Eekelen, "Inferring Static Non-monotone Size-aware Types Through Testing".
 */
@NullMarked
package hume.analysis.shapely;

import org.jspecify.annotations.NullMarked;
