package hume.analysis.cost;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Maximin;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reasons about the least of several limits, on the sizes that a guard allows. */
public final class Limits {

    /** Of the ways to pick one limit from each summand, this many are tried when some are not linear. */
    private static final int MOST_TOTALS = 8;

    private Limits() {}

    /** Whether the first is nowhere above the second. False where that cannot be shown. */
    public static boolean atMost(Polynomial first, Polynomial second, Polyhedron guard) {
        Polynomial slack = second.minus(first);
        if (slack.isConstant()) {
            return slack.constantTerm().signum() >= 0;
        }
        if (slack.degree() == 1 || guard.isEmpty()) {
            return guard.isEmpty() || guard.entails(Constraint.atLeast(slack.asLinear(), Linear.ZERO));
        }
        Rational excess = Curves.maximum(slack.negate(), guard);
        return excess != null && excess.signum() <= 0;
    }

    /** Whether the least of some limits is nowhere above another. */
    public static boolean leastAtMost(List<Polynomial> limits, Polynomial other, Polyhedron guard) {
        boolean single = limits.stream().anyMatch(limit -> atMost(limit, other, guard));
        if (single || guard.isEmpty() || limits.size() < 2) {
            return single || guard.isEmpty();
        }
        Rational excess =
                maximum(limits.stream().map(limit -> limit.minus(other)).toList(), guard);
        return excess != null && excess.signum() <= 0;
    }

    /** Drops each limit that is never the only least one. */
    public static List<Polynomial> withoutRedundant(Collection<Polynomial> limits, Polyhedron guard) {
        List<Polynomial> kept = new ArrayList<>(new LinkedHashSet<>(limits));
        for (int index = kept.size() - 1; index >= 0 && kept.size() > 1; index--) {
            Polynomial limit = kept.remove(index);
            if (!leastAtMost(kept, limit, guard)) {
                kept.add(index, limit);
            }
        }
        return kept;
    }

    /** The greatest value of the least limit, or null if it has none. The guard must not be empty. */
    public static @Nullable Rational maximum(List<Polynomial> limits, Polyhedron guard) {
        if (limits.size() == 1 && limits.get(0).degree() <= 1) {
            return guard.maximum(limits.get(0).asLinear());
        }
        Stream<Rational> straight = Stream.ofNullable(Maximin.of(
                limits.stream()
                        .filter(limit -> limit.degree() <= 1)
                        .map(Polynomial::asLinear)
                        .toList(),
                guard));
        Stream<Rational> curved = limits.stream()
                .filter(limit -> limit.degree() > 1)
                .flatMap(limit -> Stream.ofNullable(Curves.maximum(limit, guard)));
        return Stream.concat(straight, curved).min(Comparator.naturalOrder()).orElse(null);
    }

    /** Limits on a sum of least limits that mention only the variables to keep; none if there are none. */
    public static List<Polynomial> project(List<List<Polynomial>> summands, Polyhedron guard, IntPredicate keep) {
        List<Polynomial> limits = new ArrayList<>(projectLinear(summands, guard, keep));
        if (summands.stream().flatMap(List::stream).allMatch(limit -> limit.degree() <= 1)) {
            return limits;
        }
        List<Polynomial> totals = List.of(Polynomial.ZERO);
        for (List<Polynomial> choices : summands) {
            List<Polynomial> highestFirst = choices.stream()
                    .sorted(Comparator.comparingInt(limit -> -limit.degree()))
                    .toList();
            totals = totals.stream()
                    .flatMap(total -> highestFirst.stream().map(total::plus))
                    .limit(MOST_TOTALS)
                    .toList();
        }
        Predicate<Polynomial> isKept = total -> total.variables().stream().allMatch(keep::test);
        totals = totals.stream()
                .map(total -> isKept.test(total) ? total : Curves.reduced(total, guard))
                .toList();
        totals.stream().filter(isKept).forEach(limits::add);
        if (limits.isEmpty()) {
            totals.stream()
                    .flatMap(total -> Curves.cover(total, guard, keep).stream())
                    .findFirst()
                    .ifPresent(limits::add);
        }
        return withoutRedundant(limits, guard);
    }

    private static List<Polynomial> projectLinear(
            List<List<Polynomial>> summands, Polyhedron guard, IntPredicate keep) {
        int cost = unused(guard, summands.stream().flatMap(List::stream).toList());
        Linear fixed = Linear.ZERO;
        Polyhedron lifted = guard;
        int spare = cost + 1;
        for (List<Polynomial> limits : summands) {
            if (limits.size() == 1 && limits.get(0).degree() <= 1) {
                fixed = fixed.plus(limits.get(0).asLinear());
            } else {
                lifted = below(lifted, limits, spare);
                fixed = fixed.plus(Linear.variable(spare++));
            }
        }
        Linear reduced = guard.reduce(fixed);
        for (Linear form : List.of(fixed, reduced)) {
            if (form.variables().stream().allMatch(variable -> variable < cost && keep.test(variable))) {
                return List.of(Polynomial.of(form));
            }
        }
        lifted = lifted.and(Constraint.atMost(Linear.variable(cost), reduced));
        return read(lifted.project(variable -> variable == cost || (variable < cost && keep.test(variable))), cost);
    }

    /** Limits that hold for each of the pieces on its own guard; none if there are none. */
    static List<Polynomial> common(List<Piece> pieces) {
        for (Piece candidate : pieces) {
            if (!candidate.limits().isEmpty()
                    && pieces.stream().allMatch(piece -> dominates(candidate, piece, piece.guard()))) {
                return candidate.limits();
            }
        }
        int cost = pieces.stream()
                .mapToInt(piece -> unused(piece.guard(), piece.limits()))
                .max()
                .orElse(0);
        return read(
                Unions.hull(pieces.stream()
                        .map(piece -> below(piece.guard(), piece.limits(), cost))
                        .toList()),
                cost);
    }

    /** Whether one piece allows at least as much as another. */
    static boolean dominates(Piece larger, Piece smaller, Polyhedron guard) {
        return larger.limits().stream().allMatch(limit -> leastAtMost(smaller.limits(), limit, guard));
    }

    /** A variable above all that are mentioned, to stand for the cost itself. */
    private static int unused(Polyhedron guard, List<Polynomial> limits) {
        int highest = guard.variables().stream().max(Integer::compare).orElse(0);
        for (Polynomial limit : limits) {
            highest = limit.variables().stream().reduce(highest, Math::max);
        }
        return highest + 1;
    }

    private static Polyhedron below(Polyhedron guard, List<Polynomial> limits, int cost) {
        return guard.and(limits.stream()
                .filter(limit -> limit.degree() <= 1)
                .map(limit -> Constraint.atMost(Linear.variable(cost), limit.asLinear()))
                .toList());
    }

    private static List<Polynomial> read(Polyhedron lifted, int cost) {
        List<Polynomial> limits = new ArrayList<>();
        for (Constraint constraint : lifted.constraints()) {
            Rational weight = constraint.form().coefficient(cost);
            if (weight.signum() < 0) {
                limits.add(Polynomial.of(constraint
                        .form()
                        .times(Rational.ONE.dividedBy(weight.negate()))
                        .plus(Linear.variable(cost))));
            }
        }
        return limits;
    }

    /** The part of the guard where every limit is at least that many words, if that can be said linearly. */
    public static Polyhedron reaching(List<Polynomial> limits, Rational words, Polyhedron guard) {
        Polyhedron part = guard.and(limits.stream()
                .filter(limit -> limit.degree() <= 1)
                .map(limit -> Constraint.atLeast(limit.asLinear(), Linear.constant(words)))
                .toList());
        return farCorner(limits.stream().filter(limit -> limit.degree() > 1).toList(), part.isEmpty() ? guard : part);
    }

    /** Curved limits grow with their sizes as a rule, so each of those in turn is made as large as it can be. */
    private static Polyhedron farCorner(List<Polynomial> curved, Polyhedron sizes) {
        Polyhedron corner = sizes;
        for (int variable : curved.stream()
                .flatMap(limit -> limit.variables().stream())
                .distinct()
                .sorted()
                .toList()) {
            Linear size = Linear.variable(variable);
            Rational most = corner.maximum(size);
            Polyhedron pinned =
                    most == null ? corner : corner.and(Constraint.equal(size, Linear.constant(most.floor())));
            corner = pinned.isEmpty() ? corner : pinned;
        }
        return corner;
    }
}
