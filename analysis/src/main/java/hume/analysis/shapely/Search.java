package hume.analysis.shapely;

import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.analysis.math.Monomial;
import hume.analysis.math.Rational;
import hume.analysis.types.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Runs a function on small arguments that meet the demands of a contract, smallest first. */
final class Search {
    private static final int LARGEST_TOTAL = 16;
    private static final int TRIES_PER_SWEEP = 240;
    private static final int MOST_SLOW_RUNS = 3;

    /** @param call as source text */
    record Trial(String call, Contract.Fit fit, Outcome outcome) {}

    private final Contract contract;
    private final Bench bench;
    private final Predicate<Trial> settles;
    private final Set<String> tried = new HashSet<>();
    private int slowRuns;

    private Search(Contract contract, Bench bench, Predicate<Trial> settles) {
        this.contract = contract;
        this.bench = bench;
        this.settles = settles;
    }

    /** Goes on until a trial settles the matter or the allowance is spent. */
    static void run(Contract contract, Bench bench, Predicate<Trial> settles, Runnable cancellationCheck) {
        Search search = new Search(contract, bench, settles);
        // With many variables a sweep from 0 would end before every list has an element.
        ShapelyInference.limited(() -> search.sweep(0) || search.sweep(1) || search.sweep(3), false, cancellationCheck);
    }

    private boolean sweep(int least) {
        Set<Integer> variables = new TreeSet<>();
        Set<Integer> integers = new HashSet<>();
        for (Layout.Place place : contract.demands()) {
            variables.addAll(contract.demanded(place).variables());
            if (place.type() == Type.Scalar.INT) {
                integers.addAll(contract.demanded(place).variables());
            }
        }
        int fillings = variables.size() <= 1 ? 12 : 2;
        int tries = 0;
        for (int total = 0; total <= LARGEST_TOTAL; total++) {
            for (Monomial sizes : Monomial.upTo(List.copyOf(variables), total)) {
                for (int filling = 0;
                        filling < fillings && (sizes.degree() == total || variables.isEmpty());
                        filling++) {
                    int sign = filling % 2 == 0 ? 1 : -1;
                    Value.Data arguments = new Inputs((long) least * TRIES_PER_SWEEP + tries, 1 + least + total / 4)
                            .arguments(
                                    contract,
                                    variable -> Rational.of(
                                            (least + (long) Collections.frequency(sizes.factors(), variable))
                                                    * (integers.contains(variable) ? sign : 1)));
                    if (arguments != null && attempt(arguments)) {
                        return true;
                    } else if (++tries == TRIES_PER_SWEEP) {
                        return false;
                    }
                }
            }
        }
        return false;
    }

    private boolean attempt(Value.Data arguments) {
        if (!tried.add(arguments.fields().toString())) {
            return false;
        }
        Contract.Fit fit = contract.fit(Sketch.measure(arguments, contract.argumentType()), PathFacts.NONE);
        if (fit.unmet() != null) {
            return false;
        }
        String call = Phrases.call(contract.function(), arguments);
        Outcome outcome = bench.run(contract.function(), arguments, true);
        return Bench.ranOut(outcome) ? ++slowRuns == MOST_SLOW_RUNS : settles.test(new Trial(call, fit, outcome));
    }
}
