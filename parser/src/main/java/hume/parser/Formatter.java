package hume.parser;

import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Lays a file out in the one style. Only white space changes, and the author's line breaks stay. The result is parsed
 * again, and a declaration that would read differently is left as it was, like one that does not parse.
 */
public final class Formatter {
    private static final Pattern SPAN = Pattern.compile("Span\\[start=\\d+, end=\\d+]");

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
        while (true) {
            List<Edit> edits = Layout.edits(file, kept);
            int changed = firstChanged(
                    pieces, ParsedFile.parse(apply(file.text(), edits)).pieces());
            if (changed < 0) {
                return edits;
            }
            // Where a declaration ends depends on the lines after it too.
            int culprit = kept.nextClearBit(changed);
            if (culprit >= pieces.size()) {
                return List.of();
            }
            kept.set(culprit);
        }
    }

    private static boolean canBeLaidOut(ParsedDeclaration declaration) {
        if (!parses(declaration)) {
            return false;
        }
        ParsedFile alone = ParsedFile.parse(declaration.text());
        String laidOut = apply(alone.text(), Layout.edits(alone, new BitSet()));
        return firstChanged(
                        List.of(new Piece(0, declaration)),
                        ParsedFile.parse(laidOut).pieces())
                < 0;
    }

    private static boolean parses(ParsedDeclaration declaration) {
        return !(declaration.tree() instanceof Declaration.Broken)
                && declaration.problems().stream().noneMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    /** The index of the first declaration that reads differently, or -1. */
    private static int firstChanged(List<Piece> before, List<Piece> after) {
        int common = Math.min(before.size(), after.size());
        for (int index = 0; index < common; index++) {
            if (!readAlike(before.get(index).parsed(), after.get(index).parsed())) {
                return index;
            }
        }
        return before.size() == after.size() ? -1 : common;
    }

    private static boolean readAlike(ParsedDeclaration before, ParsedDeclaration after) {
        return before.text().equals(after.text())
                || (parses(before) && parses(after) && reading(before).equals(reading(after)));
    }

    /** The tokens, and the tree without its positions. */
    private static List<String> reading(ParsedDeclaration declaration) {
        List<String> reading = new ArrayList<>();
        new Scanner(declaration.text(), 0).rest().forEach(token -> reading.add(token.getText()));
        reading.add(SPAN.matcher(declaration.tree().toString()).replaceAll(""));
        return reading;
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
