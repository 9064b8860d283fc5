package hume.parser;

import hume.parser.Lexeme.Placement;
import hume.parser.grammar.HumeParser;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * Cuts text into tokens, for the splitter and the grammar alike. It is not generated because it must start anywhere in a
 * file, count in UTF-16, and pass over nested comments in linear time. It never looks behind its starting point.
 */
final class Scanner {
    private static final int LOOKAHEAD = 4;
    private static final int LONGEST_SYMBOL = 3;

    private final String text;
    private final Cursor cursor;

    /** In an annotation {@code t#Node} is three tokens and {@code .2.1} four, and nothing is subtracted. */
    private final boolean inAnnotation;

    Scanner(String text, int position) {
        this(text, position, false);
    }

    private Scanner(String text, int position, boolean inAnnotation) {
        this.text = text;
        this.cursor = new Cursor(text, position);
        this.inAnnotation = inAnnotation;
    }

    /** A scanner for what follows the mark of an annotation. */
    static Scanner insideAnnotation(String annotation) {
        return new Scanner(annotation, endOfAnnotationMark(annotation), true);
    }

    /** Where the {@code --@} that starts this text ends; 0 if none does. */
    static int endOfAnnotationMark(String text) {
        Scanner scanner = new Scanner(text, 0);
        return scanner.cursor.indexAfter(scanner.annotationMarkLength());
    }

    /** Where the comment that starts here, between two tokens, ends; the same place if none does. */
    static int endOfComment(String text, int start) {
        Cursor cursor = new Cursor(text, start);
        if (cursor.at("--") || cursor.atLongDash()) {
            cursor.skipLine();
        } else if (cursor.at("{-")) {
            cursor.skipBlockComment();
        }
        return cursor.position();
    }

    /** A token that ends here depends on nothing at or after the result, which is past the end if it may see the end. */
    static int horizon(String text, int tokenEnd) {
        return new Cursor(text, tokenEnd).indexAfter(LOOKAHEAD) + 1;
    }

    /** The remaining tokens; the last is the end of the text. */
    List<Lexeme> rest() {
        List<Lexeme> tokens = new ArrayList<>();
        Lexeme token;
        do {
            token = next();
            tokens.add(token);
        } while (!token.is(Token.EOF));
        return tokens;
    }

    Lexeme next() {
        Placement placement = Placement.WITHIN_LINE;
        while (!cursor.atEnd()) {
            int start = cursor.position();
            char first = cursor.written();
            if (Cursor.isLineEnd(first)) {
                cursor.skip(1);
                placement = Placement.AT_MARGIN;
            } else if (Typography.isInvisible(first)) {
                cursor.skip(1);
            } else if (skipSpaceOrComment(first)) {
                placement = placement == Placement.AT_MARGIN ? Placement.INDENTED : placement;
            } else {
                int type = token();
                return new Lexeme(type, textOf(type, start), new Span(start, cursor.position()), placement);
            }
        }
        return new Lexeme(Token.EOF, "", new Span(cursor.position(), cursor.position()), placement);
    }

    private String textOf(int type, int start) {
        return switch (type) {
            case HumeParser.STRING,
                    HumeParser.CHARACTER,
                    HumeParser.OPEN_STRING,
                    HumeParser.OPEN_CHARACTER,
                    HumeParser.OPEN_COMMENT,
                    HumeParser.ANNOTATION,
                    HumeParser.DASHED_LINE,
                    HumeParser.STRAY -> text.substring(start, cursor.position());
            default -> spelling(start, cursor.position());
        };
    }

    /** What is past its limit stays as written, since composing a long run of accents takes quadratic time. */
    private String spelling(int start, int end) {
        String written = text.substring(start, end);
        return written.length() > Limits.WORD ? written : Typography.plain(written);
    }

    private boolean skipSpaceOrComment(char first) {
        if (Typography.isBlank(first)) {
            cursor.skip(1);
            return true;
        }
        boolean dashed = inAnnotation && cursor.atLongDash() && !Character.isLetterOrDigit(cursor.peek(1));
        if ((dashed || cursor.at("--")) && annotationMarkLength() == 0) {
            cursor.skipLine();
            return true;
        }
        return cursor.at("{-") && cursor.skipBlockComment();
    }

    private int annotationMarkLength() {
        if (cursor.at("--@")) {
            return 3;
        }
        return cursor.atLongDash() && cursor.at("-@") ? 2 : 0;
    }

    private int token() {
        int first = cursor.peek(0);
        if (annotationMarkLength() > 0) {
            cursor.skipLine();
            return HumeParser.ANNOTATION;
        }
        if (cursor.atLongDash() && !cursor.at("->") && !inAnnotation) {
            cursor.skipLine();
            return HumeParser.DASHED_LINE;
        }
        if (cursor.at("{-")) {
            cursor.moveTo(text.length());
            return HumeParser.OPEN_COMMENT;
        }
        if (first == '"') {
            return cursor.skipQuoted() ? HumeParser.STRING : HumeParser.OPEN_STRING;
        }
        if (first == '\'') {
            return cursor.skipQuoted() ? HumeParser.CHARACTER : HumeParser.OPEN_CHARACTER;
        }
        if (isDigit(0)) {
            return number();
        }
        if (Character.isUnicodeIdentifierStart(first) || (first == '_' && isNamePart(cursor.peek(1)))) {
            return word();
        }
        for (int length = LONGEST_SYMBOL; length > 0; length--) {
            int type = Words.typeOf(spelling(cursor.position(), cursor.indexAfter(length)));
            if (type != Token.INVALID_TYPE) {
                cursor.skip(length);
                return type;
            }
        }
        cursor.skip(Character.charCount(first));
        return HumeParser.STRAY;
    }

    private int word() {
        int start = cursor.position();
        do {
            cursor.skip(Character.charCount(cursor.peek(0)));
        } while (isNamePart(cursor.peek(0)));
        if ((cursor.at("#") && !inAnnotation)
                || (cursor.at("!") && Words.typeOf(spelling(start, cursor.indexAfter(1))) != Token.INVALID_TYPE)) {
            cursor.skip(1);
        }
        int type = Words.typeOf(spelling(start, cursor.position()));
        return type == Token.INVALID_TYPE ? HumeParser.NAME : type;
    }

    private static boolean isNamePart(int character) {
        return character == '\''
                || (Character.isUnicodeIdentifierPart(character) && !Character.isIdentifierIgnorable(character));
    }

    private int number() {
        if (cursor.at("0x") && isHexDigit(2)) {
            cursor.skip(2);
            while (isHexDigit(0)) {
                cursor.skip(1);
            }
            return HumeParser.INT;
        }
        skipDigitsAfter(0);
        if (inAnnotation) {
            return HumeParser.INT;
        }
        boolean fraction = cursor.at(".") && skipDigitsAfter(1);
        boolean exponent = (cursor.at("e") || cursor.at("E"))
                && skipDigitsAfter(cursor.peek(1) == '-' || cursor.peek(1) == '+' ? 2 : 1);
        return fraction || exponent ? HumeParser.FLOAT : HumeParser.INT;
    }

    /** Stays put unless a digit stands that far ahead. */
    private boolean skipDigitsAfter(int distance) {
        if (!isDigit(distance)) {
            return false;
        }
        cursor.skip(distance);
        while (isDigit(0)) {
            cursor.skip(1);
        }
        return true;
    }

    private boolean isDigit(int distance) {
        int character = cursor.peek(distance);
        return character >= '0' && character <= '9';
    }

    private boolean isHexDigit(int distance) {
        return "0123456789abcdefABCDEF".indexOf(cursor.peek(distance)) >= 0;
    }
}
