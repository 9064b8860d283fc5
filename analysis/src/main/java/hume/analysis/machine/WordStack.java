package hume.analysis.machine;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The machine's stack. A word is a value or an instruction to return to. */
final class WordStack {
    /** It grows by a page at a time, because doubling one array would need three times its memory for a moment. */
    private static final int PAGE_WORDS = 1024;

    private @Nullable Object[][] pages = new Object[1][];
    private int pageCount;
    private int height;
    private int peak;

    int height() {
        return height;
    }

    int peak() {
        return peak;
    }

    void push(Value value) {
        pushWord(value);
    }

    void pushReturn(Instruction next) {
        pushWord(next);
    }

    Value peek(int wordsAbove) {
        return (Value) word(height - 1 - wordsAbove);
    }

    Value pop() {
        return (Value) popWord();
    }

    /** The top values, the topmost first. */
    Value[] pop(int count) {
        Value[] values = new Value[count];
        for (int index = 0; index < count; index++) {
            values[index] = pop();
        }
        return values;
    }

    /** Removes words from under the top {@code kept} ones. */
    void dropUnder(int kept, int dropped) {
        for (int index = height - kept; index < height; index++) {
            set(index - dropped, word(index));
        }
        for (int count = 0; count < dropped; count++) {
            set(--height, null);
        }
    }

    /** Puts the result in place of the whole frame, and gives the instruction to return to. */
    Instruction leaveFrame(int arguments) {
        dropUnder(1, arguments);
        Value result = pop();
        Instruction next = (Instruction) popWord();
        push(result);
        return next;
    }

    Iterator<Value> values() {
        return IntStream.range(0, height)
                .mapToObj(this::word)
                .filter(Value.class::isInstance)
                .map(Value.class::cast)
                .iterator();
    }

    /** The words for which memory is set aside, in use or not. */
    long capacity() {
        return (long) pageCount * PAGE_WORDS;
    }

    private void pushWord(Object word) {
        if (height == capacity()) {
            if (pageCount == pages.length) {
                pages = Arrays.copyOf(pages, 2 * pageCount);
            }
            pages[pageCount++] = new Object[PAGE_WORDS];
        }
        set(height++, word);
        peak = Math.max(peak, height);
    }

    private Object popWord() {
        Object word = word(--height);
        set(height, null);
        return word;
    }

    private Object word(int index) {
        return Objects.requireNonNull(pages[index / PAGE_WORDS][index % PAGE_WORDS]);
    }

    private void set(int index, @Nullable Object word) {
        pages[index / PAGE_WORDS][index % PAGE_WORDS] = word;
    }
}
