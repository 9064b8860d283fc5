package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Runs the grammar on one declaration or expression. It always gives a tree, and at most one problem. */
final class Parsing {
    private Parsing() {}

    static ParsedDeclaration declaration(String text) {
        Span whole = new Span(0, text.stripTrailing().length());
        if (Scanner.endOfAnnotationMark(text) > 0) {
            List<Lexeme> tokens = Scanner.insideAnnotation(text).rest();
            try {
                tokens.forEach(Parsing::checkLength);
                return new ParsedDeclaration(text, new AnnotationReader(whole, tokens).read(), List.of());
            } catch (Rejection rejection) {
                return new ParsedDeclaration(text, Salvage.annotation(whole, tokens), List.of(rejection.problem()));
            }
        }
        Leaves leaves = new Leaves();
        List<Lexeme> tokens = Keywords.inDeclaration(tokens(text, leaves));
        try {
            Declaration tree = new DeclarationBuilder(leaves).build(whole, run(tokens, HumeParser::declaration));
            return new ParsedDeclaration(text, tree, leaves.problems());
        } catch (Rejection rejection) {
            return new ParsedDeclaration(text, Salvage.declaration(whole, tokens), List.of(rejection.problem()));
        }
    }

    static ParsedExpression expression(String text) {
        Leaves leaves = new Leaves();
        try {
            HumeParser.ExprContext parsed = run(Keywords.inExpression(tokens(text, leaves)), HumeParser::loneExpression)
                    .expr();
            return new ParsedExpression(new ExpressionBuilder(leaves).expression(parsed), leaves.problems());
        } catch (Rejection rejection) {
            return new ParsedExpression(new Expr.Missing(new Span(0, text.length())), List.of(rejection.problem()));
        }
    }

    /** A misplaced annotation is reported: passing over a budget in silence would look as if it held. */
    private static List<Lexeme> tokens(String text, Leaves leaves) {
        List<Lexeme> tokens = new ArrayList<>();
        for (Lexeme token : new Scanner(text, 0).rest()) {
            if (token.is(HumeParser.ANNOTATION)) {
                leaves.report(new Problem(
                        Problem.Code.ANNOTATION,
                        token.span(),
                        "An annotation cannot stand inside a declaration. Move it before or after this one."));
            } else {
                tokens.add(token);
            }
        }
        return tokens;
    }

    /**
     * SLL prediction is enough: wherever the grammar is ambiguous the greedy choice is the right one, so full LL accepts
     * nothing more (GrammarTest holds that), and a second try with it takes seconds on deeply nested cases.
     */
    private static <T> T run(List<Lexeme> tokens, Function<HumeParser, T> rule) {
        tokens.forEach(Parsing::checkLength);
        try {
            return rule.apply(new BoundedParser(tokens));
        } catch (ParseCancellationException refusal) {
            if (refusal.getCause() instanceof RecognitionException failure) {
                throw new Rejection(new SyntaxErrors(tokens, failure).explain());
            }
            throw refusal;
        }
    }

    private static void checkLength(Lexeme token) {
        int length = token.end() - token.start();
        if (length > Limits.WORD && (token.isName() || token.isNumber() || token.is(HumeParser.AMOUNT))) {
            throw tooLong(token, token.isName() ? "name" : "number", Limits.WORD);
        }
        if (length - 2 > Limits.STRING && token.is(HumeParser.STRING)) {
            throw tooLong(token, "string", Limits.STRING);
        }
    }

    private static Rejection tooLong(Lexeme token, String kind, int limit) {
        return new Rejection(
                Problem.Code.LIMIT,
                token.span(),
                "This " + kind + " has more than " + Limits.show(limit) + " characters.");
    }

    /** Stops at the first error, or when nesting passes its limit. */
    private static final class BoundedParser extends HumeParser {
        private int nesting;

        BoundedParser(List<Lexeme> tokens) {
            super(new CommonTokenStream(new ListTokenSource(tokens)));
            removeErrorListeners();
            setTrimParseTree(true); // Nearly every node has one child, and room for ten would double a table's memory.
            setErrorHandler(new BailErrorStrategy());
            getInterpreter().setPredictionMode(PredictionMode.SLL);
        }

        @Override
        public void enterRule(ParserRuleContext context, int state, int ruleIndex) {
            super.enterRule(context, state, ruleIndex);
            if (isRecursive(ruleIndex) && nesting++ > Limits.NESTING) {
                throw new Rejection(
                        Problem.Code.LIMIT,
                        Lexeme.spanOf(getCurrentToken()),
                        "This is nested more than " + Limits.show(Limits.NESTING)
                                + " levels deep. Give some of the inner parts a declaration of their own.");
            }
        }

        @Override
        public void exitRule() {
            if (isRecursive(getContext().getRuleIndex())) {
                nesting--;
            }
            super.exitRule();
        }

        /** Every cycle in the grammar passes through one of these. */
        private static boolean isRecursive(int rule) {
            return rule == RULE_expr
                    || rule == RULE_pattern
                    || rule == RULE_type
                    || rule == RULE_size
                    || rule == RULE_vectorType
                    || rule == RULE_alias
                    || rule == RULE_loop;
        }
    }
}
