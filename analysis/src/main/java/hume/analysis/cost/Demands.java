package hume.analysis.cost;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Step;
import hume.analysis.size.Precision;
import hume.analysis.size.ReachedSizes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the demands off the paths of a procedure. */
final class Demands {

    interface Bounds {
        List<Piece> of(Instance callee, Resource resource);
    }

    private final Bounds bounds;
    private final List<Demand> found = new ArrayList<>();

    /** Past this many ways for one path's calls to add up, each further call counts with one joined piece. */
    private final int mostSums;

    private final Precision precision;

    private Demands(Bounds bounds, int mostSums, Precision precision) {
        this.precision = precision;
        this.mostSums = mostSums;
        this.bounds = bounds;
    }

    /**
     * The demands of the paths that return with, or without, a recursive call. A bound is for runs that return, so each
     * demand may assume all that is known at the end of its path.
     */
    static List<Demand> of(ReachedSizes reachable, boolean recursing, Resource resource, Bounds bounds) {
        Demands demands = new Demands(bounds, reachable.mostCases(), reachable.precision());
        for (int exit : reachable.procedure().nodesOf(Step.Return.class)) {
            if (reachable.isRecursive(exit) == recursing
                    && !reachable.past(exit).isEmpty()) {
                List<Step> path = reachable.procedure().pathTo(exit);
                List<Demand> starts = reachable.past(exit).stream()
                        .map(reached -> new Demand(exit, reached.sizes(), Linear.ZERO, List.of()))
                        .toList();
                if (resource == Resource.STACK) {
                    demands.stack(path, starts);
                } else {
                    demands.heap(path, starts, resource == Resource.PEAK_HEAP);
                }
            }
        }
        return demands.found;
    }

    private void stack(List<Step> path, List<Demand> starts) {
        int deepest = 0;
        for (Step step : path) {
            deepest = step instanceof Step.Reach reach ? reach.depth() : deepest;
        }
        for (Step step : path) {
            if (step instanceof Step.Call call && call.depth() != Procedure.UNCOUNTED && !staysBelow(call, deepest)) {
                found.addAll(afterCall(plus(starts, Linear.constant(call.depth())), call, Resource.STACK));
            }
        }
        found.addAll(plus(starts, Linear.constant(deepest)));
    }

    /** Whether a call needs less stack, at any size, than its caller does anyway. */
    private boolean staysBelow(Step.Call call, int depth) {
        Rational room = Rational.of((long) depth - call.depth());
        return bounds.of(call.callee(), Resource.STACK).stream()
                .allMatch(piece -> piece.limits().stream()
                        .anyMatch(limit ->
                                limit.isConstant() && limit.constantTerm().compareTo(room) < 0));
    }

    /** The heap is at a peak just before a cell is freed, during a call, or at the end. */
    private void heap(List<Step> path, List<Demand> starts, boolean peaks) {
        List<Demand> sums = starts;
        Linear own = Linear.ZERO;
        for (Step step : path) {
            if (step instanceof Step.Allocate allocate) {
                own = own.plus(allocate.words());
            } else if (step instanceof Step.Free free) {
                if (peaks) {
                    found.addAll(plus(sums, own));
                }
                own = own.plus(-free.words());
            } else if (step instanceof Step.Call call && call.depth() != Procedure.UNCOUNTED) {
                if (peaks) {
                    found.addAll(afterCall(plus(sums, own), call, Resource.PEAK_HEAP));
                }
                sums = afterCall(sums, call, Resource.NET_HEAP);
            }
        }
        found.addAll(plus(sums, own));
    }

    private static List<Demand> plus(List<Demand> demands, Linear words) {
        return demands.stream().map(demand -> demand.plus(words)).toList();
    }

    private List<Demand> afterCall(List<Demand> before, Step.Call call, Resource resource) {
        List<Piece> pieces = bounds.of(call.callee(), resource);
        List<Demand> after = new ArrayList<>();
        if (precision != Precision.CASES && resource == Resource.NET_HEAP) {
            before.forEach(demand -> addJoined(demand, call, pieces, after));
            return after;
        }
        List<List<Piece>> applicable = new ArrayList<>();
        for (Demand demand : before) {
            applicable.add(pieces.stream()
                    .filter(piece -> add(demand, call, resource, piece, after))
                    .toList());
        }
        if (resource == Resource.NET_HEAP && after.size() > Math.max(mostSums, before.size())) {
            after.clear();
            Map<List<Piece>, List<Piece>> joins = new HashMap<>();
            for (int index = 0; index < before.size(); index++) {
                for (Piece piece : joins.computeIfAbsent(applicable.get(index), Pieces::joinIfBounded)) {
                    add(before.get(index), call, resource, piece, after);
                }
            }
        }
        return after;
    }

    /** The guard of a lone piece would only bring back what the join of the call's cases has left out. */
    private static void addJoined(Demand demand, Step.Call call, List<Piece> pieces, List<Demand> after) {
        List<Constraint> ranges = call.rangesIn(demand.guard());
        List<Piece> possible = new ArrayList<>();
        for (Piece piece : pieces) {
            Polyhedron guard = Unions.meet(piece.guard(), ranges);
            if (guard != null) {
                possible.add(piece.under(guard));
            }
        }
        List<Piece> joined = Pieces.joinIfBounded(possible);
        for (Piece piece : joined) {
            add(demand, call, Resource.NET_HEAP, joined.size() == 1 ? piece.under(Polyhedron.ALL) : piece, after);
        }
    }

    private static boolean add(Demand demand, Step.Call call, Resource resource, Piece piece, List<Demand> after) {
        List<Constraint> applies = piece.guard().constraints().stream()
                .map(constraint -> constraint.substitute(call.sizes()::get))
                .toList();
        Polyhedron guard = Unions.meet(demand.guard(), applies);
        return guard != null
                && after.add(demand.plus(
                        new Demand.Share(call, resource, piece.limitsAt(call.sizes()), piece.reason()), guard));
    }
}
