package hume.parser;

import static hume.parser.Leaves.each;
import static hume.parser.Leaves.name;
import static hume.parser.Leaves.span;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Expr;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Builds expressions. The grammar gives each as a flat row of prefixes, operands and operators. */
final class ExpressionBuilder {
    private final Leaves leaves;
    private final PatternBuilder patterns;

    ExpressionBuilder(Leaves leaves) {
        this.leaves = leaves;
        this.patterns = new PatternBuilder(leaves);
    }

    Expr expression(HumeParser.ExprContext context) {
        List<HumeParser.OperandContext> operands = context.operand();
        int links = operands.size() - 1;
        for (HumeParser.OperandContext operand : operands) {
            links += operand.getChildCount() - 1;
        }
        return leaves.chain(context, links, () -> row(operands, context.operator()));
    }

    List<Rule> rules(HumeParser.RulesContext context) {
        return each(
                context.matchRule(),
                rule -> new Rule(span(rule), patterns.pattern(rule.pattern()), expression(rule.expr())));
    }

    private Expr row(List<HumeParser.OperandContext> operands, List<HumeParser.OperatorContext> operators) {
        OperatorStack stack = new OperatorStack();
        for (int index = 0; index < operands.size(); index++) {
            if (index > 0) {
                stack.infix(operators.get(index - 1).getStart());
            }
            push(operands.get(index), stack);
        }
        return stack.finish();
    }

    private void push(HumeParser.OperandContext operand, OperatorStack stack) {
        List<HumeParser.PrefixContext> prefixes = operand.prefix();
        int count = prefixes.size();
        boolean negativeNumber = count > 0 && prefixes.get(count - 1).minus != null && isNumber(operand);
        for (HumeParser.PrefixContext prefix : prefixes.subList(0, negativeNumber ? count - 1 : count)) {
            push(prefix, stack);
        }
        if (negativeNumber) {
            Span span = span(prefixes.get(count - 1)).cover(span(operand.application()));
            stack.operand(span, constant(span, operand.getStop(), true));
        } else if (operand.application() != null) {
            stack.operand(span(operand.application()), application(operand.application()));
        } else if (operand.caseOf() != null) {
            stack.operand(span(operand.caseOf()), caseOf(operand.caseOf()));
        } else {
            Span span = Lexeme.spanOf(operand.noValue);
            stack.operand(span, new Expr.NoValue(span));
        }
    }

    private static boolean isNumber(HumeParser.OperandContext operand) {
        HumeParser.ApplicationContext application = operand.application();
        if (application == null || application.getChildCount() > 1) {
            return false;
        }
        int type = application.getStart().getType();
        return type == HumeParser.INT || type == HumeParser.FLOAT;
    }

    private void push(HumeParser.PrefixContext prefix, OperatorStack stack) {
        if (prefix.minus != null) {
            stack.tightPrefix(span(prefix), Expr.Negate::new);
        } else if (prefix.letIn() != null) {
            List<Expr.Binding> bindings = each(
                    prefix.letIn().binding(),
                    binding -> new Expr.Binding(
                            span(binding), name(binding.name()), List.of(), expression(binding.expr())));
            stack.loosePrefix(span(prefix), (span, body) -> new Expr.Let(span, bindings, List.of(), body));
        } else {
            HumeParser.IfThenElseContext choice = prefix.ifThenElse();
            boolean frees = choice.keyword.getType() == HumeParser.FREEING_IF;
            Expr condition = expression(choice.expr(0));
            Expr whenTrue = expression(choice.expr(1));
            stack.loosePrefix(
                    span(prefix), (span, whenFalse) -> new Expr.If(span, frees, condition, whenTrue, whenFalse));
        }
    }

    private Expr caseOf(HumeParser.CaseOfContext context) {
        boolean frees = context.keyword.getType() == HumeParser.FREEING_CASE;
        return new Expr.Case(span(context), frees, expression(context.expr()), rules(context.rules()));
    }

    private Expr application(HumeParser.ApplicationContext context) {
        List<Expr> atoms = each(context.atom(), this::atom);
        List<Expr> arguments = List.copyOf(atoms.subList(1, atoms.size()));
        if (context.INT() == null) {
            return arguments.isEmpty() ? atoms.get(0) : new Expr.Apply(span(context), atoms.get(0), arguments);
        }
        if (!(atoms.get(0) instanceof Expr.Reference function)) {
            throw new Rejection(
                    Problem.Code.SYNTAX,
                    Lexeme.spanOf(context.CARET().getSymbol()),
                    "`^` marks a tail call, as in `f^2 x`, so it must follow the name of a function.");
        }
        Token dropped = context.INT().getSymbol();
        return new Expr.TailCall(
                span(context), function.name(), Leaves.integer(dropped, false), Lexeme.spanOf(dropped), arguments);
    }

    private Expr atom(HumeParser.AtomContext context) {
        if (context.name() != null) {
            return new Expr.Reference(name(context.name()));
        }
        if (context.literal() != null) {
            return constant(span(context), context.getStart(), false);
        }
        List<Expr> parts = each(context.expr(), this::expression);
        if (context.getStart().getType() == HumeParser.OPEN_BRACKET) {
            return new Expr.ListOf(span(context), parts);
        }
        return parts.size() == 1 ? parts.get(0) : new Expr.Tuple(span(context), parts);
    }

    private Expr constant(Span span, Token token, boolean negative) {
        return leaves.literal(token, negative)
                .<Expr>map(value -> new Expr.Constant(span, value))
                .orElse(new Expr.Missing(span));
    }
}
