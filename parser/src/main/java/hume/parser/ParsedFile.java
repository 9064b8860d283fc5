package hume.parser;

import hume.parser.Splitter.Extent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text and its declarations in order. Between two pieces there are only spaces, comments and spare semicolons.
 * Immutable.
 */
public final class ParsedFile {
    private static final ParsedFile EMPTY = new ParsedFile("", List.of(), List.of());

    private final String text;
    private final List<Piece> pieces;

    /** One for each piece. */
    private final List<Extent> extents;

    private ParsedFile(String text, List<Piece> pieces, List<Extent> extents) {
        this.text = text;
        this.pieces = List.copyOf(pieces);
        this.extents = List.copyOf(extents);
    }

    public static ParsedFile parse(String text) {
        return EMPTY.edit(0, 0, text);
    }

    public String text() {
        return text;
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** The problems of all the pieces, with spans in the file. */
    public List<Problem> problems() {
        List<Problem> all = new ArrayList<>();
        for (Piece piece : pieces) {
            if (!piece.parsed().problems().isEmpty()) {
                piece.parsed().problems().forEach(problem -> all.add(problem.shift(piece.start())));
            }
        }
        return all;
    }

    /**
     * Replaces the text from {@code start} up to {@code end}. The result equals a fresh parse, and each declaration whose
     * text is unchanged keeps the very same {@link ParsedDeclaration}, even if the edit replaces the whole file.
     */
    public ParsedFile edit(int start, int end, String newText) {
        Objects.checkFromToIndex(start, end, text.length());
        String edited = text.substring(0, start) + newText + text.substring(end);
        int growth = edited.length() - text.length();

        int keptBefore = 0;
        while (keptBefore < extents.size() && extents.get(keptBefore).horizon() <= start) {
            keptBefore++;
        }
        List<Extent> newExtents = new ArrayList<>(extents.subList(0, keptBefore));
        int keptFrom = rescan(edited, newExtents, end, growth);

        List<Piece> newPieces = new ArrayList<>(pieces.subList(0, keptBefore));
        Map<String, Deque<ParsedDeclaration>> replaced = byText(pieces.subList(keptBefore, keptFrom));
        for (Extent extent : newExtents.subList(keptBefore, newExtents.size())) {
            String source = edited.substring(extent.start(), extent.end());
            Deque<ParsedDeclaration> same = replaced.get(source);
            ParsedDeclaration parsed = same == null || same.isEmpty() ? Parsing.declaration(source) : same.remove();
            newPieces.add(new Piece(extent.start(), parsed));
        }
        for (int index = keptFrom; index < pieces.size(); index++) {
            Extent moved = extents.get(index).shift(growth);
            newExtents.add(moved);
            newPieces.add(new Piece(moved.start(), pieces.get(index).parsed()));
        }
        return new ParsedFile(edited, newPieces, newExtents);
    }

    /**
     * Adds declarations to {@code found} until one starts where an old one after the edit did, and gives the index of
     * that old one: from there on the text is the same, so the boundaries are too.
     */
    private int rescan(String edited, List<Extent> found, int editEnd, int growth) {
        int old = found.size();
        Optional<Extent> next =
                Splitter.next(edited, old == 0 ? 0 : found.get(old - 1).end());
        while (next.isPresent()) {
            Extent extent = next.get();
            int oldStart = extent.start() - growth;
            while (old < extents.size() && extents.get(old).start() < oldStart) {
                old++;
            }
            if (oldStart >= editEnd && old < extents.size() && extents.get(old).start() == oldStart) {
                return old;
            }
            found.add(extent);
            next = Splitter.next(edited, extent.end());
        }
        return extents.size();
    }

    private static Map<String, Deque<ParsedDeclaration>> byText(List<Piece> pieces) {
        Map<String, Deque<ParsedDeclaration>> result = new HashMap<>();
        for (Piece piece : pieces) {
            result.computeIfAbsent(piece.parsed().text(), unused -> new ArrayDeque<>())
                    .add(piece.parsed());
        }
        return result;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParsedFile file && text.equals(file.text) && pieces.equals(file.pieces);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return pieces.toString();
    }
}
