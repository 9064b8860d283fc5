package hume.analysis.paths;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.core.Words;
import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Walks the body of a function as the machine would, with sizes in place of values, and writes down every path. */
public final class PathBuilder {
    /** Starts the name of a procedure that stands for foreign code of unknown cost, and that has no paths. */
    public static final String FOREIGN = "foreign ";

    /** Says which procedure stands for a function at some types. */
    public interface Callees {
        Instance resolve(String function, List<Type> typeArguments);

        /** The code of a callee, for the rare paths that depend on it. */
        Optional<Function> code(String function);
    }

    /** One way in which several terms finish, and the sizes of each. */
    private record Operands(Trail trail, List<List<Linear>> sizes) {}

    private final Instance id;
    private final Function function;
    private final Shapes shapes;

    private final Branching branching;
    private final Exits exits;
    private final MissingPatterns missing;
    private final PrimitiveSizes primitives;
    private final Choices choices;
    private final Calls calls;
    private final List<Procedure> procedures = new ArrayList<>();
    private final IdentityHashMap<Term, Instance> parts = new IdentityHashMap<>();

    private Map<Integer, List<Linear>> locals = new HashMap<>();
    private int partCount;

    /** @param recursion given if only one step of a fold is to be walked: the sizes that its call of itself gives */
    PathBuilder(Instance id, Function function, Shapes shapes, Callees callees, @Nullable List<Linear> recursion) {
        this.id = id;
        this.function = function;
        this.shapes = shapes;

        this.branching = Branching.of(function);
        this.missing = new MissingPatterns(function);
        this.exits = new Exits(id.raising(), shapes);
        this.primitives = new PrimitiveSizes(shapes, exits, this::actual);
        this.choices = new Choices(this, branching);
        this.calls = new Calls(this, id, function, exits, callees, recursion);
    }

    /** The pieces that were cut out of the function, if any, and then the function itself. */
    public static List<Procedure> build(Instance id, Function function, Shapes shapes, Callees callees) {
        List<Term.Local> parameters = new ArrayList<>();
        for (Type type : function.parameters()) {
            parameters.add(new Term.Local(parameters.size(), type));
        }
        PathBuilder builder = new PathBuilder(id, function, shapes, callees, null);
        builder.addProcedure(id, parameters, function.body(), function.result());
        return List.copyOf(builder.procedures);
    }

    private void addProcedure(Instance name, List<Term.Local> parameters, Term body, Type result) {
        List<Type> types =
                parameters.stream().map(parameter -> actual(parameter.type())).toList();
        Instance.Raising raising = id.raising();
        Trail entry = Trail.enter(Signature.of(types, raising == null ? actual(result) : raising.payload(), shapes));
        Map<Integer, List<Linear>> arguments = new HashMap<>();
        for (int index = 0; index < parameters.size(); index++) {
            arguments.put(parameters.get(index).id(), entry.argument(index));
        }
        walkWith(arguments, body, entry).forEach(way -> exits.returned(way.trail(), way.sizes()));
        add(entry.procedure(name, types));
    }

    /** Walks a body that sees only those variables, from an empty stack. */
    List<Way> walkWith(Map<Integer, List<Linear>> variables, Term body, Trail trail) {
        Map<Integer, List<Linear>> outer = locals;
        locals = variables;
        List<Way> ways = walkInto(body, trail, 0);
        locals = outer;
        return ways;
    }

    Instance newPart() {
        return id.withPart(++partCount);
    }

    void add(Procedure procedure) {
        procedures.add(procedure);
    }

    void bind(Term.Local variable, List<Linear> sizes) {
        locals.put(variable.id(), sizes);
    }

    Type actual(Type type) {
        return id.typeArguments().isEmpty() ? type : type.substitute(id.typeArguments());
    }

    Shape shapeOf(Term term) {
        return shapes.of(actual(term.type()));
    }

    /** Takes over the trail. {@code depth} words are on the stack already. */
    List<Way> walk(Term term, Trail trail, int depth) {
        return branching.startsStretch(term) ? callPart(term, trail, depth) : walkInto(term, trail, depth);
    }

    private List<Way> walkInto(Term term, Trail trail, int depth) {
        if (!trail.isPossible()) {
            return List.of();
        } else if (term instanceof Term.Construct construct) {
            return after(construct.fields(), trail, depth, (at, fields) -> {
                at.reach(depth + 1);
                at.allocate(construct.words());
                return shapeOf(term).build(construct.constructor(), fields, at);
            });
        } else if (term instanceof Term.Primitive primitive) {
            return after(
                    primitive.operands(), trail, depth, (at, operands) -> primitives.apply(primitive, operands, at));
        } else if (term instanceof Term.Call call) {
            return calls.call(call, trail, depth);
        } else if (term instanceof Term.Let let) {
            List<Way> ways = new ArrayList<>();
            for (Way value : operand(let.value(), trail, depth)) {
                bind(let.variable(), value.sizes());
                ways.addAll(walk(let.body(), value.trail(), depth + 1));
            }
            return ways;
        } else if (term instanceof Term.Match match) {
            return choices.match(match, trail, depth);
        } else if (term instanceof Term.Switch choice) {
            return choices.choose(choice, trail, depth);
        } else if (term instanceof Term.Fail failure) {
            trail.reach(depth);
            exits.unmatched(trail, missing.of(failure));
            return List.of();
        } else if (term instanceof Term.Raise raise) {
            // The fields that were matched on the way are on the stack, even if no value goes on top of them.
            trail.reach(depth);
            List<Way> payloads = after(
                    Terms.children(raise), trail, depth, (at, sizes) -> sizes.isEmpty() ? List.of() : sizes.get(0));
            payloads.forEach(way -> exits.raised(way.trail(), raise, way.sizes()));
            return List.of();
        } else if (term instanceof Term.Within within) {
            return walk(within.body(), trail, depth);
        } else if (term instanceof Term.Field field) {
            Constructor only =
                    ((Type.Data) field.of().type()).definition().constructors().get(0);
            return after(
                    List.of(field.of()),
                    trail,
                    depth,
                    (at, whole) ->
                            shapeOf(field.of()).match(only, whole.get(0), at).get(field.index()));
        } else if (term instanceof Term.Foreign foreign) {
            return List.of(new Way(trail, calls.foreign(foreign, trail, depth)));
        }
        trail.reach(depth + 1);
        return List.of(new Way(trail, atom(term, trail)));
    }

    private List<Linear> atom(Term term, Trail trail) {
        if (term instanceof Term.Local local) {
            return sizesOf(local);
        } else if (term instanceof Term.IntLiteral literal) {
            return List.of(choices.valueOf(literal, trail));
        } else if (term instanceof Term.FloatLiteral literal) {
            trail.allocate(literal.words());
            return List.of();
        } else if (term instanceof Term.StringLiteral literal) {
            trail.allocate(literal.words());
            return List.of(Linear.constant((long) literal.words() - Words.EMPTY_STRING));
        }
        return Silence.sizes(actual(term.type()), shapes, trail);
    }

    private List<Linear> sizesOf(Term.Local local) {
        return Objects.requireNonNull(locals.get(local.id()));
    }

    /** A term whose value is used afterwards, so that its paths multiply with those of what follows. */
    List<Way> operand(Term term, Trail trail, int depth) {
        return branching.isCut(term) ? callPart(term, trail, depth) : walkInto(term, trail, depth);
    }

    /** Calls the procedure that stands for a term which is cut out. */
    private List<Way> callPart(Term term, Trail trail, int depth) {
        List<Term.Local> free = branching.freeLocals(term);
        Instance part = parts.get(term);
        if (part == null) {
            part = newPart();
            parts.put(term, part);
            addProcedure(part, free, term, term.type());
        }
        List<List<Linear>> arguments = free.stream().map(this::sizesOf).toList();
        return List.of(new Way(trail, calls.invoke(part, arguments, term, depth, function.site(), trail)));
    }

    /** Evaluates the terms last to first, each on top of the ones before, and then finishes each way through them. */
    List<Way> after(
            List<Term> terms, Trail trail, int depth, BiFunction<Trail, List<List<Linear>>, List<Linear>> finish) {
        List<Operands> partial = List.of(new Operands(trail, List.of()));
        for (int index = terms.size() - 1; index >= 0; index--) {
            List<Operands> longer = new ArrayList<>();
            for (Operands before : partial) {
                for (Way way : operand(
                        terms.get(index), before.trail(), depth + before.sizes().size())) {
                    List<List<Linear>> sizes = new ArrayList<>(List.of(way.sizes()));
                    sizes.addAll(before.sizes());
                    longer.add(new Operands(way.trail(), sizes));
                }
            }
            partial = longer;
        }
        List<Way> ways = new ArrayList<>();
        for (Operands operands : partial) {
            ways.add(new Way(operands.trail(), finish.apply(operands.trail(), operands.sizes())));
        }
        return ways;
    }
}
