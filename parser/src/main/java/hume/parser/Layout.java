package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** Walks over a file's tokens and comments, and chooses the white space before each. */
final class Layout {
    private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n\u2028\u2029]");

    /** Two line ends make one blank line. */
    private static final int MOST_LINE_ENDS = 2;

    /** What opens far along a very long line would otherwise push every line after it out as far. */
    private static final int DEEPEST_INDENT = 200;

    private final String text;
    private final List<Formatter.Edit> edits = new ArrayList<>();
    private final int beginning;
    private int position;
    private int column;
    private int lineIndent;

    private Layout(String text) {
        this.text = text;
        beginning = text.startsWith("\uFEFF") ? 1 : 0;
        position = beginning;
    }

    /** The pieces whose indexes are in {@code kept} stay as they are, with the white space before them. */
    static List<Formatter.Edit> edits(String code, List<Piece> pieces, BitSet kept) {
        Layout layout = new Layout(code);
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            layout.passBetweenDeclarations(piece.start());
            if (kept.get(index)) {
                layout.advanceTo(piece.end());
            } else {
                layout.declaration(piece);
            }
        }
        layout.passBetweenDeclarations(code.length());
        layout.endLastLine(!pieces.isEmpty() && kept.get(pieces.size() - 1));
        return layout.edits;
    }

    private void declaration(Piece piece) {
        List<Lexeme> tokens = new Scanner(piece.parsed().text(), 0).rest();
        Indentation indentation = new Indentation(piece.tree());
        for (int index = 0; !tokens.get(index).is(Token.EOF); index++) {
            Lexeme token = tokens.get(index);
            int start = piece.start() + token.start();
            int indent = index == 0 ? 0 : Math.min(indentation.of(token), DEEPEST_INDENT);
            boolean afterComment = passComments(start, indent);
            String space = index == 0 || afterComment
                    ? " "
                    : indentation.alignsPorts() ? "  " : Spacing.before(tokens, index, piece.tree());
            place(start, indent, space);
            if (!token.is(HumeParser.ANNOTATION)) {
                indentation.pass(token, column, lineIndent);
            }
            advanceTo(piece.start() + token.end());
        }
    }

    private void passBetweenDeclarations(int end) {
        passComments(end, 0);
        for (int spareSemicolon = nextVisible(end); spareSemicolon < end; spareSemicolon = nextVisible(end)) {
            place(spareSemicolon, 0, " ");
            advanceTo(spareSemicolon + 1);
            passComments(end, 0);
        }
    }

    /** Returns whether there were any. One that follows code keeps its distance, which may line it up with others. */
    private boolean passComments(int end, int indent) {
        int before = position;
        for (int start = nextVisible(end); start < end && text.charAt(start) != ';'; start = nextVisible(end)) {
            place(start, indent, start == position ? " " : text.substring(position, start));
            String comment = text.substring(start, Scanner.endOfComment(text, start));
            advanceTo(start + comment.stripTrailing().length());
        }
        return position > before;
    }

    private int nextVisible(int end) {
        int index = position;
        while (index < end && Typography.isBlank(text.charAt(index))) {
            index++;
        }
        return index;
    }

    /** Sets the white space up to {@code start}: {@code indent} if a line starts there, and otherwise {@code space}. */
    private void place(int start, int indent, String space) {
        List<String> lineEnds = lineEnds(position, start, MOST_LINE_ENDS);
        if (position == beginning) {
            replaceUpTo(start, "");
        } else if (lineEnds.isEmpty()) {
            replaceUpTo(start, space);
            column += space.length();
        } else {
            replaceUpTo(start, String.join("", lineEnds) + " ".repeat(indent));
            column = indent;
            lineIndent = indent;
        }
    }

    /** A line end after a broken declaration might become part of it, as of a comment that is never closed. */
    private void endLastLine(boolean afterKept) {
        if (position == beginning) {
            replaceUpTo(text.length(), "");
        } else if (!afterKept) {
            List<String> own = lineEnds(position, text.length(), 1);
            List<String> first = own.isEmpty() ? lineEnds(0, text.length(), 1) : own;
            replaceUpTo(text.length(), first.isEmpty() ? "\n" : first.get(0));
        }
    }

    private List<String> lineEnds(int start, int end, int most) {
        return start == end
                ? List.of()
                : LINE_END.matcher(text)
                        .region(start, end)
                        .results()
                        .limit(most)
                        .map(MatchResult::group)
                        .toList();
    }

    private void replaceUpTo(int end, String space) {
        if (!text.substring(position, end).equals(space)) {
            edits.add(new Formatter.Edit(new Span(position, end), space));
        }
        position = end;
    }

    private void advanceTo(int end) {
        for (; position < end; position++) {
            char character = text.charAt(position);
            column = Cursor.isLineEnd(character) ? 0 : column + 1;
        }
    }
}
