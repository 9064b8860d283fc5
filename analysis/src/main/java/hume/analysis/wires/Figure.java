package hume.analysis.wires;

import hume.analysis.cost.Limits;
import hume.analysis.cost.Piece;
import hume.analysis.cost.Reason;
import hume.analysis.facts.Bound;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The most words that something can take, or why there is no such number. */
sealed interface Figure {

    record Finite(Rational words) implements Figure {}

    static Figure zero() {
        return new Finite(Rational.ZERO);
    }

    /** A formula bounds the cost, but the sizes in it have no limit. */
    record Growing() implements Figure {}

    record Unknown(Reason reason) implements Figure {}

    /** The greatest that a bound allows for the sizes; null if no run with them returns. */
    static @Nullable Figure greatest(List<Piece> pieces, Polyhedron sizes) {
        Figure greatest = null;
        for (Piece piece : pieces) {
            Polyhedron guard = Unions.meet(sizes, piece.guard().constraints());
            if (guard != null) {
                Figure own = of(piece, guard);
                greatest = greatest == null ? own : greatest.max(own);
            }
        }
        return greatest;
    }

    /** Some of the sizes at which the bound is greatest; all of them if it is not finite. */
    static Polyhedron whereGreatest(List<Piece> pieces, Polyhedron sizes) {
        Figure greatest = greatest(pieces, sizes);
        for (Piece piece : pieces) {
            Polyhedron guard = Unions.meet(sizes, piece.guard().constraints());
            if (guard != null
                    && greatest instanceof Finite finite
                    && of(piece, guard).equals(finite)) {
                return Limits.reaching(piece.limits(), finite.words, guard);
            }
        }
        return sizes;
    }

    private static Figure of(Piece piece, Polyhedron guard) {
        Reason reason = piece.reason();
        if (reason != null) {
            return new Unknown(reason);
        }
        Rational words = Limits.maximum(piece.limits(), guard);
        return words == null ? new Growing() : new Finite(words.floor());
    }

    default Figure max(Figure other) {
        return this instanceof Finite first && other instanceof Finite second
                ? new Finite(first.words.max(second.words))
                : worse(other);
    }

    default Figure plus(Figure other) {
        return this instanceof Finite first && other instanceof Finite second
                ? new Finite(first.words.plus(second.words))
                : worse(other);
    }

    default Figure min(Figure other) {
        if (this instanceof Finite first && other instanceof Finite second) {
            return new Finite(first.words.min(second.words));
        }
        return other.rank() < rank() ? other : this;
    }

    default Bound bound(String whyGrowing) {
        if (this instanceof Finite finite) {
            return Bound.of(finite.words);
        }
        return new Bound.Unknown(this instanceof Unknown unknown ? unknown.reason.text() : whyGrowing);
    }

    private Figure worse(Figure other) {
        return other.rank() > rank() ? other : this;
    }

    /** An error outranks every other cause, since mending it may remove them. */
    private int rank() {
        if (this instanceof Unknown unknown) {
            return unknown.reason.followsFromError() ? 3 : 2;
        }
        return this instanceof Growing ? 1 : 0;
    }
}
