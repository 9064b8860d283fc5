package hume.server.lsp;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.parser.ParsedFile;
import hume.server.files.Workspace;
import org.jspecify.annotations.Nullable;

/** Takes one document from each text to the next, reusing what it can. */
final class IncrementalFrontEnd {
    private final Workspace.Importer importer;
    private Analyser analyser = new Analyser();
    private @Nullable ParsedFile parsed;

    IncrementalFrontEnd(Workspace.Importer importer) {
        this.importer = importer;
    }

    boolean imports(String uri) {
        return importer.dependsOn(uri);
    }

    synchronized Snapshot analyse(String text, Splice.Margins same) {
        ParsedFile before = parsed;
        // Should this call fail halfway, the next one starts afresh and trusts no cache.
        parsed = null;
        ParsedFile file;
        if (before == null) {
            analyser = new Analyser();
            file = ParsedFile.parse(text);
        } else {
            Splice splice = Splice.between(before.text(), text, same);
            file = before.edit(splice.start(), splice.end(), splice.text());
        }
        Snapshot snapshot = importer.supply(modules -> analyser.analyse(file, modules));
        parsed = file;
        return snapshot;
    }
}
