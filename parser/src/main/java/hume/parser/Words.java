package hume.parser;

import hume.parser.grammar.HumeParser;
import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** The keywords and symbols of the grammar, read from it so that they are listed once. */
final class Words {
    private static final Map<String, Integer> TYPES = new HashMap<>();
    private static final IntervalSet NAMES =
            HumeParser._ATN.nextTokens(HumeParser._ATN.ruleToStartState[HumeParser.RULE_name]);
    private static final IntervalSet DECLARATION_STARTS =
            HumeParser._ATN.nextTokens(HumeParser._ATN.ruleToStartState[HumeParser.RULE_declaration]);
    private static final IntervalSet CONTEXTUAL =
            HumeParser._ATN.nextTokens(HumeParser._ATN.ruleToStartState[HumeParser.RULE_contextualWord]);
    private static final Map<String, Integer> CONTEXTUAL_TYPES = new HashMap<>();

    static {
        for (int type = 1; type <= HumeParser.VOCABULARY.getMaxTokenType(); type++) {
            String quoted = HumeParser.VOCABULARY.getLiteralName(type);
            if (quoted != null) {
                String text = quoted.substring(1, quoted.length() - 1).replace("\\\\", "\\");
                (CONTEXTUAL.contains(type) ? CONTEXTUAL_TYPES : TYPES).put(text, type);
            }
        }
    }

    private Words() {}

    /** The token type of a keyword or symbol; {@link Token#INVALID_TYPE} for any other text. */
    static int typeOf(String text) {
        return TYPES.getOrDefault(text, Token.INVALID_TYPE);
    }

    /** The token type that a word has where it is a keyword, if it is a name elsewhere. */
    static int contextualTypeOf(String text) {
        return CONTEXTUAL_TYPES.getOrDefault(text, Token.INVALID_TYPE);
    }

    static boolean isName(int type) {
        return NAMES.contains(type);
    }

    static boolean isDeclarationKeyword(int type) {
        return DECLARATION_STARTS.contains(type) && !isName(type);
    }

    static boolean isReserved(Token token) {
        return TYPES.containsKey(token.getText())
                && Character.isLetter(token.getText().charAt(0))
                && !isName(token.getType());
    }
}
