package hume.parser;

import static hume.parser.Leaves.each;
import static hume.parser.Leaves.name;
import static hume.parser.Leaves.span;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Expr;
import hume.parser.tree.Limit;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;

/** Builds expressions. The grammar gives each as a flat row of prefixes, operands and operators. */
final class ExpressionBuilder {
    private final Leaves leaves;
    private final PatternBuilder patterns;
    private final TypeBuilder types;

    ExpressionBuilder(Leaves leaves) {
        this.leaves = leaves;
        this.patterns = new PatternBuilder(leaves);
        this.types = new TypeBuilder(leaves);
    }

    Expr expression(HumeParser.ExprContext context) {
        List<HumeParser.OperandContext> operands = context.operand();
        int links = context.getChildCount() - operands.size();
        for (HumeParser.OperandContext operand : operands) {
            links += operand.getChildCount() - 1;
        }
        return leaves.chain(context, links, () -> row(context));
    }

    List<Rule> rules(HumeParser.RulesContext context) {
        return each(
                context.matchRule(),
                rule -> new Rule(span(rule), patterns.pattern(rule.pattern()), expression(rule.expr())));
    }

    private Expr row(HumeParser.ExprContext context) {
        OperatorStack stack = new OperatorStack();
        for (int index = 0; index < context.getChildCount(); index++) {
            ParseTree part = context.getChild(index);
            if (part instanceof HumeParser.OperandContext operand) {
                boolean beforeTighter = context.getChild(index + 1) instanceof HumeParser.OperatorContext next
                        && (next.POWER() != null || next.AT() != null);
                push(operand, beforeTighter, stack);
            } else if (part instanceof HumeParser.OperatorContext operator) {
                stack.infix(operator.getStart());
            } else {
                push((HumeParser.SuffixContext) part, stack);
            }
        }
        return stack.finish();
    }

    private void push(HumeParser.SuffixContext suffix, OperatorStack stack) {
        if (suffix.appliedType() != null) {
            TypeExpr type = types.applied(suffix.appliedType());
            stack.suffix(span(suffix), (span, operand) -> new Expr.Convert(span, operand, type));
        } else if (suffix.type() != null) {
            TypeExpr type = types.type(suffix.type());
            stack.suffix(span(suffix), (span, operand) -> new Expr.Annotated(span, operand, type));
        } else {
            Limit limit = Leaves.limit(suffix.limit());
            Optional<Name> exception = Optional.ofNullable(suffix.name()).map(Leaves::name);
            stack.suffix(span(suffix), (span, body) -> new Expr.Within(span, body, limit, exception));
        }
    }

    private void push(HumeParser.OperandContext operand, boolean beforeTighter, OperatorStack stack) {
        List<HumeParser.PrefixContext> prefixes = operand.prefix();
        int count = prefixes.size();
        boolean negativeNumber =
                count > 0 && prefixes.get(count - 1).minus != null && isNumber(operand) && !beforeTighter;
        for (HumeParser.PrefixContext prefix : prefixes.subList(0, negativeNumber ? count - 1 : count)) {
            push(prefix, stack);
        }
        if (negativeNumber) {
            Span span = span(prefixes.get(count - 1)).cover(span(operand.application()));
            stack.operand(span, constant(span, operand.getStop(), true));
        } else if (operand.application() != null) {
            stack.operand(span(operand.application()), application(operand.application()));
        } else if (operand.raising() != null) {
            HumeParser.RaisingContext raising = operand.raising();
            Optional<Expr> payload = Optional.ofNullable(raising.atom()).map(this::atom);
            stack.operand(span(raising), new Expr.Raise(span(raising), name(raising.name()), payload));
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
        } else if (prefix.TILDE() != null) {
            stack.tightPrefix(span(prefix), Expr.Complement::new);
        } else if (prefix.lambda() != null) {
            List<Pattern> parameters = each(prefix.lambda().atomPattern(), patterns::atom);
            stack.loosePrefix(span(prefix), (span, body) -> new Expr.Lambda(span, parameters, body));
        } else if (prefix.letIn() != null) {
            push(prefix.letIn(), stack);
        } else {
            HumeParser.IfThenElseContext choice = prefix.ifThenElse();
            boolean frees = choice.keyword.getType() == HumeParser.FREEING_IF;
            Expr condition = expression(choice.expr(0));
            Expr whenTrue = expression(choice.expr(1));
            stack.loosePrefix(
                    span(prefix), (span, whenFalse) -> new Expr.If(span, frees, condition, whenTrue, whenFalse));
        }
    }

    private void push(HumeParser.LetInContext let, OperatorStack stack) {
        List<Expr.Binding> bindings = new ArrayList<>();
        List<Expr.LocalSignature> signatures = new ArrayList<>();
        for (HumeParser.BindingContext local : let.binding()) {
            Name name = name(local.name());
            if (local.type() != null) {
                signatures.add(new Expr.LocalSignature(span(local), name, types.type(local.type())));
            } else {
                bindings.add(new Expr.Binding(
                        span(local), name, each(local.atomPattern(), patterns::atom), expression(local.expr())));
            }
        }
        stack.loosePrefix(
                span(let), (span, body) -> new Expr.Let(span, List.copyOf(bindings), List.copyOf(signatures), body));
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

    Expr atom(HumeParser.AtomContext context) {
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
        if (context.getStart().getType() == HumeParser.OPEN_VECTOR) {
            return new Expr.VectorOf(span(context), parts);
        }
        return parts.size() == 1 ? parts.get(0) : new Expr.Tuple(span(context), parts);
    }

    private Expr constant(Span span, Token token, boolean negative) {
        return leaves.literal(token, negative)
                .<Expr>map(value -> new Expr.Constant(span, value))
                .orElse(new Expr.Missing(span));
    }
}
