package hume.analysis.paths;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.core.Words;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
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

    /** One way in which a term finishes, and the sizes of its value. */
    record Way(Trail trail, List<Linear> sizes) {}

    /** One way in which several terms finish, and the sizes of each. */
    private record Operands(Trail trail, List<List<Linear>> sizes) {}

    private final Instance id;
    private final Function function;
    private final Shapes shapes;
    private final Callees callees;
    private final Branching branching;
    private final Exits exits;
    private final MissingPatterns missing;
    private final PrimitiveSizes primitives;
    private final List<Procedure> procedures = new ArrayList<>();
    private final IdentityHashMap<Term, Instance> parts = new IdentityHashMap<>();
    /** The literals that stand for many entries of a {@link LookupTable}. */
    private final IdentityHashMap<Term, Interval> tableRanges = new IdentityHashMap<>();

    private Map<Integer, List<Linear>> locals = new HashMap<>();
    private int partCount;

    /** While one step of a fold is walked, the sizes that its call of itself gives. */
    private @Nullable List<Linear> recursion;

    private PathBuilder(Instance id, Function function, Shapes shapes, Callees callees) {
        this.id = id;
        this.function = function;
        this.shapes = shapes;
        this.callees = callees;
        this.branching = Branching.of(function.body());
        this.missing = new MissingPatterns(function);
        this.exits = new Exits(id.raising(), shapes);
        this.primitives = new PrimitiveSizes(shapes, exits, this::actual);
    }

    /** The pieces that were cut out of the function, if any, and then the function itself. */
    public static List<Procedure> build(Instance id, Function function, Shapes shapes, Callees callees) {
        List<Term.Local> parameters = new ArrayList<>();
        for (Type type : function.parameters()) {
            parameters.add(new Term.Local(parameters.size(), type));
        }
        PathBuilder builder = new PathBuilder(id, function, shapes, callees);
        builder.addProcedure(id, parameters, function.body(), function.result());
        return List.copyOf(builder.procedures);
    }

    private void addProcedure(Instance name, List<Term.Local> parameters, Term body, Type result) {
        List<Type> types =
                parameters.stream().map(parameter -> actual(parameter.type())).toList();
        Instance.Raising raising = id.raising();
        Trail entry = Trail.enter(Signature.of(types, raising == null ? actual(result) : raising.payload(), shapes));
        Map<Integer, List<Linear>> outer = locals;
        locals = new HashMap<>();
        for (int index = 0; index < parameters.size(); index++) {
            locals.put(parameters.get(index).id(), entry.argument(index));
        }
        walk(body, entry, 0).forEach(way -> exits.returned(way.trail(), way.sizes()));
        locals = outer;
        procedures.add(entry.procedure(name, types));
    }

    private Type actual(Type type) {
        return id.typeArguments().isEmpty() ? type : type.substitute(id.typeArguments());
    }

    private Shape shapeOf(Term term) {
        return shapes.of(actual(term.type()));
    }

    /** Takes over the trail. {@code depth} words are on the stack already. */
    private List<Way> walk(Term term, Trail trail, int depth) {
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
            return call(call, trail, depth);
        } else if (term instanceof Term.Let let) {
            List<Way> ways = new ArrayList<>();
            for (Way value : operand(let.value(), trail, depth)) {
                locals.put(let.variable().id(), value.sizes());
                ways.addAll(walk(let.body(), value.trail(), depth + 1));
            }
            return ways;
        } else if (term instanceof Term.Match match) {
            return match(match, trail, depth);
        } else if (term instanceof Term.Switch choice) {
            return choose(choice, trail, depth);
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
            return List.of(new Way(trail, foreign(foreign, trail, depth)));
        }
        trail.reach(depth + 1);
        return List.of(new Way(trail, atom(term, trail)));
    }

    private List<Linear> foreign(Term.Foreign foreign, Trail trail, int depth) {
        if (foreign.stack().isEmpty()
                || foreign.heap().isEmpty()
                || foreign.stack().getAsLong() >= Integer.MAX_VALUE / 2) {
            trail.call(Instance.of(FOREIGN + foreign.name()), List.of(), shapes.of(Type.unit()), depth, foreign.site());
        } else {
            trail.reach(depth + Math.max(1, (int) foreign.stack().getAsLong()));
            trail.add(new Step.Allocate(Linear.constant(foreign.heap().getAsLong())));
        }
        return trail.anyValue(shapeOf(foreign));
    }

    private List<Linear> atom(Term term, Trail trail) {
        if (term instanceof Term.Local local) {
            return sizesOf(local);
        } else if (term instanceof Term.IntLiteral literal) {
            Interval range = tableRanges.get(literal);
            return List.of(
                    range == null || range.isPoint() ? Linear.constant(literal.value()) : trail.anyWithin(range));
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
    private List<Way> operand(Term term, Trail trail, int depth) {
        if (!branching.isCut(term)) {
            return walk(term, trail, depth);
        }
        List<Term.Local> free = Branching.freeLocals(term);
        Instance part = parts.get(term);
        if (part == null) {
            part = id.withPart(++partCount);
            parts.put(term, part);
            addProcedure(part, free, term, term.type());
        }
        List<List<Linear>> arguments = free.stream().map(this::sizesOf).toList();
        return List.of(new Way(trail, invoke(part, arguments, term, depth, function.site(), trail)));
    }

    /** Evaluates the terms last to first, each on top of the ones before, and then finishes each way through them. */
    private List<Way> after(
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

    private List<Way> call(Term.Call call, Trail trail, int depth) {
        if (recursion != null && call.callee().equals(function.name())) {
            return List.of(new Way(trail, recursion));
        }
        Instance callee = callees.resolve(
                call.callee(), call.typeArguments().stream().map(this::actual).toList());
        int underArguments = call.tail() ? depth : depth + 1;
        int underBody =
                call.arguments().size() + (call.tail() ? -function.parameters().size() : underArguments);
        return after(call.arguments(), trail, underArguments, (at, arguments) -> {
            List<Linear> result = invoke(callee, arguments, call, underBody, call.site(), at);
            if (recursion == null
                    && !result.isEmpty()
                    && call.arguments().stream().anyMatch(JointFolds::isNamedList)) {
                relateFolds(at.remember(new JointFolds.Made(call, arguments, result)), at);
            }
            return result;
        });
    }

    /** If the last of the calls and some earlier ones are folds over the same list, adds how their results are related. */
    private void relateFolds(List<JointFolds.Made> made, Trail trail) {
        List<JointFolds.Made> calls = JointFolds.overOneList(made, function.name(), this::foldOf);
        if (calls.isEmpty() || id.raising() != null) {
            return;
        }
        List<Fold> folds =
                calls.stream().map(other -> foldOf(other.call()).orElseThrow()).toList();
        Term.Call last = calls.get(calls.size() - 1).call();
        JointFolds joint = new JointFolds(folds, calls, (fold, call, body, variables, result, at) -> {
            PathBuilder inner = new PathBuilder(
                    new Instance(
                            call.callee(),
                            call.typeArguments().stream().map(this::actual).toList(),
                            0),
                    fold.function(),
                    shapes,
                    callees);
            inner.locals = variables;
            inner.recursion = result;
            return inner.walk(body, at, 0);
        });
        Type.Data results = new Type.Data(
                DataType.tuple(calls.size()),
                calls.stream().map(other -> actual(other.call().type())).toList());
        Instance part = id.withPart(++partCount);
        if (shapes.of(results).slots().size()
                == calls.stream().mapToInt(other -> other.result().size()).sum()) {
            procedures.add(joint.procedure(
                    part,
                    (Type.Data) actual(last.arguments()
                            .get(folds.get(folds.size() - 1).list())
                            .type()),
                    results,
                    shapes));
            trail.add(new Step.Call(part, joint.sizesAtCaller(), Procedure.UNCOUNTED, last.site()));
        }
    }

    private Optional<Fold> foldOf(Term.Call call) {
        return callees.code(call.callee()).flatMap(Fold::of);
    }

    private List<Linear> invoke(
            Instance callee, List<List<Linear>> arguments, Term term, int depth, Site site, Trail trail) {
        List<Linear> sizes = arguments.stream().flatMap(List::stream).toList();
        exits.beforeCall(trail, callee, sizes, depth, site);
        return trail.call(callee.withRaising(null), sizes, shapeOf(term), depth, site);
    }

    private List<Way> match(Term.Match match, Trail trail, int depth) {
        if (match.scrutinee() instanceof Term.Primitive test
                && Branching.isComparison(test)
                && !branching.isCut(test)
                && PrimitiveSizes.isNumber(shapeOf(test.operands().get(0)))) {
            return compare(match, test, trail, depth);
        }
        Shape shape = shapeOf(match.scrutinee());
        List<Way> ways = new ArrayList<>();
        List<Term.Branch> branches = shape.slots().isEmpty()
                        && match.branches().stream()
                                .allMatch(branch -> branch.fields().isEmpty())
                ? entries(match.branches().stream().map(Term.Branch::body).toList()).stream()
                        .map(members -> match.branches().get(members.get(0)))
                        .toList()
                : match.branches();
        for (Way scrutinee : operand(match.scrutinee(), trail, depth)) {
            for (Term.Branch branch : branches) {
                // Constructors that share a branch need paths of their own only where sizes tell them apart.
                List<Constructor> distinct =
                        shape.slots().isEmpty() ? branch.constructors().subList(0, 1) : branch.constructors();
                for (Constructor constructor : distinct) {
                    Trail inside = scrutinee.trail().fork();
                    List<List<Linear>> fields = shape.match(constructor, scrutinee.sizes(), inside);
                    for (int field = 0; field < fields.size(); field++) {
                        locals.put(branch.fields().get(field).id(), fields.get(field));
                    }
                    ways.addAll(enter(match, branch, constructor, inside, depth));
                }
            }
        }
        return ways;
    }

    /** A branch on a comparison of numbers assumes the comparison itself, with no variable for its truth. */
    private List<Way> compare(Term.Match match, Term.Primitive test, Trail trail, int depth) {
        List<Way> ways = new ArrayList<>();
        for (Way sides : after(
                test.operands(),
                trail,
                depth,
                (at, both) -> List.of(both.get(0).get(0), both.get(1).get(0)))) {
            sides.trail().allocate(test.words());
            for (Term.Branch branch : match.branches()) {
                for (Constructor truth : branch.constructors()) {
                    Trail inside = sides.trail().fork();
                    inside.assumeAny(Arithmetic.comparison(
                            test.operation(),
                            truth.index() == 1,
                            sides.sizes().get(0),
                            sides.sizes().get(1)));
                    ways.addAll(enter(match, branch, truth, inside, depth));
                }
            }
        }
        return ways;
    }

    private List<Way> enter(Term.Match match, Term.Branch branch, Constructor constructor, Trail trail, int depth) {
        if (match.branches().size() > 1) {
            trail.add(new Step.Choose(constructor.name().equals(":") ? "_:_" : constructor.name()));
        }
        if (branch.freedWords() > 0) {
            trail.add(new Step.Free(branch.freedWords()));
        }
        return walk(branch.body(), trail, depth + branch.fields().size());
    }

    private List<Way> choose(Term.Switch choice, Trail trail, int depth) {
        List<Way> ways = new ArrayList<>();
        for (Way scrutinee : operand(choice.scrutinee(), trail, depth)) {
            SortedSet<Long> tested = new TreeSet<>();
            for (List<Integer> members : entries(
                    choice.alternatives().stream().map(Term.Alternative::body).toList())) {
                Trail inside = scrutinee.trail().fork();
                SortedSet<Long> keys = new TreeSet<>();
                for (int member : members) {
                    if (choice.alternatives().get(member).literal() instanceof Term.IntLiteral literal) {
                        keys.add(literal.value());
                    }
                }
                if (keys.size() == 1) {
                    inside.assume(Constraint.equal(scrutinee.sizes().get(0), Linear.constant(keys.first())));
                } else if (!keys.isEmpty()) {
                    inside.assumeAny(List.of(Slot.within(
                            scrutinee.sizes().get(0),
                            Interval.of(Rational.of(keys.first()), Rational.of(keys.last())))));
                }
                tested.addAll(keys);
                ways.addAll(walk(choice.alternatives().get(members.get(0)).body(), inside, depth));
            }
            List<List<Constraint>> gaps =
                    tested.isEmpty() ? List.of() : gaps(scrutinee.sizes().get(0), tested);
            if (!gaps.isEmpty() && !LookupTable.isLong(gaps)) {
                scrutinee.trail().assumeAny(gaps);
            }
            ways.addAll(walk(choice.otherwise(), scrutinee.trail(), depth));
        }
        return ways;
    }

    /** The indices of the alternatives with those bodies, in groups that one path each stands for. */
    private List<List<Integer>> entries(List<Term> bodies) {
        List<LookupTable.Entries> groups = LookupTable.group(bodies);
        groups.forEach(group -> tableRanges.putAll(group.ranges()));
        return groups.stream().map(LookupTable.Entries::members).toList();
    }

    /** The stretches below, between and above the tested integers. */
    private static List<List<Constraint>> gaps(Linear value, SortedSet<Long> tested) {
        List<List<Constraint>> gaps = new ArrayList<>();
        List<Constraint> gap = new ArrayList<>();
        for (long literal : tested) {
            if (literal == tested.first() || !tested.contains(literal - 1)) {
                gap.add(Constraint.atMost(value.plus(1), Linear.constant(literal)));
                gaps.add(gap);
            }
            gap = new ArrayList<>(List.of(Constraint.atLeast(value.plus(-1), Linear.constant(literal))));
        }
        gaps.add(gap);
        return gaps;
    }
}
