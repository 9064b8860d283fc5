package hume.parser;

import static hume.parser.Leaves.each;
import static hume.parser.Leaves.name;
import static hume.parser.Leaves.span;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Comparison;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Measure;
import hume.parser.tree.Name;
import hume.parser.tree.SizeExpr;
import hume.parser.tree.SizeExpr.Operation;
import hume.parser.tree.Span;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds types, and the sizes written in them and in measures. */
final class TypeBuilder {
    private final Leaves leaves;

    TypeBuilder(Leaves leaves) {
        this.leaves = leaves;
    }

    TypeExpr type(HumeParser.TypeContext context) {
        List<TypeExpr> parameters = new ArrayList<>(each(context.parameters, this::type));
        parameters.addAll(each(context.appliedType(), this::applied));
        TypeExpr result = parameters.remove(parameters.size() - 1);
        if (parameters.isEmpty()) {
            return result;
        }
        if (result instanceof TypeExpr.Function function) {
            parameters.addAll(function.parameters());
            result = function.result();
        }
        return new TypeExpr.Function(span(context), List.copyOf(parameters), result);
    }

    private TypeExpr vector(HumeParser.VectorTypeContext context) {
        Expr last = context.name() != null
                ? new Expr.Reference(name(context.name()))
                : new Expr.Constant(
                        Lexeme.spanOf(context.last), new Literal.IntValue(Leaves.integer(context.last, false)));
        long first = context.first == null ? 1 : Leaves.integer(context.first, false);
        return new TypeExpr.Vector(span(context), first, last, applied(context.appliedType()));
    }

    TypeExpr applied(HumeParser.AppliedTypeContext context) {
        if (context.vectorType() != null) {
            return vector(context.vectorType());
        }
        if (context.bracketType() != null) {
            return bracketed(context.bracketType());
        }
        TypeExpr type = named(span(context), name(context.name()), context.INT(), each(context.atomType(), this::atom));
        return sized(span(context), type, context.sizeAtom());
    }

    TypeExpr atom(HumeParser.AtomTypeContext context) {
        if (context.bracketType() != null) {
            return bracketed(context.bracketType());
        }
        TypeExpr type = named(span(context), name(context.name()), context.INT(), List.of());
        return sized(span(context), type, context.sizeAtom());
    }

    private static TypeExpr named(Span span, Name name, @Nullable TerminalNode width, List<TypeExpr> arguments) {
        if (width != null) {
            return new TypeExpr.WithWidth(span, name, Leaves.integer(width.getSymbol(), false));
        }
        return new TypeExpr.Named(arguments.isEmpty() ? name.span() : span, name, arguments);
    }

    private TypeExpr bracketed(HumeParser.BracketTypeContext context) {
        boolean isList = context.CLOSE_BRACKET() != null;
        TerminalNode closer = isList ? context.CLOSE_BRACKET() : context.CLOSE_PAREN();
        Span brackets = Lexeme.spanOf(context.getStart()).cover(Lexeme.spanOf(closer.getSymbol()));
        List<TypeExpr> parts = each(context.type(), this::type);
        TypeExpr type;
        if (isList) {
            type = new TypeExpr.ListOf(brackets, parts.get(0));
        } else {
            type = parts.size() == 1 ? parts.get(0) : new TypeExpr.Tuple(brackets, parts);
        }
        return sized(span(context), type, context.sizeAtom());
    }

    private TypeExpr sized(Span span, TypeExpr type, HumeParser.@Nullable SizeAtomContext size) {
        return size == null ? type : new TypeExpr.Sized(span, type, sizeAtom(size));
    }

    Measure measure(HumeParser.MeasureContext context) {
        return new Measure(span(context), each(context.facts(), this::facts));
    }

    private List<Measure.Fact> facts(HumeParser.FactsContext context) {
        List<Measure.Fact> facts = new ArrayList<>();
        for (HumeParser.FactContext chain : context.fact()) {
            List<HumeParser.SizeContext> sides = chain.size();
            for (int index = 0; index + 1 < sides.size(); index++) {
                HumeParser.SizeContext left = sides.get(index);
                HumeParser.SizeContext right = sides.get(index + 1);
                Comparison comparison = comparison(chain.comparisons.get(index));
                facts.add(new Measure.Fact(span(left).cover(span(right)), size(left), comparison, size(right)));
            }
        }
        return List.copyOf(facts);
    }

    static Comparison comparison(Token token) {
        return switch (token.getType()) {
            case HumeParser.LESS -> Comparison.LESS;
            case HumeParser.AT_MOST -> Comparison.LESS_OR_EQUAL;
            case HumeParser.GREATER -> Comparison.GREATER;
            case HumeParser.AT_LEAST -> Comparison.GREATER_OR_EQUAL;
            default -> Comparison.EQUAL;
        };
    }

    private SizeExpr size(HumeParser.SizeContext context) {
        return leaves.chain(context, context.signs.size(), () -> sum(context));
    }

    private SizeExpr sum(HumeParser.SizeContext context) {
        List<HumeParser.SizeTermContext> terms = context.sizeTerm();
        Span span = Lexeme.spanOf(context.getStart()).cover(span(terms.get(0)));
        SizeExpr sum = term(terms.get(0));
        if (context.negated != null) {
            SizeExpr zero = new SizeExpr.Constant(Lexeme.spanOf(context.negated), 0);
            sum = new SizeExpr.Binary(span, Operation.SUBTRACT, zero, sum);
        }
        for (int index = 1; index < terms.size(); index++) {
            boolean adds = context.signs.get(index - 1).getType() == HumeParser.PLUS;
            span = span.cover(span(terms.get(index)));
            sum = new SizeExpr.Binary(span, adds ? Operation.ADD : Operation.SUBTRACT, sum, term(terms.get(index)));
        }
        return sum;
    }

    private SizeExpr term(HumeParser.SizeTermContext context) {
        return leaves.chain(context, context.sizePower().size() - 1, () -> product(context));
    }

    private SizeExpr product(HumeParser.SizeTermContext context) {
        Span span = span(context.sizePower(0));
        SizeExpr product = power(context.sizePower(0));
        for (int index = 1; index < context.getChildCount(); index++) {
            if (context.getChild(index) instanceof HumeParser.SizePowerContext factor) {
                span = span.cover(span(factor));
                product = new SizeExpr.Binary(
                        span, operation(context.getChild(index - 1), factor), product, power(factor));
            }
        }
        return product;
    }

    /** Only {@code 2n} multiplies without a sign: otherwise a forgotten comma would change a measure in silence. */
    private static Operation operation(ParseTree before, HumeParser.SizePowerContext factor) {
        if (before instanceof TerminalNode sign) {
            return sign.getSymbol().getType() == HumeParser.SLASH ? Operation.DIVIDE : Operation.MULTIPLY;
        }
        if (before instanceof HumeParser.SizePowerContext coefficient
                && coefficient.getStop().getType() == HumeParser.INT
                && span(coefficient).end() == span(factor).start()) {
            return Operation.MULTIPLY;
        }
        throw new Rejection(Problem.Code.SYNTAX, span(factor), "Expected an operator or a comma before this size.");
    }

    private SizeExpr power(HumeParser.SizePowerContext context) {
        SizeExpr base = sizeAtom(context.sizeAtom());
        return context.INT() == null
                ? base
                : new SizeExpr.Binary(span(context), Operation.POWER, base, constant(context.INT()));
    }

    private SizeExpr sizeAtom(HumeParser.SizeAtomContext context) {
        if (context.name() != null) {
            return new SizeExpr.Variable(name(context.name()));
        }
        return context.INT() != null ? constant(context.INT()) : size(context.size());
    }

    private static SizeExpr constant(TerminalNode number) {
        return new SizeExpr.Constant(Lexeme.spanOf(number.getSymbol()), Leaves.integer(number.getSymbol(), false));
    }
}
