package hume.parser;

/** A place in a text, which it sees as a reader would: in plain {@link Typography spelling}, and without what is invisible. */
final class Cursor {
    private final String text;
    private int position;

    Cursor(String text, int position) {
        this.text = text;
        this.position = position;
    }

    /** Unicode's separators count, or a comment would silently swallow the pasted lines after it. */
    static boolean isLineEnd(char character) {
        return character == '\n' || character == '\r' || character == 0x2028 || character == 0x2029;
    }

    int position() {
        return position;
    }

    void moveTo(int index) {
        position = index;
    }

    boolean atEnd() {
        return position >= text.length();
    }

    /** The character here, as it is written. */
    char written() {
        return text.charAt(position);
    }

    /** The index that many characters on. */
    int indexAfter(int count) {
        int index = position;
        for (int passed = 0; passed < count && index < text.length(); passed++) {
            do {
                index++;
            } while (index < text.length() && Typography.isInvisible(text.charAt(index)));
        }
        return index;
    }

    void skip(int count) {
        position = indexAfter(count);
    }

    /** The code point that many characters on, or 0 past the end. */
    int peek(int distance) {
        int index = indexAfter(distance);
        if (index >= text.length()) {
            return 0;
        }
        char unit = text.charAt(index);
        return Character.isSurrogate(unit) ? text.codePointAt(index) : Typography.plain(unit);
    }

    boolean at(String prefix) {
        for (int index = 0; index < prefix.length(); index++) {
            if (peek(index) != prefix.charAt(index)) {
                return false;
            }
        }
        return true;
    }

    boolean atLongDash() {
        return !atEnd() && Typography.isLongDash(written());
    }

    void skipLine() {
        while (!atEnd() && !isLineEnd(written())) {
            position++;
        }
    }

    /** Stays put if the comment is never closed. */
    boolean skipBlockComment() {
        int start = position;
        int depth = 0;
        while (!atEnd()) {
            if (at("{-") || at("-}")) {
                depth += at("{-") ? 1 : -1;
                skip(2);
                if (depth == 0) {
                    return true;
                }
            } else {
                skip(1);
            }
        }
        position = start;
        return false;
    }

    /** False if the line ends before the closing quote. After a plain quote, a typographic one is part of the text. */
    boolean skipQuoted() {
        char opener = text.charAt(position++);
        char quote = Typography.plain(opener);
        boolean escaped = false;
        while (!atEnd() && !isLineEnd(written())) {
            char character = text.charAt(position++);
            if ((opener == quote ? character : Typography.plain(character)) == quote && !escaped) {
                return true;
            }
            escaped = character == '\\' && !escaped;
        }
        return false;
    }
}
