package hume.analysis.lowering;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Words;
import hume.analysis.names.Origin;
import hume.analysis.names.Symbol;
import hume.analysis.types.Constructor;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Generalisation;
import hume.analysis.types.LimitExceeded;
import hume.analysis.types.Notes;
import hume.analysis.types.Slot;
import hume.analysis.types.Type;
import hume.analysis.types.Typed;
import hume.analysis.types.TypedFunction;
import hume.analysis.types.TypedPattern;
import hume.parser.tree.Expr;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the typed expressions of one function into terms. Each allocation gets its words here. */
public final class Lowering {

    private final Generalisation types;
    private final boolean unboxed;
    private final @Nullable TailCalls tailCalls;
    private final Map<Symbol, Term.Local> locals = new HashMap<>();
    private final Extras extras;
    private final Lifting lifting;
    private long stepsLeft;
    private int localCount;

    /** With no {@code tailCalls}, every call is an ordinary one. */
    Lowering(Generalisation types, boolean unboxed, @Nullable TailCalls tailCalls, long steps, Extras extras) {
        this(types, unboxed, tailCalls, steps, extras, new Lifting(extras));
    }

    private Lowering(
            Generalisation types,
            boolean unboxed,
            @Nullable TailCalls tailCalls,
            long steps,
            Extras extras,
            Lifting lifting) {
        this.extras = extras;
        this.lifting = lifting;
        this.types = types;
        this.unboxed = unboxed;
        this.tailCalls = tailCalls;
        this.stepsLeft = steps;
    }

    /** Far more than any code needs whose decision trees do not grow exponentially. */
    static long stepsFor(int sourceLength) {
        return 100_000 + 50L * sourceLength;
    }

    public static Lowered<Function> function(TypedFunction typed, boolean unboxed, boolean keepsTailCalls) {
        TailCalls tailCalls = new TailCalls();
        FunctionType type = typed.type();
        Origin origin = typed.clauses().get(0).origin();
        // Values that stand alone may share an owner.
        String owner = origin.ordinal() == 0 ? typed.name() : typed.name() + " " + origin.ordinal();
        Extras extras = new Extras(owner, type.variables().size());
        Lowering lowering = new Lowering(
                typed.types(), unboxed, keepsTailCalls ? tailCalls : null, stepsFor(typed.sourceLength()), extras);
        try {
            Function function = lowering.define(
                    typed.name(), List.of(), type.parameters(), type.result(), typed.clauses(), typed.span());
            return new Lowered<>(function, tailCalls.notes(), extras.functions());
        } catch (LimitExceeded limit) {
            Notes notes = new Notes(origin, false);
            limit.reportIn(notes, typed.span());
            return new Lowered<>(null, List.of(notes));
        }
    }

    /** Lowers a function that stands inside this one. */
    Function lifted(Extras.Lifted function, Typed.Lambda lambda) {
        Lowering inner = new Lowering(types, unboxed, tailCalls, stepsLeft, extras, lifting);
        Function lowered = inner.define(
                function.name(),
                function.captured(),
                typesOf(lambda.parameters()),
                types.typeOf(lambda.result()),
                lambda.clauses(),
                lambda.span());
        stepsLeft = inner.stepsLeft;
        return lowered;
    }

    private Function define(
            String name,
            List<Typed.Variable> captured,
            List<Type> own,
            Type result,
            List<Typed.Clause> clauses,
            Span span) {
        List<Type> parameters = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Typed.Variable variable : captured) {
            Type type = types.typeOf(variable.type());
            bind(variable, newLocal(type));
            parameters.add(type);
            names.add(variable.symbol().name());
        }
        parameters.addAll(own);
        for (int index = 0; index < own.size(); index++) {
            names.add(parameterName(clauses, index));
        }
        Site site = Site.of(clauses.get(0).origin(), span);
        Term body = tree(clauses, result, site)
                .build(own.stream().map(this::newLocal).toList(), parameters.size());
        return new Function(
                name, extras.typeVariables().size(), List.copyOf(parameters), List.copyOf(names), result, body, site);
    }

    private static String parameterName(List<Typed.Clause> clauses, int index) {
        return clauses.stream()
                .flatMap(clause -> Stream.ofNullable(
                        DecisionTree.wholeValue(clause.patterns().get(index))))
                .map(variable -> variable.symbol().name())
                .findFirst()
                .orElse("");
    }

    Extras extras() {
        return extras;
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
        Extras.Lifted lifted = lifting.functionOf(expression, this);
        if (lifted != null) {
            return liftedUse(lifted, List.of(), type, lifted.site());
        } else if (expression instanceof Typed.Variable variable) {
            return localOf(variable);
        } else if (expression instanceof Typed.Constant constant) {
            return Literals.inExpression(constant.value(), type);
        } else if (expression instanceof Typed.Construct construct) {
            return new Term.Construct(
                    construct.constructor(),
                    lowerAll(construct.fields(), origin, frame),
                    (Type.Data) type,
                    wordsOf(construct.constructor()));
        } else if (expression instanceof Typed.Primitive primitive) {
            List<Term> operands = lowerAll(primitive.operands(), origin, frame);
            return PrimitiveLowering.lower(primitive.name(), operands, type, Site.of(origin, primitive.span()), this);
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
        } else if (expression instanceof Typed.Partial partial) {
            return new Term.Closure(
                    partial.callee(),
                    typesOf(partial.typeArguments()),
                    lowerAll(partial.arguments(), origin, frame),
                    type,
                    Site.of(origin, partial.span()));
        } else if (expression instanceof Typed.Apply apply) {
            return apply(apply, type, origin, frame);
        } else if (expression instanceof Typed.LetFunctions let) {
            lifting.define(let.functions(), this);
            return lower(let.body(), origin, frame);
        } else if (expression instanceof Typed.Raise raise) {
            Typed payload = raise.payload();
            return new Term.Raise(
                    raise.exception(),
                    payload == null ? null : lower(payload, origin, frame),
                    type,
                    Site.of(origin, raise.span()));
        } else if (expression instanceof Typed.Within within) {
            return new Term.Within(
                    lower(within.body(), origin, frame),
                    within.heap(),
                    within.stack(),
                    within.exception(),
                    Site.of(origin, within.span()));
        } else if (expression instanceof Typed.Foreign foreign) {
            return new Term.Foreign(
                    foreign.name(), OptionalLong.empty(), OptionalLong.empty(), type, Site.of(origin, foreign.span()));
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

    private List<Type> typesOf(List<Slot> slots) {
        return slots.stream().map(types::typeOf).toList();
    }

    private Term apply(Typed.Apply apply, Type type, Origin origin, int frame) {
        Site site = Site.of(origin, apply.span());
        Extras.Lifted lifted = lifting.functionOf(apply.function(), this);
        List<Term> arguments = lowerAll(apply.arguments(), origin, frame);
        if (lifted == null) {
            return new Term.Apply(lower(apply.function(), origin, frame), arguments, type, site);
        }
        int taken =
                Math.min(arguments.size(), lifted.arity() - lifted.captured().size());
        Type result = types.typeOf(apply.function().type());
        for (int count = 0; count < taken; count++) {
            result = ((Type.Arrow) result).result();
        }
        Term use = liftedUse(lifted, arguments.subList(0, taken), result, site);
        return taken == arguments.size()
                ? use
                : new Term.Apply(use, List.copyOf(arguments.subList(taken, arguments.size())), type, site);
    }

    /** A call if the function has all its arguments, and otherwise a closure. */
    private Term liftedUse(Extras.Lifted function, List<Term> given, Type type, Site site) {
        List<Term> arguments = Stream.concat(function.captured().stream().<Term>map(this::localOf), given.stream())
                .toList();
        return arguments.size() == function.arity()
                ? new Term.Call(function.name(), extras.typeVariables(), arguments, type, false, site)
                : new Term.Closure(function.name(), extras.typeVariables(), arguments, type, site);
    }

    private Term call(Typed.Call call, Type type, Origin origin, int frame) {
        Expr.TailCall tail = call.tail();
        if (tail != null && tailCalls != null) {
            tailCalls.record(origin, tail, frame);
        }
        return new Term.Call(
                call.callee(),
                typesOf(call.typeArguments()),
                lowerAll(call.arguments(), origin, frame),
                type,
                tail != null && tailCalls != null,
                Site.of(origin, call.span()));
    }

    private Term match(Typed.Case match, Type type, Origin origin, int frame) {
        Term scrutinee = lower(match.scrutinee(), origin, frame);
        DecisionTree tree = tree(match.clauses(), type, Site.of(origin, match.span()));
        boolean boundWhole = match.clauses().stream()
                .anyMatch(clause -> DecisionTree.wholeValue(clause.patterns().get(0)) != null);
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
}
