package hume.server.features.hover;

import hume.parser.tree.Declaration;
import hume.server.features.Query;
import java.util.Optional;

/** The declaration of a type, as it is written. */
final class TypeHover {
    private TypeHover() {}

    static Optional<Note> of(Query query, String name) {
        return query.snapshot().file().pieces().stream()
                .filter(piece -> declares(piece.tree(), name))
                .findFirst()
                .map(piece -> new Note().source(piece.parsed().text().replaceAll("\\r\\n?", "\n")));
    }

    private static boolean declares(Declaration declaration, String name) {
        return (declaration instanceof Declaration.Data data
                        && data.name().text().equals(name))
                || (declaration instanceof Declaration.TypeSynonym synonym
                        && synonym.name().text().equals(name));
    }
}
