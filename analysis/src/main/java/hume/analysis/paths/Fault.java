package hume.analysis.paths;

import hume.analysis.core.Site;

/** A place where a run goes wrong if it gets there. */
public sealed interface Fault {
    Site site();

    /** @param pattern values that nothing matches; empty text if only literals could say which */
    record MissingCase(Site site, String pattern) implements Fault {}

    /** An index outside its vector or string. */
    record BadIndex(Site site) implements Fault {}
}
