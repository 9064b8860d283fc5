package hume.analysis.paths;

import hume.analysis.core.Site;

/** A place where a run goes wrong if it gets there. */
public sealed interface Fault {
    Site site();

    /** A failed match. The pattern has the values that nothing matches, or is empty if literals decide that. */
    record MissingCase(Site site, String pattern) implements Fault {}

    /** An index outside its vector, string or list. */
    record BadIndex(Site site) implements Fault {}
}
