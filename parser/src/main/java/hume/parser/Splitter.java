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
    record Extent(int start, int end, int horizon, int tokens) {
        Extent shift(int distance) {
            return new Extent(start + distance, end + distance, horizon + distance, tokens);
        }
    }

    private final String text;
    private int furthest;
    private int tokens;

    private Splitter(String text) {
        this.text = text;
    }

    /** The first declaration at or after an offset that is between declarations, where a dash can only start a comment. */
    static Optional<Extent> next(String text, int offset) {
        Splitter splitter = new Splitter(text);
        Scanner scanner = new Scanner(text, offset);
        Lexeme first = splitter.read(scanner);
        while (first.is(HumeParser.SEMICOLON) || first.is(HumeParser.DASHED_LINE)) {
            first = splitter.read(scanner);
        }
        if (first.is(Token.EOF)) {
            return Optional.empty();
        }
        splitter.count(first);
        boolean alone = first.is(HumeParser.ANNOTATION) || first.is(HumeParser.OPEN_COMMENT);
        int end = alone ? first.end() : splitter.endOf(first, scanner);
        return Optional.of(new Extent(first.start(), end, Scanner.horizon(text, splitter.furthest), splitter.tokens));
    }

    /**
     * At the margin, a binding of an open {@code let} looks like an equation, a port of an open header like a signature,
     * and a call of a function named {@code export} like an export. Such a doubtful line belongs to the declaration only
     * if reading on makes it parse.
     */
    private int endOf(Lexeme first, Scanner scanner) {
        int end = first.end();
        int endBeforeDoubt = end;
        int tokensBeforeDoubt = tokens;
        int doubtfulLines = 0;
        Progress progress = new Progress(first);
        for (Lexeme token = read(scanner); !endsText(token); token = read(scanner)) {
            if (token.is(HumeParser.ANNOTATION)) {
                count(token);
                continue;
            }
            LineStart start = progress.awaits(token) ? LineStart.CONTINUATION : lineStart(token);
            if (start != LineStart.CONTINUATION) {
                if (!progress.mayHold(start) || doubtfulLines == MOST_DOUBTFUL_LINES) {
                    break;
                }
                if (doubtfulLines++ == 0) {
                    endBeforeDoubt = end;
                    tokensBeforeDoubt = tokens;
                }
            }
            if (progress.isOverBefore(token)) {
                break;
            }
            end = token.end();
            count(token);
            if (progress.pass(token) || tokens > Limits.TOKENS) {
                break;
            }
        }
        boolean readOn = doubtfulLines == 0 || (!progress.isOpen() && parses(first.start(), end));
        tokens = readOn ? tokens : tokensBeforeDoubt;
        return readOn ? end : endBeforeDoubt;
    }

    private void count(Lexeme token) {
        tokens += token.is(HumeParser.ANNOTATION) ? token.end() - token.start() : 1;
    }

    private boolean parses(int start, int end) {
        return tokens <= Limits.TOKENS
                && !(Parsing.declaration(text.substring(start, end)).tree() instanceof Declaration.Broken);
    }

    private static boolean endsText(Lexeme token) {
        return token.is(Token.EOF) || token.is(HumeParser.OPEN_COMMENT);
    }

    private LineStart lineStart(Lexeme token) {
        if (token.placement() == Placement.WITHIN_LINE) {
            return LineStart.CONTINUATION;
        }
        Scanner ahead = new Scanner(text, token.end());
        return LineStart.of(token, () -> read(ahead));
    }

    private Lexeme read(Scanner scanner) {
        Lexeme token = scanner.next();
        furthest = Math.max(furthest, token.end());
        return token;
    }
}
