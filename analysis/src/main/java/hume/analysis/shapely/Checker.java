package hume.analysis.shapely;

import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.math.Allowance;
import hume.analysis.math.Polynomial;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Follows every path through one function with polynomials in place of sizes. Calls are replaced by their contracts. */
final class Checker {
    /** A call as one path reaches it. */
    record Visit(Term.Call call, Sketch arguments, PathFacts facts) {}

    /** Lower variables belong to the contract. */
    private static final int FIRST_NAME = 1 << 12;

    private final Map<String, Callee> callees;
    private final Map<Integer, Sketch> locals = new HashMap<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Sketch.Case> endings = new ArrayList<>();
    private int names;

    /** Assumes the demands of the contract. */
    Checker(Contract contract, Map<String, Callee> callees) {
        this.callees = callees;
        List<PathFacts> starts = List.of(PathFacts.NONE);
        for (Layout.Place place : contract.demands()) {
            Polynomial size = contract.demanded(place);
            if (place.depth() == 0
                    && (Layout.hasLength(place.type())
                            || size.variables().stream().anyMatch(contract.nonNegative()::contains))) {
                starts = starts.stream()
                        .flatMap(facts -> facts.assumeNonNegative(size).stream())
                        .toList();
            }
        }
        Sketch arguments = named(contract.arguments(), contract.argumentType());
        for (int index = 0; index < contract.function().parameters().size(); index++) {
            locals.put(index, arguments.part(index));
        }
        endings.addAll(paths(contract.function().body(), starts));
    }

    /** Whether every path that returns has that size there. */
    boolean proves(Layout.Place place, Polynomial size) {
        return endings.stream().allMatch(ending -> ending.sketch().hasSizeAt(place, size, ending.facts()));
    }

    List<Visit> visits() {
        return visits;
    }

    private Sketch value(Term term, PathFacts facts) {
        return named(Sketch.join(paths(term, facts), term.type()), term.type());
    }

    private List<Sketch> values(List<Term> terms, PathFacts facts) {
        return terms.stream().map(term -> value(term, facts)).toList();
    }

    /** Gives each unknown size a new variable, except inside lists, whose elements need not be alike. */
    private Sketch named(Sketch sketch, Type type) {
        if (sketch.vacant()) {
            return sketch;
        } else if (Layout.isRecord(type)) {
            List<Type> types = Layout.parts(type);
            return Sketch.of(
                    null,
                    IntStream.range(0, types.size())
                            .mapToObj(index -> named(sketch.part(index), types.get(index)))
                            .toList());
        } else if (sketch.size() == null && type.hasSize()) {
            int first = Layout.hasLength(type) ? PathFacts.FIRST_LENGTH : FIRST_NAME;
            return Sketch.of(Polynomial.variable(first + names++), sketch.parts());
        }
        return sketch;
    }

    private List<Sketch.Case> paths(Term term, List<PathFacts> cases) {
        List<Sketch.Case> all = new ArrayList<>();
        cases.forEach(facts -> all.addAll(paths(term, facts)));
        return all;
    }

    private List<Sketch.Case> paths(Term term, PathFacts facts) {
        Allowance.charge(5);
        if (term instanceof Term.Fail || term instanceof Term.Raise) {
            Terms.children(term).forEach(payload -> value(payload, facts));
            return List.of();
        } else if (term instanceof Term.Within within) {
            return paths(within.body(), facts);
        } else if (term instanceof Term.Let let) {
            return binding(List.of(let.variable()), List.of(value(let.value(), facts)), let.body(), List.of(facts));
        } else if (term instanceof Term.Match match) {
            return match.scrutinee().type().is(DataType.Kind.BOOL) ? test(match, facts) : match(match, facts);
        } else if (term instanceof Term.Switch choice) {
            return choose(choice, facts);
        } else if (term instanceof Term.Primitive primitive) {
            return Operations.apply(primitive, values(primitive.operands(), facts), facts);
        }
        return List.of(new Sketch.Case(straight(term, facts), facts));
    }

    private Sketch straight(Term term, PathFacts facts) {
        if (term instanceof Term.Local local) {
            return locals.getOrDefault(local.id(), Sketch.UNKNOWN);
        } else if (term instanceof Term.IntLiteral literal) {
            return Sketch.of(Polynomial.constant(literal.value()));
        } else if (term instanceof Term.StringLiteral literal) {
            return Sketch.of(Polynomial.constant(literal.value().codePoints().count()));
        } else if (term instanceof Term.Construct construct) {
            return construct(construct, values(construct.fields(), facts), facts);
        } else if (term instanceof Term.Field field) {
            Sketch whole = value(field.of(), facts);
            return Layout.isRecord(field.of().type()) ? whole.part(field.index()) : Sketch.UNKNOWN;
        } else if (term instanceof Term.Call call) {
            Sketch arguments = Sketch.of(null, values(call.arguments(), facts));
            visits.add(new Visit(call, arguments, facts));
            Callee callee = callees.get(call.callee());
            return callee == null ? Sketch.UNKNOWN : callee.result(call, arguments, facts);
        }
        values(Terms.children(term), facts);
        return Sketch.UNKNOWN;
    }

    private static Sketch construct(Term.Construct construct, List<Sketch> fields, PathFacts facts) {
        Type type = construct.type();
        if (fields.stream().anyMatch(Sketch::vacant)) {
            return Sketch.VACANT;
        } else if (Layout.isRecord(type)) {
            return Sketch.of(null, fields);
        } else if (type.is(DataType.Kind.BOOL)) {
            return Sketch.of(Polynomial.constant(construct.constructor().index()));
        } else if (!Layout.isList(type)) {
            return Sketch.UNKNOWN;
        } else if (fields.isEmpty()) {
            return Sketch.of(Polynomial.ZERO, List.of(Sketch.VACANT));
        }
        Sketch tail = fields.get(1);
        Sketch elements = Sketch.join(
                List.of(fields.get(0), tail.elements(facts)), Layout.parts(type).get(0), facts);
        return Sketch.of(tail.size() == null ? null : tail.size().plus(PathFacts.ONE), List.of(elements));
    }

    private List<Sketch.Case> binding(
            List<Term.Local> variables, List<Sketch> values, Term body, List<PathFacts> cases) {
        List<Sketch> outer = new ArrayList<>();
        for (int index = 0; index < variables.size(); index++) {
            Term.Local variable = variables.get(index);
            outer.add(locals.getOrDefault(variable.id(), Sketch.UNKNOWN));
            locals.put(
                    variable.id(), named(index < values.size() ? values.get(index) : Sketch.UNKNOWN, variable.type()));
        }
        List<Sketch.Case> paths = paths(body, cases);
        for (int index = 0; index < variables.size(); index++) {
            locals.put(variables.get(index).id(), outer.get(index));
        }
        return paths;
    }

    private List<Sketch.Case> match(Term.Match match, PathFacts facts) {
        Type type = match.scrutinee().type();
        Sketch whole = value(match.scrutinee(), facts);
        Polynomial length = Layout.isList(type) ? whole.size() : null;
        List<Sketch.Case> paths = new ArrayList<>();
        for (Term.Branch branch : whole.vacant() ? List.<Term.Branch>of() : match.branches()) {
            List<Sketch> fields = Layout.isRecord(type) ? whole.parts() : List.of();
            List<PathFacts> cases = List.of(facts);
            if (length != null && branch.fields().isEmpty()) {
                cases = facts.assumeZero(length);
            } else if (length != null) {
                cases = facts.assumePositive(length);
                fields = List.of(whole.part(0), Sketch.of(length.minus(PathFacts.ONE), whole.parts()));
            }
            paths.addAll(binding(branch.fields(), fields, branch.body(), cases));
        }
        return paths;
    }

    /** A branch that only one path through the condition leads to has the facts of that path. */
    private List<Sketch.Case> test(Term.Match match, PathFacts facts) {
        List<Sketch.Case> conditions = paths(match.scrutinee(), facts);
        List<Sketch.Case> paths = new ArrayList<>();
        for (Term.Branch branch : match.branches()) {
            List<PathFacts> leading = new ArrayList<>();
            for (Sketch.Case condition : conditions) {
                Polynomial truth = condition.sketch().size();
                for (Constructor constructor : branch.constructors()) {
                    leading.addAll(
                            truth == null
                                    ? List.of(condition.facts())
                                    : condition
                                            .facts()
                                            .assumeZero(truth.minus(Polynomial.constant(constructor.index()))));
                }
            }
            paths.addAll(paths(branch.body(), leading.size() > 1 ? List.of(facts) : leading));
        }
        Allowance.charge(paths.size());
        return paths;
    }

    private List<Sketch.Case> choose(Term.Switch choice, PathFacts facts) {
        Polynomial size = value(choice.scrutinee(), facts).size();
        List<Sketch.Case> paths = new ArrayList<>();
        List<PathFacts> others = List.of(facts);
        for (Term.Alternative alternative : choice.alternatives()) {
            List<PathFacts> cases = List.of(facts);
            if (size != null && alternative.literal() instanceof Term.IntLiteral literal) {
                Polynomial difference = size.minus(Polynomial.constant(literal.value()));
                cases = facts.assumeZero(difference);
                others = others.stream()
                        .flatMap(other -> other.assumeNonZero(difference).stream())
                        .toList();
            }
            paths.addAll(paths(alternative.body(), cases));
        }
        paths.addAll(paths(choice.otherwise(), others));
        return paths;
    }
}
