package hume.analysis.frontend;

import hume.analysis.core.Site;
import hume.analysis.names.Source;
import hume.parser.tree.Name;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import org.jspecify.annotations.Nullable;

/** A name after expansion, with the text that it came from: {@code Cell3} lies at {@code Cell{i}}. */
record Written(Source source, Name name) {
    /** A box's port or, with no port, a device. */
    record End(Written owner, @Nullable Written port) {
        static End of(Source source, PortReference reference) {
            return new End(new Written(source, reference.box()), new Written(source, reference.port()));
        }

        String text() {
            return owner.text() + (port == null ? "" : "." + port.text());
        }
    }

    String text() {
        return name.text();
    }

    Span span() {
        return name.span();
    }

    Site site() {
        return Site.of(source.origin(), span());
    }
}
