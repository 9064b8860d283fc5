package hume.analysis.facts;

import hume.analysis.cost.Limits;
import hume.analysis.cost.Piece;
import hume.analysis.cost.Reason;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Signature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Writes a bound that has pieces as one formula over the sizes of the arguments. */
final class BoundFormulas {
    /** A term of a minimum that never saves more words than this is left out. Callers and wires still use it. */
    private static final Polynomial NOT_WORTH_A_TERM = Polynomial.constant(4);

    /** A piece without its result's sizes. */
    private record Part(Polyhedron guard, List<Polynomial> limits) {}

    private BoundFormulas() {}

    static Bound of(Instance id, Signature signature, List<Piece> pieces) {
        IntPredicate visible = variable -> variable < signature.argumentCount() && signature.isVisible(variable);
        List<Part> parts = new ArrayList<>();
        Set<Polynomial> candidates = new LinkedHashSet<>();
        for (Piece piece : pieces) {
            Reason reason = piece.reason();
            List<Polynomial> limits = Limits.project(List.of(piece.limits()), piece.guard(), visible);
            if (reason != null || limits.isEmpty()) {
                return new Bound.Unknown(
                        reason != null
                                ? reason.text()
                                : "it grows with the result of " + Reason.name(id)
                                        + ", and no polynomial bound up to degree 4 could be shown for that");
            }
            Polyhedron guard = piece.guard().project(visible);
            parts.add(new Part(guard, limits));
            candidates.addAll(limits);
            Rational greatest = Limits.maximum(limits, guard);
            if (greatest != null) {
                candidates.add(Polynomial.constant(greatest.ceiling()));
            }
        }
        return parts.isEmpty()
                ? Bound.of(Rational.ZERO)
                : new Bound.AtMost(formula(parts, candidates, signature.argumentDomain()));
    }

    /**
     * The formula has no guards, so each part offers every candidate that holds on it, to be as small as it can be
     * elsewhere. A part whose offer is nowhere above another's adds nothing to the maximum.
     */
    private static Formula formula(List<Part> parts, Set<Polynomial> candidates, Polyhedron domain) {
        List<List<Polynomial>> offers = new ArrayList<>();
        for (Part part : parts) {
            offers.add(candidates.stream()
                    .filter(limit -> Limits.leastAtMost(part.limits(), limit, part.guard()))
                    .toList());
        }
        List<List<Polynomial>> brief = greatest(offers, domain).stream()
                .map(offer -> shortened(offer, domain))
                .toList();
        return Formula.max(greatest(brief, domain).stream()
                .sorted(Comparator.comparing(offer -> offer.get(offer.size() - 1), Formula.Sum.READING_ORDER))
                .map(offer -> Formula.min(
                        offer.stream().<Formula>map(Formula.Sum::new).toList()))
                .toList());
    }

    private static List<List<Polynomial>> greatest(List<List<Polynomial>> offers, Polyhedron domain) {
        List<List<Polynomial>> kept = new ArrayList<>();
        for (List<Polynomial> offer : offers) {
            if (kept.stream().noneMatch(other -> isAtMost(offer, other, domain))) {
                kept.removeIf(other -> isAtMost(other, offer, domain));
                kept.add(offer);
            }
        }
        return kept;
    }

    private static List<Polynomial> shortened(List<Polynomial> offer, Polyhedron domain) {
        List<Polynomial> kept = new ArrayList<>(Limits.withoutRedundant(offer, domain));
        kept.sort(Formula.Sum.READING_ORDER);
        for (int index = kept.size() - 1; index >= 0 && kept.size() > 1; index--) {
            Polynomial limit = kept.remove(index);
            if (!Limits.leastAtMost(kept, limit.plus(NOT_WORTH_A_TERM), domain)) {
                kept.add(index, limit);
            }
        }
        return kept;
    }

    private static boolean isAtMost(List<Polynomial> first, List<Polynomial> second, Polyhedron domain) {
        return first.containsAll(second) || second.stream().allMatch(limit -> Limits.leastAtMost(first, limit, domain));
    }
}
