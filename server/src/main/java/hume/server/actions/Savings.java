package hume.server.actions;

import hume.analysis.facts.Bound;
import hume.analysis.facts.Formula;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Rational;
import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.server.features.Diagnostics;
import hume.server.features.Edit;
import hume.server.features.Notation;
import hume.server.features.Query;
import hume.server.features.SizeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries edits out, and offers them if they lower a bound and bring no new problem. */
final class Savings {
    private static final long LARGE = 1_000;
    private static final long HUGE = 1_000_000;

    /** One bound before and after. */
    private record Change(String subject, Bound before, Bound after, Notation notation) {
        /**
         * How the new bound compares with the old at large sizes, each outgrowing the others in turn. So 4 is below
         * 5n + 1. This only chooses what to offer: both bounds are proved, and the title shows them.
         */
        List<Integer> signs() {
            if (!(before instanceof Bound.AtMost old && after instanceof Bound.AtMost next)) {
                return List.of(Boolean.compare(before instanceof Bound.AtMost, after instanceof Bound.AtMost));
            }
            Stream<Integer> variables = Stream.of(old, next)
                    .flatMap(bound -> bound.words().polynomials())
                    .flatMap(polynomial -> polynomial.variables().stream());
            return Stream.concat(Stream.of(-1), variables.distinct())
                    .map(largest -> at(next.words(), largest).compareTo(at(old.words(), largest)))
                    .toList();
        }

        private static Rational at(Formula formula, int largest) {
            return formula.evaluate(variable -> Rational.of(variable == largest ? HUGE : LARGE));
        }

        String describe() {
            return subject + " " + figure(before) + " → " + figure(after);
        }

        private String figure(Bound bound) {
            return bound instanceof Bound.AtMost atMost ? notation.formula(atMost.words()) : "no bound";
        }
    }

    private Savings() {}

    /** A file with errors gets no offer, since code that is not analysed could suffer from the edits unseen. */
    static Optional<Action> offer(ActionRequest request, Piece piece, String title, List<Edit> edits) {
        Query before = request.query();
        if (before.program().hasErrors()) {
            return Optional.empty();
        }
        Query after = request.after(edits);
        if (after.program().hasErrors()) {
            return Optional.empty();
        }
        return (piece.tree() instanceof Declaration.Equation equation
                        ? drops(ofFunction(before, after, equation.name().text()))
                        : Optional.<String>empty())
                .or(() -> drops(ofWires(before, after)))
                .filter(drops -> bringsNoProblem(before, after, edits))
                .map(drops -> new Action(title + ": " + drops, edits));
    }

    /** The first two bounds that fall, if none rises. */
    private static Optional<String> drops(List<Change> changes) {
        if (changes.stream().flatMap(change -> change.signs().stream()).anyMatch(sign -> sign > 0)) {
            return Optional.empty();
        }
        return changes.stream()
                .filter(change -> change.signs().stream().anyMatch(sign -> sign < 0))
                .limit(2)
                .map(Change::describe)
                .reduce((first, second) -> first + ", " + second);
    }

    private static List<Change> ofFunction(Query before, Query after, String name) {
        FunctionFacts old = before.function(name);
        FunctionFacts next = after.function(name);
        return before.program().functions().stream()
                .filter(function -> function.name().equals(name))
                .map(function -> Notation.forPeople(SizeNames.ofBoth(before, function, old, next)::name))
                .flatMap(notation -> Stream.of(
                        new Change("stack", old.stack(), next.stack(), notation),
                        new Change("heap", old.heap(), next.heap(), notation)))
                .toList();
    }

    private static List<Change> ofWires(Query before, Query after) {
        List<NetworkFacts.Wire> old = before.network().wires();
        List<NetworkFacts.Wire> next = after.network().wires();
        Notation notation = Notation.forPeople(Integer::toString);
        List<Change> changes = new ArrayList<>();
        for (int wire = 0; wire < old.size(); wire++) {
            String name = before.outputName(old.get(wire).output());
            NetworkFacts.Cost from = old.get(wire).cost();
            NetworkFacts.Cost to = next.get(wire).cost();
            changes.add(new Change("stack of " + name, from.stack(), to.stack(), notation));
            changes.add(new Change("heap of " + name, from.heap(), to.heap(), notation));
        }
        return changes;
    }

    /** Giving up counts as a problem: it may be the check of freed cells that gave up. */
    private static boolean bringsNoProblem(Query before, Query after, List<Edit> edits) {
        record Mark(Problem.Code code, int offset) {}
        Set<Mark> known = Diagnostics.all(before).stream()
                .map(problem -> new Mark(problem.code(), moved(problem.span().start(), edits)))
                .collect(Collectors.toSet());
        return Diagnostics.all(after).stream()
                .filter(problem -> problem.severity() != Problem.Severity.HINT)
                .allMatch(problem -> problem.code() != Problem.Code.USE_AFTER_FREE
                        && known.contains(
                                new Mark(problem.code(), problem.span().start())));
    }

    private static int moved(int offset, List<Edit> edits) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.span().end() <= offset)
                        .mapToInt(edit -> edit.text().length() - edit.span().length())
                        .sum();
    }
}
