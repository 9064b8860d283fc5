package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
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
                unclosedQuote(found.span(), "This string is not closed on its line. End it with `\"`.");
            case HumeParser.OPEN_CHARACTER ->
                unclosedQuote(
                        new Span(start, start + 1), "This character is not closed on its line. Write it as in `'k'`.");
            case HumeParser.STRAY ->
                problem(found.span(), Characters.explain(found.getText().codePointAt(0)));
            case HumeParser.DASHED_LINE ->
                problem(
                        new Span(start, start + 1),
                        Characters.explain(found.getText().charAt(0)));
            default -> slashEquals().or(() -> closer().map(this::unclosed)).orElseGet(this::mismatch);
        };
    }

    private Problem unclosedQuote(Span span, String message) {
        char quote = found.getText().charAt(0);
        return problem(
                span,
                message
                        + found.getText()
                                .chars()
                                .filter(unit -> unit != quote && Typography.plain((char) unit) == quote)
                                .mapToObj(unit -> " The typographic quote " + Characters.show(unit)
                                        + " does not close a plain one.")
                                .findFirst()
                                .orElse(""));
    }

    private Optional<Problem> slashEquals() {
        Lexeme before = tokens.get(Math.max(0, found.getTokenIndex() - 1));
        return before.is(HumeParser.SLASH) && before.touches(found) && found.is(HumeParser.DEFINES)
                ? Optional.of(
                        problem(before.span().cover(found.span()), "Hume has no `/=`. For \"not equal\", write `!=`."))
                : Optional.empty();
    }

    /** The closing bracket that the grammar stopped at. */
    private Optional<String> closer() {
        for (int type : List.of(
                HumeParser.CLOSE_PAREN, HumeParser.CLOSE_BRACKET, HumeParser.CLOSE_BRACE, HumeParser.CLOSE_VECTOR)) {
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
            case HumeParser.RULE_links -> "a list of links such as `(filter.result, screen)`";
            case HumeParser.RULE_wiring -> "the wiring to repeat";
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
            case HumeParser.RULE_reference -> phrase(rule.getParent());
            case HumeParser.RULE_portOf, HumeParser.RULE_initialValue -> "the name of a port";
            case HumeParser.RULE_initial ->
                rule.getChildCount() > 2 ? "the name of a port" : "a port such as `filter.input`";
            case HumeParser.RULE_listed -> "a port such as `filter.input`";
            case HumeParser.RULE_link -> "the other end of the wire";
            case HumeParser.RULE_instance, HumeParser.RULE_macroBody -> "the name of a box or template";
            case HumeParser.RULE_amount -> "a time or size such as `5ms` or `2KB`";
            case HumeParser.RULE_exception, HumeParser.RULE_handled, HumeParser.RULE_raising, HumeParser.RULE_suffix ->
                "the name of an exception";
            case HumeParser.RULE_header, HumeParser.RULE_imports -> "the name of a module";
            case HumeParser.RULE_foreign -> "the name of the foreign function";
            case HumeParser.RULE_vectorType -> "the vector's length";
            case HumeParser.RULE_constant,
                    HumeParser.RULE_macro,
                    HumeParser.RULE_device,
                    HumeParser.RULE_operation,
                    HumeParser.RULE_importList,
                    HumeParser.RULE_exports,
                    HumeParser.RULE_loop -> "a name";
            case HumeParser.RULE_wire ->
                rule.getChildCount() > 2 || !isNameMissing(rule)
                        ? "the other end of the wire"
                        : "a port such as `filter.input`";
            case HumeParser.RULE_type, HumeParser.RULE_appliedType, HumeParser.RULE_atomType -> "a type";
            case HumeParser.RULE_size, HumeParser.RULE_sizeTerm, HumeParser.RULE_sizeAtom -> "a size";
            case HumeParser.RULE_patternOperand, HumeParser.RULE_atomPattern, HumeParser.RULE_lambda -> "a pattern";
            case HumeParser.RULE_binding -> isNameMissing(rule) ? "the name of a variable" : "`=` or `::`";
            default -> "an expression";
        };
    }

    /** Whether the grammar stopped inside the rule's last part, and not after it. */
    private static boolean isNameMissing(ParserRuleContext rule) {
        return rule.getChild(rule.getChildCount() - 1) instanceof ParserRuleContext last && last.exception != null;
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
        if (Words.isReserved(found) && (Words.isDeclarationKeyword(found.getType()) || isUsedAsName())) {
            return " " + quote(found) + " is a reserved word, so it cannot be a name."
                    + (expected.contains(Token.EOF) ? " If it starts a declaration, put `;` before it." : "");
        }
        if (found.startsOpenExpression() && (expected.contains(Token.EOF) || closer().isPresent())) {
            return " An expression like this needs parentheses round it to be an argument.";
        }
        if (inBinding) {
            return " A `let` names a value or a function, as in `let x = 1 in x`. To take a value apart, use `case`.";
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

    /** Whether the word stands where only a name could: being declared, or as a parameter. */
    private boolean isUsedAsName() {
        return context instanceof HumeParser.NameContext
                || context instanceof HumeParser.PortsContext
                || tokens.get(found.getTokenIndex() + 1).is(HumeParser.DEFINES);
    }

    private static String spelling(int type) {
        return type == HumeParser.STRING
                ? "a string"
                : HumeParser.VOCABULARY.getDisplayName(type).replace('\'', '`');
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
