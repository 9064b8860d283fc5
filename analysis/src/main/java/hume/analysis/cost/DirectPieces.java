package hume.analysis.cost;

import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Step;
import hume.analysis.size.Precision;
import hume.analysis.size.ReachedSizes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Bounds the runs of a procedure that make no recursive call. Their demands have no unknowns, and so are the bound. */
final class DirectPieces {
    /** With fewer demands than this, working out each one's guard is cheap, and the guards can tell callers something. */
    private static final int MANY_DEMANDS = 32;

    private DirectPieces() {}

    static List<Piece> of(ReachedSizes reachable, List<Demand> demands, PathEquations.OfCallees equations) {
        Rational words = demands.size() < MANY_DEMANDS ? null : commonCost(reachable, demands);
        if (words != null) {
            return List.of(Piece.bounded(Polyhedron.ALL, List.of(Polynomial.constant(words))));
        }
        Procedure procedure = reachable.procedure();
        Map<Integer, PathEquations> equationsAtExits = new HashMap<>();
        List<Piece> pieces = new ArrayList<>();
        for (Demand demand : demands) {
            PathEquations known = equationsAtExits.computeIfAbsent(
                    demand.exit(), exit -> new PathEquations(procedure, exit, equations));
            pieces.add(piece(procedure, known.apply(demand, true), reachable.precision()));
        }
        return Pieces.simplify(pieces, reachable.precision());
    }

    /** The words that every run of a procedure without recursion comes to, if that is one number. */
    private static @Nullable Rational commonCost(ReachedSizes reachable, List<Demand> demands) {
        Map<Polyhedron, Rational> highest = new HashMap<>();
        for (Demand demand : demands) {
            Polynomial total = total(demand);
            if (total == null || !total.isConstant()) {
                return null;
            }
            highest.merge(demand.guard(), total.constantTerm(), Rational::max);
        }
        Rational most = Collections.max(highest.values());
        boolean common = reachable.procedure().nodesOf(Step.Return.class).stream()
                .allMatch(exit -> !reachable.isRecursive(exit)
                        && reachable.past(exit).stream()
                                .allMatch(reached -> most.equals(highest.get(reached.sizes()))));
        return common ? most : null;
    }

    /** Null unless each call has just one limit. */
    private static @Nullable Polynomial total(Demand demand) {
        List<List<Polynomial>> summands = demand.summands();
        return summands.stream().anyMatch(limits -> limits.size() != 1)
                ? null
                : summands.stream().map(limits -> limits.get(0)).reduce(Polynomial.ZERO, Polynomial::plus);
    }

    /** A demand is a piece once the path's own variables are out of it. */
    private static Piece piece(Procedure procedure, Demand demand, Precision precision) {
        Piece flat = precision == Precision.THINNED ? flatPiece(demand) : null;
        if (flat != null) {
            return flat;
        }
        IntPredicate shared = variable -> variable < procedure.signature().size();
        Polyhedron guard = demand.guard().project(shared).tightened();
        Reason reason = demand.reason();
        if (reason != null) {
            return Piece.unbounded(guard, reason);
        }
        List<Polynomial> limits = Limits.project(demand.summands(), demand.guard(), shared);
        return limits.isEmpty()
                ? Piece.unbounded(guard, Reasons.unlimitedSize(procedure, demand, shared))
                : Piece.bounded(guard, limits);
    }

    /** The most that a demand comes to anywhere, which takes no projection. Null if there is no such number. */
    private static @Nullable Piece flatPiece(Demand demand) {
        Polynomial total = total(demand);
        Rational most =
                total == null || demand.guard().isEmpty() ? null : Limits.maximum(List.of(total), demand.guard());
        return most == null ? null : Piece.bounded(Polyhedron.ALL, List.of(Polynomial.constant(most)));
    }
}
