package hume.server.features.hover;

import hume.analysis.facts.Bound;
import hume.analysis.facts.Formula;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.types.Wording;
import hume.server.features.Places;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says in plain words what heap a function needs and what it hands back, where its bounds are simple enough. */
record HeapBalance(FunctionFacts facts) {
    Optional<String> describe() {
        String text = Stream.concat(needs().stream(), handsBack().stream()).collect(Collectors.joining(" "));
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    private Optional<String> needs() {
        OptionalLong constant = facts.heap().constant();
        if (constant.isEmpty()) {
            return linear(facts.heap(), 1).map(words -> "At worst it needs " + amount(words) + ".");
        } else if (!facts.frees()) {
            return Optional.empty();
        }
        return Optional.of(
                constant.getAsLong() <= 0
                        ? "It runs in place."
                        : "It runs in place, given " + Wording.words(constant.getAsLong()) + " to spare.");
    }

    private Optional<String> handsBack() {
        Optional<Polynomial> net = linear(facts.netHeap(), -1);
        long kept = facts.netHeap().constant().orElse(1);
        if (!facts.frees()) {
            return Optional.empty();
        } else if (net.isPresent()) {
            return Optional.of("It hands back " + amount(net.get().negate()) + ", if not more.");
        } else if (kept < 0) {
            return Optional.of(
                    "It hands back " + Wording.words(Rational.of(kept).negate()) + ", if not more.");
        }
        return kept == 0 && facts.heap().constant().orElse(1) > 0
                ? Optional.of("It hands back as much as it takes.")
                : Optional.empty();
    }

    /** A form of the bound whose coefficients all have that sign. Each term of a minimum is a bound by itself. */
    private Optional<Polynomial> linear(Bound bound, int sign) {
        if (!(bound instanceof Bound.AtMost atMost)) {
            return Optional.empty();
        }
        List<Formula> forms = atMost.words() instanceof Formula.Min min ? min.operands() : List.of(atMost.words());
        return forms.stream()
                .flatMap(form -> form instanceof Formula.Sum sum ? Stream.of(sum.polynomial()) : Stream.empty())
                .filter(form -> form.degree() == 1
                        && form.variables().stream()
                                .allMatch(variable -> rate(form, variable).signum() == sign
                                        && !Places.isBool(
                                                facts.sizes().get(variable).type())))
                .findFirst();
    }

    private String amount(Polynomial form) {
        String rates = form.variables().stream()
                .map(variable -> {
                    FunctionFacts.Size size = facts.sizes().get(variable);
                    return Wording.words(rate(form, variable)) + " per "
                            + Places.unit(size.position(), size.type(), "argument " + (size.argument() + 1));
                })
                .collect(Collectors.joining(" and "));
        Rational fixed = form.constantTerm();
        if (fixed.signum() == 0) {
            return rates;
        }
        return rates + (fixed.signum() > 0 ? ", plus " + fixed : ", less " + fixed.negate());
    }

    private static Rational rate(Polynomial form, int variable) {
        return form.coefficient(Monomial.variable(variable));
    }
}
