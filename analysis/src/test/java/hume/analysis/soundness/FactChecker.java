package hume.analysis.soundness;

import hume.analysis.facts.Bound;
import hume.analysis.facts.Fact;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Sizes;
import hume.analysis.machine.Value;
import hume.analysis.math.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Holds what the analysis says of a function against one run that returned. */
record FactChecker(FunctionFacts facts, List<Value> arguments, Outcome.Returned run) {
    /** Each claim that the run refutes. */
    List<String> violations() {
        List<String> violations = new ArrayList<>();
        for (Fact fact : facts.relation()) {
            if (!holds(fact)) {
                violations.add(describe("breaks " + fact));
            }
        }
        checkBound("stack", run.stack(), facts.stack(), violations);
        checkBound("heap", run.heap(), facts.heap(), violations);
        if (facts.frees()) {
            checkBound("net heap", run.netHeap(), facts.netHeap(), violations);
        }
        return violations;
    }

    private boolean holds(Fact fact) {
        if (fact instanceof Fact.And and) {
            return and.parts().stream().allMatch(this::holds);
        } else if (fact instanceof Fact.Or or) {
            return or.parts().stream().anyMatch(this::holds);
        }
        Map<Integer, Quantifiers.Place> places = new TreeMap<>();
        fact.variables().forEach(variable -> {
            FunctionFacts.Size size = facts.sizes().get(variable);
            places.put(
                    variable,
                    new Quantifiers.Place(
                            List.of(size.argument()),
                            root(size),
                            size.position().steps()));
        });
        return Quantifiers.holds(fact, places);
    }

    private Value root(FunctionFacts.Size size) {
        return size.argument() == FunctionFacts.Size.RESULT ? run.value() : arguments.get(size.argument());
    }

    private void checkBound(String what, long measured, Bound bound, List<String> violations) {
        IntFunction<Rational> argumentSizes = variable -> {
            if (facts.sizes().get(variable).argument() == FunctionFacts.Size.RESULT) {
                throw new AssertionError(describe("has a " + what + " bound in terms of its result"));
            }
            return size(variable);
        };
        if (bound instanceof Bound.AtMost limit) {
            Rational allowed = limit.words().evaluate(argumentSizes);
            if (Rational.of(measured).compareTo(allowed) > 0) {
                violations.add(describe(
                        "takes " + measured + " words of " + what + ", but " + limit.words() + " is " + allowed));
            }
        }
    }

    private Rational size(int variable) {
        FunctionFacts.Size size = facts.sizes().get(variable);

        return Rational.of(Sizes.at(root(size), size.position())
                .orElseThrow(() -> new AssertionError(describe("has no size at " + size))));
    }

    private String describe(String fault) {
        List<String> variables = facts.sizes().stream()
                .map(size -> (size.argument() == FunctionFacts.Size.RESULT ? "result" : "arg" + (size.argument() + 1))
                        + size.position())
                .toList();
        return facts.name() + " on " + arguments + " gives " + run.value() + " and " + fault + ", over " + variables;
    }
}
