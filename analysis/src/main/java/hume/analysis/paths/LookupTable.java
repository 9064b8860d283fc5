package hume.analysis.paths;

import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.math.Interval;
import hume.analysis.math.Rational;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The alternatives of a long table of constants, such as 50,000 equations for a sine. Those that differ only in their
 * integers take the same memory, so one path stands for all of them, with a range for each integer.
 */
final class LookupTable {
    /** A shorter table keeps a path for each alternative, which ties each result to its key. */
    private static final int LONG = 256;

    /**
     * Some alternatives.
     *
     * @param members their indices; the first stands for all
     * @param ranges for each integer literal in the body of the first, the values that the others have in its place
     */
    record Entries(List<Integer> members, IdentityHashMap<Term, Interval> ranges) {}

    private LookupTable() {}

    static boolean isLong(List<?> alternatives) {
        return alternatives.size() > LONG;
    }

    /** In the order of their first members. */
    static List<Entries> group(List<Term> bodies) {
        Map<Object, Entries> groups = new LinkedHashMap<>();
        for (int index = 0; index < bodies.size(); index++) {
            List<Term> parts = isLong(bodies) ? Terms.all(bodies.get(index)) : List.of();
            List<Optional<Object>> outline =
                    parts.stream().map(LookupTable::outline).toList();
            boolean constant = !parts.isEmpty() && outline.stream().allMatch(Optional::isPresent);
            Entries entries = groups.computeIfAbsent(
                    constant ? outline : index, unused -> new Entries(new ArrayList<>(), new IdentityHashMap<>()));
            entries.members().add(index);
            if (constant) {
                widen(entries.ranges(), Terms.all(bodies.get(entries.members().get(0))), parts);
            }
        }
        return List.copyOf(groups.values());
    }

    private static void widen(IdentityHashMap<Term, Interval> ranges, List<Term> first, List<Term> other) {
        for (int part = 0; part < first.size(); part++) {
            if (other.get(part) instanceof Term.IntLiteral literal) {
                ranges.merge(first.get(part), Interval.point(Rational.of(literal.value())), Interval::join);
            }
        }
    }

    /** All that sizes and memory depend on in a part of a constant, but for an integer's value. Nothing for other terms. */
    private static Optional<Object> outline(Term term) {
        if (term instanceof Term.Construct construct) {
            return Optional.of(List.of(construct.constructor(), construct.type(), construct.words()));
        } else if (term instanceof Term.StringLiteral text) {
            return Optional.of(List.of(term.type(), text.words()));
        } else if (term instanceof Term.FloatLiteral real) {
            return Optional.of(List.of(term.type(), real.words()));
        }
        return term instanceof Term.IntLiteral || term instanceof Term.CharLiteral
                ? Optional.of(term.type())
                : Optional.empty();
    }
}
