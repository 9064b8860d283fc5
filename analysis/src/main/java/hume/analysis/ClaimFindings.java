package hume.analysis;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.DefinedFunction;
import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Terms;
import hume.analysis.facts.Finding;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Signature;
import hume.analysis.shapely.CallCheck;
import hume.analysis.shapely.Complaint;
import hume.analysis.shapely.ProvedSizes;
import hume.analysis.shapely.Refutation;
import hume.analysis.shapely.ShapelyInference;
import hume.analysis.types.Claim;
import hume.analysis.types.Position;
import hume.analysis.types.Sized;
import hume.analysis.wires.Library;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What there is to say of the sizes that signatures claim, and of the calls of those functions. */
final class ClaimFindings {
    private ClaimFindings() {}

    /** @param written the functions of the file and of its boxes, without the higher-order ones */
    static List<Finding> of(
            CheckedProgram program,
            List<Function> written,
            Library library,
            GroupCache<String, ShapelyInference.Subject, ProvedSizes> cache,
            Failures failures,
            Runnable cancellationCheck) {
        if (!program.claimsSizes()) {
            return List.of();
        }
        GroupCache<String, ShapelyInference.Subject, ProvedSizes>.View proved = cache
        .new View(
                new ShapelyGraph(
                        program,
                        name -> program.function(name) != null ? program.function(name) : program.unspecialised(name),
                        function ->
                                program.function(function.name()) == null ? List.of() : entailed(function, library)),
                failures);
        List<Complaint> complaints = new ArrayList<>();
        for (Function function : claiming(program, written)) {
            Refutation.of(function, proved.get(function.name(), cancellationCheck), program, cancellationCheck)
                    .ifPresent(complaints::add);
        }
        for (Function function : written) {
            complaints.addAll(
                    CallCheck.of(function, program, name -> proved.get(name, cancellationCheck), cancellationCheck));
        }
        // The copies of a function share its sites.
        Map<Site, Complaint> worst = new LinkedHashMap<>();
        complaints.forEach(complaint -> worst.merge(
                complaint.site(), complaint, (first, next) -> next.refuted() && !first.refuted() ? next : first));
        return worst.values().stream()
                .map(complaint -> new Finding(
                        complaint.refuted() ? Problem.Code.SIZE_CLAIM : Problem.Code.SIZE_CLAIM_UNPROVED,
                        complaint.site(),
                        complaint.message()))
                .toList();
    }

    /** A higher-order function is judged by its copies, or as it stands if nothing calls it. */
    private static List<Function> claiming(CheckedProgram program, List<Function> written) {
        List<Function> all = new ArrayList<>(written);
        Set<String> seen = new HashSet<>();
        written.forEach(function -> seen.add(function.name()));
        for (int next = 0; next < all.size(); next++) {
            Terms.callees(all.get(next).body()).stream()
                    .sorted()
                    .filter(seen::add)
                    .map(program::function)
                    .filter(Objects::nonNull)
                    .forEach(all::add);
        }
        List<Function> claiming = new ArrayList<>();
        for (DefinedFunction defined : program.functions()) {
            Function source = program.unspecialised(defined.name());
            if (source != null && source.claim() != null) {
                List<Function> copies = all.stream()
                        .filter(function -> Objects.equals(function.claim(), source.claim()))
                        .toList();
                claiming.addAll(copies.isEmpty() ? List.of(source) : copies);
            }
        }
        return claiming;
    }

    /** The positions of the result at which the linear size relation implies the claim. */
    private static List<Position> entailed(Function function, Library library) {
        Claim claim = function.claim();
        if (claim == null) {
            return List.of();
        }
        Signature signature = Signature.of(function.parameters(), function.result(), library.shapes());
        List<Polyhedron> relation = library.summary(function).relation();
        Polyhedron demands = signature.domain();
        List<Position> entailed = new ArrayList<>();
        for (int slot = 0; slot < signature.size(); slot++) {
            boolean argument = slot < signature.argumentCount();
            Position position = signature.slots().get(slot).position();
            Polynomial size =
                    sizeAt(argument ? claim.parameters().get(signature.owners().get(slot)) : claim.result(), position);
            if (size != null && size.degree() <= 1) {
                Constraint claimed = Constraint.equal(
                        Linear.variable(slot),
                        size.asLinear().substitute(variable -> Linear.variable(signature.size() + variable)));
                Polyhedron given = demands;
                if (argument) {
                    demands = demands.and(claimed);
                } else if (relation.stream().allMatch(sizes -> sizes.and(given).entails(claimed))) {
                    entailed.add(position);
                }
            }
        }
        return entailed;
    }

    private static @Nullable Polynomial sizeAt(Sized whole, Position position) {
        Sized sized = whole;
        for (Position.Step step : position.steps()) {
            if (!(step instanceof Position.Component component)) {
                return null;
            }
            sized = sized.part(component.index());
        }
        return sized.size();
    }
}
