package hume.analysis.machine;

import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import hume.parser.Escapes;
import hume.parser.Typography;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads values from text by their type: a character as it comes, a string as a line, anything else as Hume writes it. */
final class TypedInput {
    /** The text is not a value of the type. The message is a sentence. */
    @SuppressWarnings("serial")
    static final class Unreadable extends Exception {
        Unreadable(String sentence) {
            super(sentence);
        }
    }

    private static final int END = -1;
    private static final int NOTHING_AHEAD = -2;
    private static final int CONTROL_Z = 0x1A;
    private static final int LONGEST = 1_000_000;
    private static final int DEEPEST = 500;
    private static final int LONGEST_QUOTE = 40;
    private static final String PUNCTUATION = "()[]<>,";
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private final PushbackReader text;
    private boolean started;
    private boolean ended;
    private int ahead = NOTHING_AHEAD;
    private int taken;

    TypedInput(Reader text) {
        this.text = new PushbackReader(text);
    }

    /** Null at the end of the text. */
    @Nullable
    Value next(Type type) throws Unreadable {
        taken = 0;
        if (!started && peek() == '\uFEFF') {
            take();
        }
        started = true;
        if (type == Type.Scalar.CHAR) {
            return peek() == END ? null : new Value.Char(take());
        } else if (type == Type.Scalar.STRING) {
            if (peek() == END) {
                return null;
            }
            String line = takeWhile(next -> next != '\n');
            take();
            return new Value.Text(line);
        }
        return afterSpaces() == END ? null : value(type, 0);
    }

    private Value value(Type type, int depth) throws Unreadable {
        if (depth > DEEPEST) {
            throw new Unreadable("The value is nested more than " + DEEPEST + " deep.");
        } else if (type instanceof Type.Data data) {
            return data(data, depth + 1);
        } else if (type == Type.Scalar.STRING) {
            return new Value.Text(quoted('"'));
        } else if (type == Type.Scalar.CHAR) {
            String character = quoted('\'');
            if (character.codePointCount(0, character.length()) != 1) {
                throw wrong(character, type);
            }
            return new Value.Char(character.codePointAt(0));
        }
        String word = word();
        if (!DECIMAL.matcher(word).matches()) {
            throw wrong(word, type);
        }
        try {
            return type == Type.Scalar.FLOAT
                    ? new Value.Real(Double.parseDouble(word))
                    : new Value.Int(Long.parseLong(word));
        } catch (NumberFormatException notAnInteger) {
            throw wrong(word, type);
        }
    }

    private Value data(Type.Data type, int depth) throws Unreadable {
        DataType.Kind kind = type.definition().kind();
        if (kind == DataType.Kind.LIST) {
            expect("[");
            List<Value> elements = new ArrayList<>();
            while (afterSpaces() != ']') {
                expect(elements.isEmpty() ? "" : ",");
                elements.add(value(type.arguments().get(0), depth));
            }
            expect("]");
            return Value.Data.list(elements);
        } else if (kind == DataType.Kind.TUPLE || kind == DataType.Kind.VECTOR) {
            expect(kind == DataType.Kind.TUPLE ? "(" : "<<");
            Value product = built(type, type.definition().constructors().get(0), ",", depth);
            expect(kind == DataType.Kind.TUPLE ? ")" : ">>");
            return product;
        } else if (afterSpaces() == '(') {
            expect("(");
            Value inner = value(type, depth);
            expect(")");
            return inner;
        }
        String name = word();
        for (Constructor constructor : type.definition().constructors()) {
            if (kind == DataType.Kind.BOOL
                    ? name.equalsIgnoreCase(constructor.name())
                    : name.equals(constructor.name())) {
                return built(type, constructor, "", depth);
            }
        }
        throw wrong(name, type);
    }

    private Value built(Type.Data type, Constructor constructor, String separator, int depth) throws Unreadable {
        List<Value> fields = new ArrayList<>();
        for (Type field : type.fieldsOf(constructor)) {
            expect(fields.isEmpty() ? "" : separator);
            fields.add(value(field, depth));
        }
        return new Value.Data(constructor, fields.toArray(Value[]::new));
    }

    private String quoted(char quote) throws Unreadable {
        expect(String.valueOf(quote));
        StringBuilder content = new StringBuilder();
        while (peek() != quote && peek() != END) {
            int next = take();
            if (next == '\\' && peek() != END) {
                int escaped = take();
                next = Escapes.meaningOf(escaped).orElse(escaped);
            }
            content.appendCodePoint(next);
        }
        expect(String.valueOf(quote));
        return content.toString();
    }

    private String word() throws Unreadable {
        afterSpaces();
        String word = takeWhile(
                next -> !Character.isWhitespace(next) && !Character.isSpaceChar(next) && PUNCTUATION.indexOf(next) < 0);
        return word.isEmpty() && peek() != END ? Character.toString(take()) : Typography.plain(word);
    }

    private void expect(String marks) throws Unreadable {
        for (int index = 0; index < marks.length(); index++) {
            if (afterSpaces() != marks.charAt(index)) {
                throw new Unreadable("Expected `" + marks + "`, but found " + describe(word()) + ".");
            }
            take();
        }
    }

    private static Unreadable wrong(String found, Type type) {
        return new Unreadable(
                "Expected a value of type `" + TypePrinter.print(type) + "`, but found " + describe(found) + ".");
    }

    private static String describe(String found) {
        if (found.isEmpty()) {
            return "nothing";
        }
        return "`" + (found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "..." : found) + "`";
    }

    private int afterSpaces() throws Unreadable {
        takeWhile(Typography::isBlank);
        return peek();
    }

    private String takeWhile(IntPredicate wanted) throws Unreadable {
        StringBuilder run = new StringBuilder();
        while (peek() != END && wanted.test(peek())) {
            run.appendCodePoint(take());
        }
        return run.toString();
    }

    private int take() throws Unreadable {
        if (++taken > LONGEST) {
            throw new Unreadable("One value takes more than " + LONGEST + " characters.");
        }
        int next = peek();
        ahead = NOTHING_AHEAD;
        return next;
    }

    private int peek() throws Unreadable {
        if (ahead == NOTHING_AHEAD) {
            try {
                ahead = ended ? END : codePoint();
            } catch (IOException failure) {
                throw new Unreadable("Reading failed: " + failure.getMessage() + ".");
            }
            ended = ahead == END;
        }
        return ahead;
    }

    /** A line may end in CRLF or CR, and is read as if it ended in LF. A last Ctrl-Z is dropped. */
    private int codePoint() throws IOException {
        int unit = text.read();
        if (unit != '\r' && unit != CONTROL_Z && !Character.isHighSurrogate((char) unit)) {
            return unit;
        }
        int second = text.read();
        if (Character.isSurrogatePair((char) unit, (char) second)) {
            return Character.toCodePoint((char) unit, (char) second);
        } else if (unit == CONTROL_Z && second == END) {
            return END;
        } else if (second != END && !(unit == '\r' && second == '\n')) {
            text.unread(second);
        }
        return unit == '\r' ? '\n' : unit;
    }
}
