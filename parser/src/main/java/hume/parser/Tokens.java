package hume.parser;

import hume.parser.grammar.HumeParser;
import java.util.List;
import java.util.function.IntPredicate;

/** The scanned tokens of one declaration, for looking ahead. Past the last, which is the end of the text, it repeats. */
final class Tokens {
    private final List<Lexeme> tokens;
    private final int[] patternEnds;
    private final int[] patternStarts;

    Tokens(List<Lexeme> tokens) {
        this.tokens = tokens;
        int count = tokens.size();
        patternEnds = new int[count];
        patternStarts = new int[count];
        for (int index = count - 1; index >= 0; index--) {
            patternEnds[index] = tokens.get(index).mayBeInPattern() ? patternEnds[index + 1] : index;
        }
        for (int index = 1; index < count; index++) {
            Lexeme before = tokens.get(index - 1);
            patternStarts[index] = before.mayBeInPattern() ? patternStarts[index - 1] : index;
        }
    }

    int size() {
        return tokens.size();
    }

    Lexeme at(int index) {
        return tokens.get(Math.min(index, tokens.size() - 1));
    }

    /** The first token from this one on that no pattern may hold. */
    int patternEnd(int index) {
        return patternEnds[Math.min(index, tokens.size() - 1)];
    }

    /** Where the run of tokens that a pattern may hold starts, looking back from this one. */
    int patternStart(int index) {
        return patternStarts[index];
    }

    /** Whether this starts {@code name ::} or {@code name patterns =}. */
    boolean startsDefinition(int index) {
        return at(index + 1).is(HumeParser.HAS_TYPE)
                || at(patternEnd(index + 1)).is(HumeParser.DEFINES);
    }

    /** Whether the test holds of some index from this one on. */
    boolean anyFrom(int first, IntPredicate test) {
        for (int index = first; index < tokens.size(); index++) {
            if (test.test(index)) {
                return true;
            }
        }
        return false;
    }
}
