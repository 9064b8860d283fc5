package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Says in the programmer's words why the grammar stopped: what was wanted there, what was found, and what to try. */
final class SyntaxErrors {
    private static final int LONGEST_QUOTE = 30;

    private final List<Lexeme> tokens;
    private final Lexeme found;
    private final ParserRuleContext context;
    private final IntervalSet expected;

    SyntaxErrors(List<Lexeme> tokens, RecognitionException failure) {
        this.tokens = tokens;
        this.found = tokens.get(failure.getOffendingToken().getTokenIndex());
        this.context = (ParserRuleContext) failure.getCtx();
        this.expected = failure.getExpectedTokens();
    }

    Problem explain() {
        int start = found.start();
        return switch (found.getType()) {
            case HumeParser.OPEN_COMMENT ->
                problem(new Span(start, start + 2), "This comment is never closed. End it with `-}`.");
            case HumeParser.OPEN_STRING ->
                problem(found.span(), "This string is not closed on its line. End it with `\"`.");
            case HumeParser.STRAY -> problem(found.span(), "The character " + character() + " has no meaning here.");
            default -> closer().map(this::unclosed).orElseGet(this::mismatch);
        };
    }

    private String character() {
        int character = found.getText().codePointAt(0);
        String code = String.format(Locale.ROOT, "U+%04X", character);
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> code;
            default -> quote(found) + (character < 128 ? "" : " (" + code + ")");
        };
    }

    /** The closing bracket that the grammar stopped at. */
    private Optional<String> closer() {
        for (int type : List.of(HumeParser.CLOSE_PAREN, HumeParser.CLOSE_BRACKET, HumeParser.CLOSE_BRACE)) {
            if (expected.contains(type)) {
                return Optional.of(spelling(type));
            }
        }
        return Optional.empty();
    }

    private Problem unclosed(String closer) {
        Token opener = context.getStart();
        if (atEnd()) {
            return problem(Lexeme.spanOf(opener), "This " + quote(opener) + " is never closed. Add a " + closer + ".");
        }
        return new Problem(
                Problem.Code.SYNTAX,
                found.span(),
                "Expected " + closer + ", but found " + quote(found) + "." + advice(),
                List.of(new Problem.Label(Lexeme.spanOf(opener), "The bracket opens here.")));
    }

    private Problem mismatch() {
        if (expected.contains(Token.EOF)) {
            String why = found.closesBracket() ? ": there is no open bracket for it to close." : " here.";
            return problem(found.span(), "Did not expect " + quote(found) + why + advice());
        }
        if (atEnd() && found.getTokenIndex() > 0) {
            Lexeme last = tokens.get(found.getTokenIndex() - 1);
            return problem(last.span(), "Expected " + wanted() + " after " + quote(last) + ".");
        }
        String instead = found.is(Token.EOF) ? "nothing" : quote(found);
        return problem(found.span(), "Expected " + wanted() + ", but found " + instead + "." + advice());
    }

    private boolean atEnd() {
        return found.is(Token.EOF) || found.is(HumeParser.SEMICOLON);
    }

    private String wanted() {
        if (expected.contains(HumeParser.NAME)) {
            return phrase(context instanceof HumeParser.NameContext ? context.getParent() : context);
        }
        return switch (context.getRuleIndex()) {
            case HumeParser.RULE_fact -> "a comparison such as `=` or `<=`";
            case HumeParser.RULE_ports -> "a list of ports such as `(x :: Int)`";
            case HumeParser.RULE_portGroup -> "`::` and the port's type";
            case HumeParser.RULE_link -> "`.` and the name of a port";
            case HumeParser.RULE_pragma -> "a string";
            case HumeParser.RULE_patternOperand -> "a number";
            case HumeParser.RULE_application, HumeParser.RULE_sizePower -> "a whole number";
            default -> alternatives();
        };
    }

    /** What a rule is called where it may start with a name. */
    private static String phrase(ParserRuleContext rule) {
        return switch (rule.getRuleIndex()) {
            case HumeParser.RULE_declaration -> "a declaration";
            case HumeParser.RULE_definition -> "`=` or `::`";
            case HumeParser.RULE_typeSynonym, HumeParser.RULE_data ->
                rule.getChildCount() > 2 ? "the name of a size" : "a name for the type";
            case HumeParser.RULE_constructor -> "a constructor";
            case HumeParser.RULE_box -> "a name for the box";
            case HumeParser.RULE_portGroup -> "the name of a port";
            case HumeParser.RULE_link ->
                rule.getChildCount() > 1 ? "the name of a port" : "a port such as `filter.input`";
            case HumeParser.RULE_wire -> "the other end of the wire";
            case HumeParser.RULE_type, HumeParser.RULE_appliedType, HumeParser.RULE_atomType -> "a type";
            case HumeParser.RULE_size, HumeParser.RULE_sizeTerm, HumeParser.RULE_sizeAtom -> "a size";
            case HumeParser.RULE_patternOperand, HumeParser.RULE_atomPattern -> "a pattern";
            case HumeParser.RULE_binding -> "the name of a variable";
            default -> "an expression";
        };
    }

    private String alternatives() {
        List<String> words = new ArrayList<>();
        for (int type : expected.toList()) {
            words.add(spelling(type));
        }
        String last = words.remove(words.size() - 1);
        return words.isEmpty() ? last : String.join(", ", words) + " or " + last;
    }

    private String advice() {
        boolean inBinding = context instanceof HumeParser.BindingContext
                || context.getParent() instanceof HumeParser.BindingContext;
        if (Words.isDeclarationKeyword(found.getType()) || (Words.isReserved(found) && isUsedAsName())) {
            return " " + quote(found) + " is a reserved word, so it cannot be a name."
                    + (expected.contains(Token.EOF) ? " If it starts a declaration, put `;` before it." : "");
        }
        if (startsOpenExpression() && (expected.contains(Token.EOF) || closer().isPresent())) {
            return " An expression like this needs parentheses round it to be an argument.";
        }
        if (inBinding) {
            return " A `let` names one value, as in `let x = 1 in x`. To take a value apart, use `case`.";
        }
        if (found.is(HumeParser.DEFINES) && expected.contains(HumeParser.IN)) {
            return " Put `;` between the bindings of a `let`.";
        }
        if (found.is(HumeParser.DEFINES) && expected.contains(HumeParser.THEN)) {
            return " To compare, write `==`.";
        }
        if ((found.is(HumeParser.DEFINES) || found.is(HumeParser.HAS_TYPE)) && expected.contains(Token.EOF)) {
            return " If a new declaration has started, end the one before it with `;`.";
        }
        if (found.is(HumeParser.ARROW) && expected.contains(Token.EOF)) {
            return " If a new rule has started, put `|` before it.";
        }
        if (found.is(HumeParser.COLON) && context instanceof HumeParser.DefinitionContext) {
            return " A signature takes `::`, and a list pattern needs parentheses, as in `(x:xs)`.";
        }
        return "";
    }

    private boolean startsOpenExpression() {
        return List.of(HumeParser.IF, HumeParser.FREEING_IF, HumeParser.CASE, HumeParser.FREEING_CASE, HumeParser.LET)
                .contains(found.getType());
    }

    /** Whether the word stands where only a name could: being declared, or as a parameter. */
    private boolean isUsedAsName() {
        return context instanceof HumeParser.NameContext
                || context instanceof HumeParser.PortsContext
                || tokens.get(found.getTokenIndex() + 1).is(HumeParser.DEFINES);
    }

    private static String spelling(int type) {
        return HumeParser.VOCABULARY.getDisplayName(type).replace('\'', '`');
    }

    static String quote(Token token) {
        String text = token.getText();
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return "`" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…") + "`";
    }

    private static Problem problem(Span span, String message) {
        return new Problem(Problem.Code.SYNTAX, span, message);
    }
}
