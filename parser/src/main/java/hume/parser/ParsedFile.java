package hume.parser;

import hume.parser.Splitter.Extent;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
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
 * A text that is past the {@link Limits} of a file has one piece, which is empty and holds the problem. Immutable.
 */
public final class ParsedFile {
    private static final ParsedFile EMPTY = new ParsedFile("", "", List.of(), List.of());
    private static final char CONTROL_Z = 0x1A;

    private final String text;
    private final String code;
    private final List<Piece> pieces;

    /** One for each piece, unless the text is past a limit. */
    private final List<Extent> extents;

    private ParsedFile(String text, String code, List<Piece> pieces, List<Extent> extents) {
        this.text = text;
        this.code = code;
        this.pieces = List.copyOf(pieces);
        this.extents = List.copyOf(extents);
    }

    public static ParsedFile parse(String text) {
        return EMPTY.edit(0, 0, text);
    }

    public String text() {
        return text;
    }

    /** The start of the text that was read: all but a DOS end-of-file mark, or nothing if it is past a limit. */
    String code() {
        return code;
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
        if (edited.length() > Limits.FILE) {
            return refused(edited, Limits.FILE, "characters");
        }
        String editedCode = withoutEndMark(edited);
        // Any edit may move the end of the code, if that is not the end of the text.
        boolean allCode = code.length() == text.length() && editedCode.length() == edited.length();
        return allCode ? reparse(edited, editedCode, start, end) : reparse(edited, editedCode, 0, code.length());
    }

    private ParsedFile reparse(String editedText, String edited, int start, int end) {
        int growth = edited.length() - code.length();
        int keptBefore = 0;
        while (keptBefore < extents.size() && extents.get(keptBefore).horizon() <= start) {
            keptBefore++;
        }
        List<Extent> newExtents = new ArrayList<>(extents.subList(0, keptBefore));
        int keptFrom = rescan(edited, newExtents, end, growth);

        int keptAfter = newExtents.size();
        extents.subList(keptFrom, extents.size()).forEach(extent -> newExtents.add(extent.shift(growth)));
        if (newExtents.size() > Limits.DECLARATIONS) {
            return refused(editedText, Limits.DECLARATIONS, "declarations");
        }
        if (newExtents.stream().mapToInt(Extent::tokens).sum() > Limits.TOKENS) {
            return refused(editedText, Limits.TOKENS, "names, literals and symbols");
        }

        List<Piece> newPieces = new ArrayList<>(pieces.subList(0, keptBefore));
        Map<String, Deque<ParsedDeclaration>> replaced = byText(pieces.subList(keptBefore, keptFrom));
        for (Extent extent : newExtents.subList(keptBefore, keptAfter)) {
            String source = edited.substring(extent.start(), extent.end());
            Deque<ParsedDeclaration> same = replaced.get(source);
            ParsedDeclaration parsed = same == null || same.isEmpty() ? Parsing.declaration(source) : same.remove();
            newPieces.add(new Piece(extent.start(), parsed));
        }
        for (Piece piece : pieces.subList(keptFrom, extents.size())) {
            newPieces.add(new Piece(piece.start() + growth, piece.parsed()));
        }
        return new ParsedFile(editedText, edited, newPieces, newExtents);
    }

    private static String withoutEndMark(String text) {
        int end = text.length();
        for (int index = end - 1; index >= 0; index--) {
            if (text.charAt(index) == CONTROL_Z) {
                end = index;
            } else if (!Typography.isBlank(text.charAt(index))) {
                break;
            }
        }
        return text.substring(0, end);
    }

    private static ParsedFile refused(String text, int limit, String things) {
        Span start = new Span(0, 0);
        Problem problem = new Problem(
                Problem.Code.LIMIT,
                start,
                "This file has more than " + Limits.show(limit) + " " + things
                        + ", so it is not read. Split it into modules.");
        Declaration nothing =
                new Declaration.Broken(start, Declaration.Kind.UNKNOWN, Optional.empty(), List.of(), List.of());
        return new ParsedFile(
                text, "", List.of(new Piece(0, new ParsedDeclaration("", nothing, List.of(problem)))), List.of());
    }

    /**
     * Adds declarations to {@code found} until one starts where an old one after the edit did, and gives the index of
     * that old one: from there on the text is the same, so the boundaries are too.
     */
    private int rescan(String edited, List<Extent> found, int editEnd, int growth) {
        int old = found.size();
        Optional<Extent> next =
                Splitter.next(edited, old == 0 ? 0 : found.get(old - 1).end());
        while (next.isPresent() && found.size() <= Limits.DECLARATIONS) {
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
