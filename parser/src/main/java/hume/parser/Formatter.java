package hume.parser;

import hume.parser.tree.Span;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lays a file out in the one style. Only white space changes, and the author's line breaks stay. The result is read
 * again, and a declaration that would read differently is left as it was, like one that does not parse.
 */
public final class Formatter {
    /** Each try lays out the whole file, and leaves one more declaration as it was. */
    private static final int MOST_TRIES = 50;

    /** Replaces one run of white space, which may be empty. */
    public record Edit(Span span, String text) {}

    private Formatter() {}

    public static String format(ParsedFile file) {
        return apply(file.text(), edits(file));
    }

    /** In order of position, and none touches another. */
    public static List<Edit> edits(ParsedFile file) {
        List<Piece> pieces = file.pieces();
        BitSet kept = new BitSet();
        for (int index = 0; index < pieces.size(); index++) {
            kept.set(index, !canBeLaidOut(pieces.get(index).parsed()));
        }
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            List<Edit> edits = Layout.edits(file.code(), pieces, kept);
            String result = apply(file.code(), edits);
            if (result.length() + file.text().length() - file.code().length() > Limits.FILE) {
                break;
            }
            int changed = firstChanged(pieces, result);
            if (changed < 0) {
                return edits;
            }
            // Where a declaration ends depends on the lines after it too.
            int culprit = kept.nextClearBit(changed);
            if (culprit >= pieces.size()) {
                break;
            }
            kept.set(culprit);
        }
        return List.of();
    }

    private static boolean canBeLaidOut(ParsedDeclaration declaration) {
        if (!declaration.problems().isEmpty()) {
            return false;
        }
        List<Piece> alone = List.of(new Piece(0, declaration));
        String laidOut = apply(declaration.text(), Layout.edits(declaration.text(), alone, new BitSet()));
        return firstChanged(alone, laidOut) < 0
                && Parsing.declaration(laidOut).problems().isEmpty();
    }

    /** The index of the first declaration that reads differently in the new text, or -1. */
    private static int firstChanged(List<Piece> before, String after) {
        int position = 0;
        for (int index = 0; index < before.size(); index++) {
            Splitter.Extent extent = Splitter.next(after, position).orElse(null);
            if (extent == null
                    || !readAlike(before.get(index).parsed(), after.substring(extent.start(), extent.end()))) {
                return index;
            }
            position = extent.end();
        }
        return Splitter.next(after, position).isEmpty() ? -1 : before.size();
    }

    /** The same tokens give the same tree, if they give one. */
    private static boolean readAlike(ParsedDeclaration before, String after) {
        if (before.text().equals(after)) {
            return true;
        }
        List<Lexeme> old = Keywords.inDeclaration(new Scanner(before.text(), 0).rest());
        List<Lexeme> fresh = Keywords.inDeclaration(new Scanner(after, 0).rest());
        return before.problems().isEmpty()
                && old.size() == fresh.size()
                && IntStream.range(0, old.size())
                        .allMatch(index -> fresh.get(index).is(old.get(index).getType())
                                && fresh.get(index).spells(old.get(index).getText()));
    }

    private static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(text, copied, edit.span().start()).append(edit.text());
            copied = edit.span().end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
