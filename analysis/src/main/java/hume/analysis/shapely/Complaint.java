package hume.analysis.shapely;

import hume.analysis.core.Site;

/**
 * A claim, or a call of a function with one, that is not proved right.
 *
 * @param refuted whether it is known to be wrong
 */
public record Complaint(boolean refuted, Site site, String message) {}
