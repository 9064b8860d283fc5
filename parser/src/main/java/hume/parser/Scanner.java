package hume.parser;

import hume.parser.Lexeme.Placement;
import hume.parser.grammar.HumeParser;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * Cuts text into tokens, for the splitter and the grammar alike. It is not generated because it must start anywhere in a
 * file, count in UTF-16, and pass over nested comments in linear time. It never looks behind its starting point.
 */
final class Scanner {
    static final char TYPOGRAPHIC_PRIME = '\u2019';
    static final String ANNOTATION_MARK = "--@";

    /** No token depends on more than this many characters after its end. */
    static final int LOOKAHEAD = 4;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int LONGEST_SYMBOL = 3;

    private final String text;

    /** In an annotation {@code t#Node} is three tokens and {@code .2.1} four. */
    private final boolean inAnnotation;

    private int position;

    Scanner(String text, int position) {
        this(text, position, false);
    }

    private Scanner(String text, int position, boolean inAnnotation) {
        this.text = text;
        this.position = position;
        this.inAnnotation = inAnnotation;
    }

    /** A scanner for what follows the mark of an annotation. */
    static Scanner insideAnnotation(String annotation) {
        return new Scanner(annotation, ANNOTATION_MARK.length(), true);
    }

    /** Where the comment that starts here ends; the same place if none does. */
    static int endOfComment(String text, int start) {
        Scanner scanner = new Scanner(text, start);
        if (scanner.at("--")) {
            scanner.skipLine();
        } else if (scanner.at("{-")) {
            scanner.skipBlockComment();
        }
        return scanner.position;
    }

    static boolean isBlank(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == BYTE_ORDER_MARK;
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
        while (position < text.length()) {
            int start = position;
            char first = text.charAt(position);
            if (isLineEnd(first)) {
                position++;
                placement = Placement.AT_MARGIN;
            } else if (first == BYTE_ORDER_MARK) {
                position++;
            } else if (skipSpaceOrComment(first)) {
                placement = placement == Placement.AT_MARGIN ? Placement.INDENTED : placement;
            } else {
                int type = token();
                return new Lexeme(type, text.substring(start, position), start, placement);
            }
        }
        return new Lexeme(Token.EOF, "", position, placement);
    }

    private boolean skipSpaceOrComment(char first) {
        if (isBlank(first)) {
            position++;
            return true;
        }
        if (at("--") && !at(ANNOTATION_MARK)) {
            skipLine();
            return true;
        }
        return at("{-") && skipBlockComment();
    }

    /** Stays put if the comment is never closed. */
    private boolean skipBlockComment() {
        int start = position;
        int depth = 0;
        while (position < text.length()) {
            if (at("{-") || at("-}")) {
                depth += at("{-") ? 1 : -1;
                position += 2;
                if (depth == 0) {
                    return true;
                }
            } else {
                position++;
            }
        }
        position = start;
        return false;
    }

    private int token() {
        int first = text.codePointAt(position);
        if (at(ANNOTATION_MARK)) {
            skipLine();
            return HumeParser.ANNOTATION;
        }
        if (at("{-")) {
            position = text.length();
            return HumeParser.OPEN_COMMENT;
        }
        if (first == '"') {
            return skipQuoted('"') ? HumeParser.STRING : HumeParser.OPEN_STRING;
        }
        if (first == '\'') {
            return skipQuoted('\'') ? HumeParser.CHARACTER : HumeParser.OPEN_CHARACTER;
        }
        if (isDigit(0)) {
            return number();
        }
        if (Character.isUnicodeIdentifierStart(first) || (first == '_' && isNamePart(position + 1))) {
            return word();
        }
        for (int end = Math.min(position + LONGEST_SYMBOL, text.length()); end > position; end--) {
            int type = Words.typeOf(text.substring(position, end));
            if (type != Token.INVALID_TYPE) {
                position = end;
                return type;
            }
        }
        position += Character.charCount(first);
        return HumeParser.STRAY;
    }

    private int word() {
        int start = position;
        do {
            position += Character.charCount(text.codePointAt(position));
        } while (isNamePart(position));
        if (at("#") && !inAnnotation) {
            position++;
        } else if (at("!") && Words.typeOf(text.substring(start, position + 1)) != Token.INVALID_TYPE) {
            position++;
        }
        int type = Words.typeOf(text.substring(start, position));
        return type == Token.INVALID_TYPE ? HumeParser.NAME : type;
    }

    private boolean isNamePart(int index) {
        if (index >= text.length()) {
            return false;
        }
        int character = text.codePointAt(index);
        return character == '\''
                || character == TYPOGRAPHIC_PRIME
                || (Character.isUnicodeIdentifierPart(character) && !Character.isIdentifierIgnorable(character));
    }

    private int number() {
        if (at("0x") && isHexDigit(2)) {
            position += 2;
            while (isHexDigit(0)) {
                position++;
            }
            return HumeParser.INT;
        }
        skipDigitsAfter(0);
        if (inAnnotation) {
            return HumeParser.INT;
        }
        boolean fraction = at(".") && skipDigitsAfter(1);
        boolean exponent = (at("e") || at("E")) && skipDigitsAfter(peek(1) == '-' || peek(1) == '+' ? 2 : 1);
        return fraction || exponent ? HumeParser.FLOAT : HumeParser.INT;
    }

    /** Stays put unless a digit stands that far ahead. */
    private boolean skipDigitsAfter(int distance) {
        if (!isDigit(distance)) {
            return false;
        }
        position += distance;
        while (isDigit(0)) {
            position++;
        }
        return true;
    }

    /** False if the line ends before the closing quote. */
    private boolean skipQuoted(char quote) {
        position++;
        boolean escaped = false;
        while (position < text.length() && !isLineEnd(peek(0))) {
            char character = text.charAt(position++);
            if (character == quote && !escaped) {
                return true;
            }
            escaped = character == '\\' && !escaped;
        }
        return false;
    }

    private void skipLine() {
        while (position < text.length() && !isLineEnd(peek(0))) {
            position++;
        }
    }

    private boolean at(String prefix) {
        return text.startsWith(prefix, position);
    }

    private char peek(int distance) {
        return position + distance < text.length() ? text.charAt(position + distance) : '\0';
    }

    private boolean isDigit(int distance) {
        return peek(distance) >= '0' && peek(distance) <= '9';
    }

    private boolean isHexDigit(int distance) {
        return "0123456789abcdefABCDEF".indexOf(peek(distance)) >= 0;
    }

    private static boolean isLineEnd(char character) {
        return character == '\n' || character == '\r';
    }
}
