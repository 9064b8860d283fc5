package hume.analysis.cost;

import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Unions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The bounds of one procedure, over the variables of its signature.
 *
 * @param frees whether it, or anything that it calls, frees cells; if not, its net heap is its peak
 */
public record Costs(List<Piece> stack, List<Piece> netHeap, List<Piece> peakHeap, boolean frees) {
    static Costs unknown(Reason reason) {
        List<Piece> none = List.of(Piece.unbounded(Polyhedron.ALL, reason));
        return new Costs(none, none, none, false);
    }

    /** The lower of two sound bounds on the same runs, at each size. */
    Costs min(Costs other) {
        return new Costs(
                min(stack, other.stack),
                min(netHeap, other.netHeap),
                min(peakHeap, other.peakHeap),
                frees || other.frees);
    }

    private static List<Piece> min(List<Piece> first, List<Piece> second) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece one : first) {
            for (Piece other : second) {
                Polyhedron guard = Unions.meet(one.guard(), other.guard().constraints());
                List<Polynomial> limits = Stream.concat(one.limits().stream(), other.limits().stream())
                        .distinct()
                        .toList();
                if (guard != null) {
                    pieces.add(limits.isEmpty() ? other.under(guard) : Piece.bounded(guard, limits));
                }
            }
        }
        return pieces;
    }

    public List<Piece> of(Resource resource) {
        return switch (resource) {
            case STACK -> stack;
            case NET_HEAP -> netHeap;
            case PEAK_HEAP -> peakHeap;
        };
    }
}
