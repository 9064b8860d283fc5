package hume.parser;

import hume.parser.Lexeme.Placement;
import hume.parser.grammar.HumeParser;
import hume.parser.tree.Declaration;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/**
 * Finds where a declaration ends: at its {@code ;} or, complete or not, before a line that starts like a new one.
 * Brackets are not counted, so an open one cannot swallow what follows. The answer depends only on the text from the
 * declaration's start to its horizon, which is what lets an edit keep the other boundaries.
 */
final class Splitter {
    /** How many lines that look like declarations an open {@code let} or box header may hold. Keeps the scan linear. */
    private static final int MOST_DOUBTFUL_LINES = 200;

    /** Nothing at or after {@code horizon} was looked at to find {@code end}. */
    record Extent(int start, int end, int horizon) {
        Extent shift(int distance) {
            return new Extent(start + distance, end + distance, horizon + distance);
        }
    }

    private final String text;
    private int furthest;

    private Splitter(String text) {
        this.text = text;
    }

    /** The first declaration at or after an offset that is between declarations. */
    static Optional<Extent> next(String text, int offset) {
        Splitter splitter = new Splitter(text);
        Scanner scanner = new Scanner(text, offset);
        Lexeme first = splitter.read(scanner);
        while (first.is(HumeParser.SEMICOLON)) {
            first = splitter.read(scanner);
        }
        if (first.is(Token.EOF)) {
            return Optional.empty();
        }
        boolean alone = first.is(HumeParser.ANNOTATION) || first.is(HumeParser.OPEN_COMMENT);
        int end = alone ? first.end() : splitter.endOf(first, scanner);
        return Optional.of(new Extent(first.start(), end, splitter.furthest + Scanner.LOOKAHEAD));
    }

    /**
     * At the margin, a binding of an open {@code let} looks like an equation, and a port of an open header like a
     * signature. Such a doubtful line belongs to the declaration only if reading on makes it parse.
     */
    private int endOf(Lexeme first, Scanner scanner) {
        int end = first.end();
        int endBeforeDoubt = end;
        int doubtfulLines = 0;
        int openLets = 0;
        boolean inHeader = first.is(HumeParser.BOX);
        for (Lexeme token = read(scanner); !endsAnyDeclaration(token); token = read(scanner)) {
            if (token.is(HumeParser.ANNOTATION)) {
                continue;
            }
            if (startsDefinition(token)) {
                if ((openLets == 0 && !inHeader) || doubtfulLines == MOST_DOUBTFUL_LINES) {
                    break;
                }
                if (doubtfulLines++ == 0) {
                    endBeforeDoubt = end;
                }
            }
            end = token.end();
            if (token.is(HumeParser.LET)) {
                openLets++;
            } else if (token.is(HumeParser.IN) && openLets > 0) {
                openLets--;
            } else if (token.is(HumeParser.ARROW)) {
                inHeader = false;
            } else if (token.is(HumeParser.SEMICOLON) && openLets == 0) {
                break;
            }
        }
        boolean readOn = doubtfulLines == 0 || (openLets == 0 && !inHeader && parses(first.start(), end));
        return readOn ? end : endBeforeDoubt;
    }

    private boolean parses(int start, int end) {
        return !(Parsing.declaration(text.substring(start, end)).tree() instanceof Declaration.Broken);
    }

    private boolean endsAnyDeclaration(Lexeme token) {
        if (token.is(Token.EOF) || token.is(HumeParser.OPEN_COMMENT)) {
            return true;
        }
        if (token.placement() == Placement.WITHIN_LINE || !Words.isDeclarationKeyword(token.getType())) {
            return false;
        }
        // An indented keyword with no name after it is more likely a misuse of the word than a new declaration.
        return token.placement() == Placement.AT_MARGIN
                || token.is(HumeParser.PRAGMA)
                || read(new Scanner(text, token.end())).isName();
    }

    /** Whether this is {@code name ::} or {@code name patterns =} at the margin. */
    private boolean startsDefinition(Lexeme token) {
        if (token.placement() != Placement.AT_MARGIN || !token.isName()) {
            return false;
        }
        Scanner ahead = new Scanner(text, token.end());
        Lexeme next = read(ahead);
        if (next.is(HumeParser.HAS_TYPE)) {
            return true;
        }
        while (mayBeInPattern(next) && next.placement() != Placement.AT_MARGIN) {
            next = read(ahead);
        }
        return next.is(HumeParser.DEFINES);
    }

    private static boolean mayBeInPattern(Lexeme token) {
        return switch (token.getType()) {
            case HumeParser.INT,
                    HumeParser.FLOAT,
                    HumeParser.STRING,
                    HumeParser.OPEN_PAREN,
                    HumeParser.CLOSE_PAREN,
                    HumeParser.OPEN_BRACKET,
                    HumeParser.CLOSE_BRACKET,
                    HumeParser.COMMA,
                    HumeParser.COLON,
                    HumeParser.MINUS,
                    HumeParser.STAR,
                    HumeParser.DISCARD,
                    HumeParser.WILDCARD -> true;
            default -> token.isName();
        };
    }

    private Lexeme read(Scanner scanner) {
        Lexeme token = scanner.next();
        furthest = Math.max(furthest, token.end());
        return token;
    }
}
