package hume.analysis.core;

import hume.analysis.names.Origin;
import hume.analysis.names.Symbol;
import hume.analysis.types.Constructor;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Generalisation;
import hume.analysis.types.LimitExceeded;
import hume.analysis.types.Notes;
import hume.analysis.types.Type;
import hume.analysis.types.Typed;
import hume.analysis.types.TypedFunction;
import hume.analysis.types.TypedPattern;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the typed expressions of one function into terms.  Each allocation gets its words here. */
final class Lowering {

    private final Generalisation types;
    private final boolean unboxed;
    private final @Nullable TailCalls tailCalls;
    private final Map<Symbol, Term.Local> locals = new HashMap<>();
    private long stepsLeft;
    private int localCount;

    /** With no {@code tailCalls}, every call is an ordinary one. */
    Lowering(Generalisation types, boolean unboxed, @Nullable TailCalls tailCalls, long steps) {
        this.types = types;
        this.unboxed = unboxed;
        this.tailCalls = tailCalls;
        this.stepsLeft = steps;
    }

    /** Far more than any code needs whose decision trees do not grow exponentially. */
    static long stepsFor(int sourceLength) {
        return 100_000 + 50L * sourceLength;
    }

    static Lowered<Function> function(TypedFunction typed, boolean unboxed, boolean keepsTailCalls) {
        TailCalls tailCalls = new TailCalls();
        Lowering lowering =
                new Lowering(typed.types(), unboxed, keepsTailCalls ? tailCalls : null, stepsFor(typed.sourceLength()));
        FunctionType type = typed.type();
        Origin origin = typed.clauses().get(0).origin();
        Site site = site(origin, typed.span());
        try {
            List<Term.Local> parameters =
                    type.parameters().stream().map(lowering::newLocal).toList();
            Term body = lowering.tree(typed.clauses(), type.result(), site).build(parameters, parameters.size());
            Function function = new Function(
                    typed.name(),
                    type.variables().size(),
                    type.parameters(),
                    parameterNames(typed),
                    type.result(),
                    body,
                    site);
            return new Lowered<>(function, tailCalls.notes());
        } catch (LimitExceeded limit) {
            Notes notes = new Notes(origin, false);
            limit.reportIn(notes, typed.span());
            return new Lowered<>(null, List.of(notes));
        }
    }

    private static List<String> parameterNames(TypedFunction typed) {
        List<String> names =
                new ArrayList<>(Collections.nCopies(typed.type().parameters().size(), ""));
        for (Typed.Clause clause : typed.clauses()) {
            for (int index = 0; index < names.size(); index++) {
                Typed.Variable variable = wholeValue(clause.patterns().get(index));
                if (variable != null && names.get(index).isEmpty()) {
                    names.set(index, variable.symbol().name());
                }
            }
        }
        return List.copyOf(names);
    }

    private static Typed.@Nullable Variable wholeValue(TypedPattern pattern) {
        return pattern instanceof TypedPattern.Anything anything ? anything.variable() : null;
    }

    static Site site(Origin origin, Span span) {
        return new Site(origin.owner(), origin.ordinal(), span.start(), span.end());
    }

    Term.Local newLocal(Type type) {
        return new Term.Local(localCount++, type);
    }

    /** A body that a decision tree reaches in several ways is lowered for each, with its variables bound anew. */
    void bind(Typed.Variable variable, Term.Local local) {
        locals.put(variable.symbol(), local);
    }

    Term.Local localOf(Typed.Variable variable) {
        return Objects.requireNonNull(locals.get(variable.symbol()));
    }

    void spend(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new LimitExceeded(
                    "The patterns here overlap in too many ways to be turned into tests. Split them among several functions.");
        }
    }

    int wordsOf(Constructor constructor) {
        return Words.of(constructor, unboxed);
    }

    /**
     * Lowers an expression.
     *
     * @param frame the words that parameters, variables and matched fields take; a tail call drops them
     */
    Term lower(Typed expression, Origin origin, int frame) {
        spend(1);
        Type type = types.typeOf(expression.type());
        if (expression instanceof Typed.Variable variable) {
            return localOf(variable);
        } else if (expression instanceof Typed.Constant constant) {
            return literal(constant.value(), type, true);
        } else if (expression instanceof Typed.Construct construct) {
            return new Term.Construct(
                    construct.constructor(),
                    lowerAll(construct.fields(), origin, frame),
                    (Type.Data) type,
                    wordsOf(construct.constructor()));
        } else if (expression instanceof Typed.Primitive primitive) {
            return new Term.Primitive(
                    operation(primitive.name()),
                    lowerAll(primitive.operands(), origin, frame),
                    type,
                    wordsOfResult(type),
                    site(origin, primitive.span()));
        } else if (expression instanceof Typed.Call call) {
            return call(call, type, origin, frame);
        } else if (expression instanceof Typed.Let let) {
            Term value = lower(let.value(), origin, frame);
            Term.Local variable = newLocal(value.type());
            bind(let.variable(), variable);
            return new Term.Let(variable, value, lower(let.body(), origin, frame + 1), type);
        } else if (expression instanceof Typed.Case match) {
            return match(match, type, origin, frame);
        } else if (expression instanceof Typed.NoValue) {
            return new Term.NoValue(type);
        }
        throw new IllegalArgumentException("An expression with an error cannot be lowered.");
    }

    private List<Term> lowerAll(List<Typed> expressions, Origin origin, int frame) {
        Term[] terms = new Term[expressions.size()];
        for (int index = 0; index < terms.length; index++) {
            terms[index] = lower(expressions.get(index), origin, frame);
        }
        return List.of(terms);
    }

    private Term call(Typed.Call call, Type type, Origin origin, int frame) {
        Expr.TailCall tail = call.tail();
        if (tail != null && tailCalls != null) {
            tailCalls.record(origin, tail, frame);
        }
        List<Type> typeArguments =
                call.typeArguments().stream().map(types::typeOf).toList();
        return new Term.Call(
                call.callee(),
                typeArguments,
                lowerAll(call.arguments(), origin, frame),
                type,
                tail != null && tailCalls != null,
                site(origin, call.span()));
    }

    private Term match(Typed.Case match, Type type, Origin origin, int frame) {
        Term scrutinee = lower(match.scrutinee(), origin, frame);
        DecisionTree tree = tree(match.clauses(), type, site(origin, match.span()));
        boolean boundWhole = match.clauses().stream()
                .anyMatch(clause -> wholeValue(clause.patterns().get(0)) != null);
        if (scrutinee instanceof Term.Local || !boundWhole) {
            return tree.buildCase(scrutinee, match.frees(), frame);
        }
        Term.Local kept = newLocal(scrutinee.type());
        return new Term.Let(kept, scrutinee, tree.buildCase(kept, match.frees(), frame + 1), type);
    }

    private DecisionTree tree(List<Typed.Clause> clauses, Type type, Site site) {
        List<List<TypedPattern>> rows =
                clauses.stream().map(Typed.Clause::patterns).toList();
        return new DecisionTree(
                this,
                rows,
                false,
                (row, frame) -> lower(clauses.get(row).body(), clauses.get(row).origin(), frame),
                type,
                site);
    }

    /** An integer literal that is used as a {@code Float} is one. Those in patterns are not allocated. */
    static Term literal(Literal literal, Type type, boolean allocated) {
        int floatWords = allocated ? Words.FLOAT : 0;
        if (literal instanceof Literal.IntValue integer) {
            return type == Type.Scalar.FLOAT
                    ? new Term.FloatLiteral((double) integer.value(), floatWords)
                    : new Term.IntLiteral(integer.value());
        } else if (literal instanceof Literal.FloatValue real) {
            // In a pattern -0.0 must be the same case as 0.0, and adding zero makes it so.
            return new Term.FloatLiteral(allocated ? real.value() : real.value() + 0.0, floatWords);
        }
        String text = ((Literal.StringValue) literal).value();
        return new Term.StringLiteral(text, allocated ? Words.EMPTY_STRING + text.codePointCount(0, text.length()) : 0);
    }

    /** A primitive gives an {@code Int}, a {@code Float} or a {@code Bool}. */
    private int wordsOfResult(Type type) {
        if (type instanceof Type.Data truth) {
            return wordsOf(truth.definition().constructors().get(0));
        }
        return type == Type.Scalar.FLOAT ? Words.FLOAT : 0;
    }

    private static Operation operation(String primitive) {
        return switch (primitive) {
            case "+", "+." -> Operation.ADD;
            case "-", "-." -> Operation.SUBTRACT;
            case "*", "*." -> Operation.MULTIPLY;
            case "/", "/." -> Operation.DIVIDE;
            case "%", "%.", "rem#" -> Operation.REMAINDER;
            case "==", "==." -> Operation.EQUAL;
            case "!=", "!=." -> Operation.NOT_EQUAL;
            case "<", "<." -> Operation.LESS;
            case "<=", "<=." -> Operation.AT_MOST;
            case ">", ">." -> Operation.GREATER;
            case ">=", ">=." -> Operation.AT_LEAST;
            case "negate#" -> Operation.NEGATE;
            case "sin#" -> Operation.SINE;
            case "copyFloat#" -> Operation.COPY_FLOAT;
            case "putStrLn#" -> Operation.PRINT_LINE;
            case "randomInt#" -> Operation.RANDOM_INT;
            default -> throw new IllegalArgumentException("No operation for the primitive " + primitive);
        };
    }
}
