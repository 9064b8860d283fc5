package hume.server.features.navigation;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.parser.Piece;
import hume.parser.Typography;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import hume.server.features.Query;
import hume.server.features.Spelling;
import hume.server.files.Neighbours;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A checked text and where it lives. */
public record SourceFile(String uri, Query query) {
    CheckedProgram program() {
        return query.program();
    }

    String text() {
        return query.lines().text();
    }

    String name() {
        return Neighbours.nameOf(uri);
    }

    /** The name at a cursor. The rest of a wire's declaration is not one. */
    Optional<Occurrence> nameAt(int offset) {
        return Optional.ofNullable(program().at(offset))
                .filter(found -> found.symbol().kind() != Symbol.Kind.WIRE);
    }

    /** Each place once, though a template or a loop may mention it many times. */
    List<Span> spansOf(Symbol symbol) {
        return program().occurrencesOf(symbol).stream()
                .map(Occurrence::span)
                .distinct()
                .toList();
    }

    List<Span> definitionsOf(Symbol symbol) {
        Stream<Span> defined = program().occurrencesOf(symbol).stream()
                .filter(Occurrence::defines)
                .map(Occurrence::span);
        Stream<Span> foreign = pieces().flatMap(piece -> piece.tree() instanceof Declaration.Foreign written
                        && symbol.equals(Symbol.global(
                                Symbol.Kind.FUNCTION, written.name().text()))
                ? Stream.of(piece.absolute(written.name().span()))
                : Stream.empty());
        return Stream.concat(defined, foreign).distinct().toList();
    }

    Stream<Piece> pieces() {
        return program().file().pieces().stream();
    }

    <T extends Declaration> Stream<T> declarations(Class<T> kind) {
        return pieces().map(Piece::tree).filter(kind::isInstance).map(kind::cast);
    }

    /** All that looks like a name in a declaration, in comments and strings too. */
    Stream<Span> wordsIn(Piece piece) {
        return Spelling.WORD
                .matcher(text())
                .region(piece.start(), piece.end())
                .results()
                .map(word -> new Span(word.start(), word.end()));
    }

    String spelling(Span span) {
        return Typography.plain(text().substring(span.start(), span.end()));
    }
}
