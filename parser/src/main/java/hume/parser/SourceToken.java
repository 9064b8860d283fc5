package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** A token or a comment as an editor sees it, whether or not its declaration parses. Its text is as written. */
public record SourceToken(Kind kind, Span span, String text) {
    public enum Kind {
        NAME,
        KEYWORD,
        NUMBER,
        STRING,
        COMMENT,
        ANNOTATION_MARK,
        OPENING,
        CLOSING,
        SYMBOL
    }

    private static final Set<String> ANNOTATION_WORDS = Set.of(
            "assume", "budget", "cost", "unbox", "enums", "heap", "stack", "total", "depth", "each", "some", "max",
            "sum", "bag");

    /** All of a file's, in order and apart. An annotation is cut into its words. */
    public static List<SourceToken> of(ParsedFile file) {
        return scan(file, file.pieces(), new Span(0, file.code().length()));
    }

    /** Those of the last declaration that starts before an offset, and all up to the end of the next. */
    public static List<SourceToken> near(ParsedFile file, int offset) {
        List<Piece> pieces = file.pieces();
        int next = 0;
        while (next < pieces.size() && pieces.get(next).start() < offset) {
            next++;
        }
        Span stretch = new Span(
                next == 0 ? 0 : pieces.get(next - 1).start(),
                next == pieces.size() ? file.code().length() : pieces.get(next).end());
        return scan(file, pieces.subList(Math.max(0, next - 1), Math.min(pieces.size(), next + 1)), stretch);
    }

    private static List<SourceToken> scan(ParsedFile file, List<Piece> pieces, Span stretch) {
        Set<Integer> keywords = new HashSet<>();
        for (Piece piece : pieces) {
            Keywords.inDeclaration(new Scanner(piece.parsed().text(), 0).rest()).stream()
                    .filter(word -> !word.is(HumeParser.NAME) && !word.is(HumeParser.JOINED_NAME))
                    .forEach(word -> keywords.add(piece.start() + word.start()));
        }
        List<SourceToken> tokens = new ArrayList<>();
        int end = stretch.start();
        Scanner scanner = new Scanner(file.code(), end);
        while (end < stretch.end()) {
            Lexeme lexeme = scanner.next();
            addComments(file.code().substring(end, lexeme.start()), end, tokens);
            end = lexeme.end();
            if (lexeme.is(HumeParser.ANNOTATION)) {
                addAnnotation(lexeme.getText(), lexeme.start(), tokens);
            } else if (!lexeme.is(Token.EOF)) {
                Kind kind = kindOf(lexeme, keywords.contains(lexeme.start()));
                tokens.add(new SourceToken(kind, lexeme.span(), file.code().substring(lexeme.start(), end)));
            }
        }
        return tokens;
    }

    public boolean is(String spelling) {
        return text.length() <= Limits.WORD && Typography.plain(text).equals(spelling);
    }

    public boolean isWord() {
        return kind == Kind.NAME || kind == Kind.KEYWORD;
    }

    private static void addAnnotation(String text, int start, List<SourceToken> tokens) {
        int end = Scanner.endOfAnnotationMark(text);
        tokens.add(new SourceToken(Kind.ANNOTATION_MARK, new Span(start, start + end), text.substring(0, end)));
        for (Lexeme lexeme : Scanner.insideAnnotation(text).rest()) {
            addComments(text.substring(end, lexeme.start()), start + end, tokens);
            end = lexeme.end();
            if (!lexeme.is(Token.EOF)) {
                Kind kind = kindOf(lexeme, ANNOTATION_WORDS.contains(lexeme.getText()));
                tokens.add(new SourceToken(kind, lexeme.span().shift(start), text.substring(lexeme.start(), end)));
            }
        }
    }

    /** What lies between two tokens is space and whole comments. */
    private static void addComments(String gap, int offset, List<SourceToken> tokens) {
        int position = 0;
        while (position < gap.length()) {
            int start = position;
            position = Scanner.endOfComment(gap, start);
            if (position == start) {
                position++;
            } else {
                tokens.add(new SourceToken(
                        Kind.COMMENT, new Span(start, position).shift(offset), gap.substring(start, position)));
            }
        }
    }

    private static Kind kindOf(Lexeme lexeme, boolean isKeyword) {
        if (lexeme.opensBracket() || lexeme.closesBracket()) {
            return lexeme.opensBracket() ? Kind.OPENING : Kind.CLOSING;
        }
        if (lexeme.isName() || Words.isReserved(lexeme)) {
            return isKeyword || !lexeme.isName() ? Kind.KEYWORD : Kind.NAME;
        }
        return switch (lexeme.getType()) {
            case HumeParser.INT, HumeParser.FLOAT -> Kind.NUMBER;
            case HumeParser.STRING, HumeParser.CHARACTER, HumeParser.OPEN_STRING, HumeParser.OPEN_CHARACTER ->
                Kind.STRING;
            case HumeParser.OPEN_COMMENT, HumeParser.ANNOTATION, HumeParser.DASHED_LINE -> Kind.COMMENT;
            default -> Kind.SYMBOL;
        };
    }
}
