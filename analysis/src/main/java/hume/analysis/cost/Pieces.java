package hume.analysis.cost;

import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.size.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Keeps the list of a bound's pieces short. */
final class Pieces {
    private static final int MOST_GUARDS_FOR_ONE_LIMIT = 4;
    private static final int MOST_PIECES = 24;

    private Pieces() {}

    static List<Piece> simplify(List<Piece> pieces, Precision precision) {
        List<Piece> kept = absorb(withoutCovered(joinGuards(withoutLowerConstants(pieces), precision)));
        return kept.size() > MOST_PIECES ? coarsen(kept) : kept;
    }

    /** Each call on a path gives a piece with that path's guard, and joining guards is the dearest step. */
    private static List<Piece> withoutLowerConstants(List<Piece> pieces) {
        Map<Polyhedron, Rational> highest = new HashMap<>();
        pieces.forEach(piece -> constant(piece).ifPresent(words -> highest.merge(piece.guard(), words, Rational::max)));
        return pieces.stream()
                .filter(piece -> constant(piece)
                        .map(words -> words.equals(highest.get(piece.guard())))
                        .orElse(true))
                .toList();
    }

    private static Optional<Rational> constant(Piece piece) {
        List<Polynomial> limits = piece.limits();
        return limits.size() == 1 && limits.get(0).isConstant()
                ? Optional.of(limits.get(0).constantTerm())
                : Optional.empty();
    }

    private static List<Piece> joinGuards(List<Piece> pieces, Precision precision) {
        Map<Piece, List<Polyhedron>> guards = new LinkedHashMap<>();
        pieces.forEach(piece -> guards.computeIfAbsent(piece.under(Polyhedron.ALL), unused -> new ArrayList<>())
                .add(piece.guard()));
        List<Piece> joined = new ArrayList<>();
        guards.forEach((piece, parts) ->
                precision.simplify(parts, MOST_GUARDS_FOR_ONE_LIMIT).forEach(guard -> joined.add(piece.under(guard))));
        return joined;
    }

    /** Drops each piece for which, wherever it applies, another allows as much. */
    private static List<Piece> withoutCovered(List<Piece> pieces) {
        List<Piece> kept = new ArrayList<>(pieces);
        for (int index = 0; index < kept.size(); ) {
            Piece piece = kept.remove(index);
            List<Polyhedron> covering = new ArrayList<>();
            for (Piece other : kept) {
                if (Limits.dominates(other, piece, piece.guard())) {
                    covering.add(other.guard());
                }
            }
            if (!Unions.covers(covering, piece.guard())) {
                kept.add(index++, piece);
            }
        }
        return kept;
    }

    /** Joins a piece to a neighbour whose limits have the same values on it, as {@code 3n} has for a base case of 0. */
    private static List<Piece> absorb(List<Piece> pieces) {
        List<Piece> kept = new ArrayList<>(pieces);
        for (int index = kept.size() - 1; index >= 0; index--) {
            Piece piece = kept.get(index);
            for (int place = 0; place < kept.size(); place++) {
                Piece other = kept.get(place);
                boolean same = place != index
                        && Limits.dominates(other, piece, piece.guard())
                        && Limits.dominates(piece, other, piece.guard());
                Polyhedron joined = same ? Unions.exactHull(piece.guard(), other.guard()) : null;
                if (joined != null) {
                    kept.set(place, other.under(joined));
                    kept.remove(index);
                    break;
                }
            }
        }
        return kept;
    }

    /** Joins the pieces whose limits mention the same variables. */
    private static List<Piece> coarsen(List<Piece> pieces) {
        Map<Set<Integer>, List<Piece>> alike = new LinkedHashMap<>();
        List<Piece> joined = new ArrayList<>();
        for (Piece piece : pieces) {
            Set<Integer> variables = new TreeSet<>();
            piece.limits().forEach(limit -> variables.addAll(limit.variables()));
            (piece.reason() == null ? alike.computeIfAbsent(variables, unused -> new ArrayList<>()) : joined)
                    .add(piece);
        }
        alike.values().forEach(similar -> joined.addAll(joinIfBounded(similar)));
        return joined;
    }

    /** One piece in place of them all, unless that would lose the bound. */
    static List<Piece> joinIfBounded(List<Piece> pieces) {
        boolean open = pieces.stream().flatMap(piece -> piece.limits().stream()).anyMatch(Unknowns::occurIn);
        List<Polynomial> limits = open || pieces.size() < 2 ? List.of() : Limits.common(pieces);
        return limits.isEmpty()
                ? pieces
                : List.of(Piece.bounded(
                        Unions.hull(pieces.stream().map(Piece::guard).toList()), limits));
    }

    /** Two bounds on the same runs, as one that is nowhere above either. */
    static List<Piece> lower(List<Piece> first, List<Piece> second) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece left : first) {
            for (Piece right : second) {
                Polyhedron guard = Unions.meet(left.guard(), right.guard().constraints());
                List<Polynomial> limits = Stream.concat(left.limits().stream(), right.limits().stream())
                        .distinct()
                        .toList();
                if (guard != null) {
                    pieces.add(limits.isEmpty() ? right.under(guard) : Piece.bounded(guard, limits));
                }
            }
        }
        return pieces;
    }
}
