package hume.analysis;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Modules;
import hume.analysis.frontend.FrontEnd;
import hume.parser.ParsedFile;

/** Analyses the versions of one file, one after another, and redoes only the work that an edit makes stale. */
public final class Analyser {
    /** What is gone from the file is swept out of the caches once in this many versions. */
    private static final int VERSIONS_BETWEEN_SWEEPS = 64;

    private final FrontEnd frontEnd = new FrontEnd();
    private final Caches caches = new Caches();
    private int versions;

    /** Checks names and types; bounds are found when the snapshot is asked for them. Not for two threads at once. */
    public Snapshot analyse(ParsedFile file) {
        return analyse(file, Modules.NONE);
    }

    /** The same for a file that may import others. Call it again when one of those changes. */
    public Snapshot analyse(ParsedFile file, Modules modules) {
        CheckedProgram program = frontEnd.check(file, modules);
        if (++versions % VERSIONS_BETWEEN_SWEEPS == 0) {
            caches.sweep(program);
        }
        return new Snapshot(program, caches);
    }
}
