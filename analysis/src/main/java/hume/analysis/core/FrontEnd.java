package hume.analysis.core;

import hume.parser.ParsedFile;

/** Checks one version of a file after another, reusing what an edit left alone. For one thread at a time. */
public final class FrontEnd {
    public CheckedProgram check(ParsedFile file) {
        throw new UnsupportedOperationException("The checker is not written yet.");
    }
}
