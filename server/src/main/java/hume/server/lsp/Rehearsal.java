package hume.server.lsp;

import hume.analysis.Snapshot;
import hume.server.files.Workspace;

/** Analyses texts that a document might become. It has caches of its own, so trying an edit spoils none of the document's. */
final class Rehearsal {
    private final IncrementalFrontEnd frontEnd = new IncrementalFrontEnd();
    private final Workspace.Importer importer;

    Rehearsal(Workspace.Importer importer) {
        this.importer = importer;
    }

    synchronized Snapshot analyse(String text) {
        return importer.supply(modules -> frontEnd.analyse(text, Splice.Margins.UNKNOWN, modules));
    }
}
