package hume.analysis.cost;

import hume.analysis.core.Operation;
import hume.analysis.math.Allowance;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What is known, on one path, of the sizes that are polynomials in earlier ones: products, and results of calls. */
final class PathEquations {
    /** The sizes of each procedure's result that are polynomials in the sizes of its arguments. */
    interface OfCallees {
        Map<Integer, Polynomial> of(Instance callee);
    }

    private final Map<Integer, Polynomial> definitions = new HashMap<>();
    private final Signature signature;

    PathEquations(Procedure procedure, int exit, OfCallees equations) {
        signature = procedure.signature();
        for (Step step : procedure.pathTo(exit)) {
            if (step instanceof Step.Arithmetic product && product.operation() == Operation.MULTIPLY) {
                definitions.put(
                        product.result().variables().get(0),
                        Polynomial.of(product.left()).times(Polynomial.of(product.right())));
            } else if (step instanceof Step.Call call) {
                equations
                        .of(call.callee())
                        .forEach((result, size) -> definitions.put(
                                call.sizes().get(result).variables().get(0),
                                size.substitute(
                                        variable -> Polynomial.of(call.sizes().get(variable)))));
            }
        }
    }

    boolean isEmpty() {
        return definitions.isEmpty();
    }

    /** The demand with those sizes written out, in place of each limit or as a further one. */
    Demand apply(Demand demand, boolean keepsOriginals) {
        if (isEmpty()) {
            return demand;
        }
        Polyhedron locals = demand.guard()
                .project(variable -> variable < signature.argumentCount() || variable >= signature.size());
        List<Demand.Share> calls = new ArrayList<>();
        for (Demand.Share share : demand.calls()) {
            Stream<Polynomial> expanded = share.limits().stream().map(limit -> expand(limit, locals));
            List<Polynomial> limits = Stream.concat(keepsOriginals ? share.limits().stream() : Stream.empty(), expanded)
                    .distinct()
                    .toList();
            calls.add(new Demand.Share(share.call(), share.resource(), limits, share.reason()));
        }
        return new Demand(demand.exit(), demand.guard(), demand.own(), calls);
    }

    /** One size of the procedure's result, written out. */
    Polynomial result(int variable, Polyhedron guard) {
        // An equation defines its highest variable.
        int highest = 1
                + Collections.max(Stream.concat(guard.variables().stream(), definitions.keySet().stream())
                        .toList());
        Polyhedron moved = guard.project(
                        other -> other == variable || other < signature.argumentCount() || other >= signature.size())
                .substitute(other -> Linear.variable(other == variable ? highest : other));
        return expand(Polynomial.variable(highest), moved)
                .substitute(other -> Polynomial.variable(other == highest ? variable : other));
    }

    /** Definitions and equations both lead only to earlier variables, so this ends. */
    private Polynomial expand(Polynomial polynomial, Polyhedron guard) {
        Allowance.charge(polynomial.terms().size());
        return Unknowns.withSizes(Curves.reduced(polynomial, guard), variable -> {
            Polynomial definition = definitions.get(variable);
            Polynomial size = definition == null ? null : expand(definition, guard);
            return size == null || size.degree() > Template.HIGHEST_DEGREE ? Polynomial.variable(variable) : size;
        });
    }
}
