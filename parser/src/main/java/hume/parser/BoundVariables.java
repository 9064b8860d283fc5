package hume.parser;

import hume.parser.grammar.HumeParser;
import java.util.HashSet;
import java.util.Set;

/** Finds the variables that a declaration binds before it is parsed: the names in its patterns that are not capitalised. */
final class BoundVariables {
    private BoundVariables() {}

    static Set<String> of(Tokens tokens, int opening) {
        Set<String> variables = new HashSet<>();
        boolean definesByPatterns = Words.isName(opening) || opening == HumeParser.MACRO;
        if (definesByPatterns) {
            collect(tokens, 0, variables);
        }
        int next = 0;
        for (int index = 0; index < tokens.size(); index++) {
            if (index >= next && opensPattern(tokens, index)) {
                next = collect(tokens, index + 1, variables);
            }
        }
        return variables;
    }

    /** Whether the token stands in the pattern of a rule, a lambda or a local definition. */
    static boolean isInPattern(Tokens tokens, int index) {
        int start = tokens.patternStart(index);
        // The words that open a box's rules are names as well, so they fall inside the run.
        return (start > 0 && opensPattern(tokens, start - 1)) || followsRulesWord(tokens, start, index);
    }

    private static boolean followsRulesWord(Tokens tokens, int start, int end) {
        for (int index = end - 1; index >= start; index--) {
            if (tokens.at(index).opensRules()) {
                return true;
            }
        }
        return false;
    }

    private static boolean opensPattern(Tokens tokens, int index) {
        Lexeme token = tokens.at(index);
        return switch (token.getType()) {
            case HumeParser.BAR, HumeParser.LET, HumeParser.SEMICOLON, HumeParser.LAMBDA -> true;
            case HumeParser.OF -> !followsVectorLength(tokens, index);
            default -> token.opensRules() || token.spells("handle");
        };
    }

    private static boolean followsVectorLength(Tokens tokens, int index) {
        return index >= 3
                && (tokens.at(index - 2).is(HumeParser.RANGE)
                        || (tokens.at(index - 2).spells("vector")
                                && !tokens.at(index - 3).startsOpenExpression()));
    }

    private static int collect(Tokens tokens, int start, Set<String> variables) {
        int end = tokens.patternEnd(start);
        if (tokens.at(end).is(HumeParser.ARROW) || tokens.at(end).is(HumeParser.DEFINES)) {
            for (int index = start; index < end; index++) {
                if (tokens.at(index).isName() && !tokens.at(index).isCapitalised()) {
                    variables.add(tokens.at(index).getText());
                }
            }
        }
        return end;
    }
}
