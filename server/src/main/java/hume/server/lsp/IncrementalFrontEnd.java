package hume.server.lsp;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.core.Modules;
import hume.parser.ParsedFile;
import org.jspecify.annotations.Nullable;

/** Takes one document from each text to the next, reusing what it can. For one thread at a time. */
final class IncrementalFrontEnd {
    private Analyser analyser = new Analyser();
    private @Nullable ParsedFile parsed;

    Snapshot analyse(String text, Splice.Margins same, Modules modules) {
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
        Snapshot snapshot = analyser.analyse(file, modules);
        parsed = file;
        return snapshot;
    }
}
