package hume.analysis.cost;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Step;
import hume.analysis.size.Precision;
import hume.analysis.size.ReachedSizes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The path through a procedure that needs the most of a resource, for given arguments.
 *
 * @param branches the constructors that its tests find, in order
 * @param own the words that the path uses itself
 */
public record Attainment(List<String> branches, Rational own, List<Call> calls) {
    /** One call on the path, with sizes for its arguments at which it takes those words. */
    public record Call(Step.Call step, Resource resource, List<Rational> sizes, Rational words) {}

    /** Null if no path has a finite bound for those sizes. */
    public static @Nullable Attainment of(
            Procedure general, List<Rational> arguments, Resource resource, GroupAnalysis.Callees callees) {
        List<Constraint> given =
                pinned(IntStream.range(0, arguments.size()).boxed().toList(), arguments);
        Precision precision = callees.of(general.id()).precision();
        // Where cases are joined, those that the arguments rule out must go first.
        Procedure procedure = precision == Precision.CASES ? general : general.assuming(given);
        ReachedSizes reachable =
                ReachedSizes.given(procedure, callee -> callees.of(callee).relation(), precision);
        Demand worst = null;
        Rational most = null;
        for (Demand demand : Demands.of(
                reachable,
                false,
                resource,
                (callee, asked) -> callees.of(callee).costs().of(asked))) {
            Polyhedron guard = Unions.meet(demand.guard(), given);
            Rational words = guard == null || demand.reason() != null ? null : Limits.maximum(totals(demand), guard);
            if (guard != null && words != null && (most == null || words.compareTo(most) > 0)) {
                worst = demand.under(Limits.reaching(totals(demand), words, guard));
                most = words;
            }
        }
        return worst == null ? null : describe(procedure, worst);
    }

    /** The least of these is the demand's sum of least limits. */
    private static List<Polynomial> totals(Demand demand) {
        List<Polynomial> totals = List.of(Polynomial.ZERO);
        for (List<Polynomial> limits : demand.summands()) {
            totals = Limits.withoutRedundant(
                    totals.stream()
                            .flatMap(total -> limits.stream().map(total::plus))
                            .toList(),
                    demand.guard());
        }
        return totals;
    }

    private static List<Constraint> pinned(List<Integer> variables, List<Rational> values) {
        return IntStream.range(0, variables.size())
                .mapToObj(index ->
                        Constraint.equal(Linear.variable(variables.get(index)), Linear.constant(values.get(index))))
                .toList();
    }

    private static Attainment describe(Procedure procedure, Demand demand) {
        List<Integer> variables = demand.guard().variables();
        List<Rational> values = Unions.smallPoint(demand.guard(), variables);
        IntFunction<Rational> point =
                variable -> variables.contains(variable) ? values.get(variables.indexOf(variable)) : Rational.ZERO;
        List<Call> calls = new ArrayList<>();
        for (Demand.Share share : demand.calls()) {
            Rational words = Collections.min(
                    share.limits().stream().map(limit -> limit.evaluate(point)).toList());
            calls.add(new Call(
                    share.call(),
                    share.resource(),
                    share.call().sizes().stream()
                            .map(size -> size.evaluate(point).floor())
                            .toList(),
                    words.floor()));
        }
        List<String> branches = procedure.pathTo(demand.exit()).stream()
                .flatMap(step -> step instanceof Step.Choose choice ? Stream.of(choice.pattern()) : Stream.empty())
                .toList();
        return new Attainment(branches, demand.own().evaluate(point), calls);
    }
}
