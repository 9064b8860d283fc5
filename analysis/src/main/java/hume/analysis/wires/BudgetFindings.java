package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.facts.Bound;
import hume.analysis.facts.Explanation;
import hume.analysis.facts.Finding;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Rational;
import hume.analysis.types.Wording;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Holds the bounds of a network to the budgets that the program sets. */
public final class BudgetFindings {
    /** Explains one wire's stack or heap. */
    public interface Explanations {
        Optional<Explanation> of(Network.End wire, boolean heap);
    }

    private BudgetFindings() {}

    /** A missing bound may be due to an error in the file, and then says nothing about the budget. */
    public static List<Finding> check(
            Network network, NetworkFacts facts, boolean fileHasErrors, Explanations explanations) {
        List<Finding> findings = new ArrayList<>();
        for (Network.Budget budget : network.budgets()) {
            Bound bound = pick(facts.costOf(budget), budget);
            String subject = budget.box().isEmpty() ? "The program" : "`" + network.subjectOf(budget) + "`";
            String resource = budget.heap() ? "heap" : "stack";
            if (bound instanceof Bound.Unknown unknown && !fileHasErrors) {
                findings.add(new Finding(
                        Problem.Code.OVER_BUDGET,
                        budget.site(),
                        subject + " has a " + resource + " budget of " + budget.words() + " but no bound, because "
                                + unknown.reason() + "."));
            } else if (bound instanceof Bound.AtMost && facts.exceeds(budget)) {
                String message = subject + " may need " + Wording.words(words(bound)) + " of " + resource
                        + ", but its budget is " + budget.words() + ".";
                findings.add(exceeded(network, facts, budget, message, explanations));
            }
        }
        return findings;
    }

    private static Finding exceeded(
            Network network, NetworkFacts facts, Network.Budget budget, String message, Explanations explanations) {
        NetworkFacts.Wire largest = facts.wires().stream()
                .filter(wire -> budget.covers(wire.output()))
                .max(Comparator.comparing(wire -> words(pick(wire.cost(), budget))))
                .orElse(null);
        if (largest == null) {
            return new Finding(Problem.Code.OVER_BUDGET, budget.site(), message);
        }
        Box box = network.boxes().get(largest.output().box());
        Box.Port port = box.outputs().get(largest.output().port());
        String share = budget.port().isPresent()
                ? ""
                : " The largest wire is `" + box.name() + "." + port.name() + "`, with "
                        + words(pick(largest.cost(), budget)) + ".";
        Optional<Explanation> why = explanations.of(largest.output(), budget.heap());
        List<Finding.Related> related =
                new ArrayList<>(List.of(new Finding.Related(port.site(), "the wire starts here")));
        why.ifPresent(
                explanation -> related.add(new Finding.Related(explanation.site(), "its dearest expression is here")));
        return new Finding(
                Problem.Code.OVER_BUDGET,
                budget.site(),
                message
                        + share
                        + why.map(explanation -> " " + explanation.brief()).orElse(""),
                related);
    }

    private static Bound pick(NetworkFacts.Cost cost, Network.Budget budget) {
        return budget.heap() ? cost.heap() : cost.stack();
    }

    private static Rational words(Bound bound) {
        return ((Bound.AtMost) bound).words().evaluate(variable -> Rational.ZERO);
    }
}
