package hume.analysis.cost;

import hume.analysis.math.Polyhedron;
import java.util.List;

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
                Pieces.lower(stack, other.stack),
                Pieces.lower(netHeap, other.netHeap),
                Pieces.lower(peakHeap, other.peakHeap),
                frees || other.frees);
    }

    public List<Piece> of(Resource resource) {
        return switch (resource) {
            case STACK -> stack;
            case NET_HEAP -> netHeap;
            case PEAK_HEAP -> peakHeap;
        };
    }
}
