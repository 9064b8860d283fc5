package hume.parser;

import hume.parser.tree.Declaration;
import hume.parser.tree.Span;

/** A declaration at its place in a file. */
public record Piece(int start, ParsedDeclaration parsed) {
    public Declaration tree() {
        return parsed.tree();
    }

    public int end() {
        return start + parsed.text().length();
    }

    /** Turns a span of this declaration into a span of the file. */
    public Span absolute(Span relative) {
        return relative.shift(start);
    }
}
