package hume.parser;

import java.util.List;

/** A text and its declarations in order. Between two pieces there are only spaces and comments. */
public record ParsedFile(String text, List<Piece> pieces) {
    @SuppressWarnings("DoNotCallSuggester")
    public static ParsedFile parse(String text) {
        throw new UnsupportedOperationException("The grammar is not written yet.");
    }

    /**
     * Replaces the text from {@code start} up to {@code end}. The result equals a fresh parse, and each declaration that
     * the edit left alone keeps the very same {@link ParsedDeclaration}.
     */
    public ParsedFile edit(int start, int end, String newText) {
        return parse(text.substring(0, start) + newText + text.substring(end));
    }

    /** The problems of all the pieces, with spans in the file. */
    public List<Problem> problems() {
        return pieces.stream()
                .flatMap(piece -> piece.parsed().problems().stream().map(problem -> problem.shift(piece.start())))
                .toList();
    }
}
