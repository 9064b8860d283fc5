package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.core.Terms;
import hume.analysis.cost.Summary;
import hume.analysis.math.Polyhedron;
import hume.analysis.paths.Signature;
import hume.analysis.shapely.ProvedSizes;
import hume.analysis.shapely.ShapelyInference;
import hume.analysis.types.Position;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions of one version of a program, for the analysis of polynomial sizes. */
final class ShapelyGraph implements GroupCache.Graph<String, ShapelyInference.Subject, ProvedSizes> {
    private final Program program;
    private final java.util.function.Function<String, @Nullable Function> functions;
    private final java.util.function.Function<Function, List<Position>> established;

    /** @param established where a function's claim is known to hold by other means */
    ShapelyGraph(
            Program program,
            java.util.function.Function<String, @Nullable Function> functions,
            java.util.function.Function<Function, List<Position>> established) {
        this.program = program;
        this.functions = functions;
        this.established = established;
    }

    /** Whether the result has rows, or a size that some case of the linear relation does not tie to the arguments. */
    static boolean couldSayMore(Function function, Signature signature, Summary summary) {
        return !summary.relation().isEmpty()
                && (ShapelyInference.hasRows(function.result())
                        || IntStream.range(signature.argumentCount(), signature.size())
                                .filter(slot -> !signature.slots().get(slot).isDiscrete())
                                .anyMatch(slot -> summary.relation().stream()
                                        .anyMatch(sizes -> !fixes(sizes, slot, signature.argumentCount()))));
    }

    private static boolean fixes(Polyhedron sizes, int slot, int arguments) {
        return sizes.project(variable -> variable < arguments || variable == slot).equalities().stream()
                .anyMatch(equality -> equality.variables().contains(slot));
    }

    @Override
    public ShapelyInference.@Nullable Subject code(String name) {
        Function function = functions.apply(name);
        return function == null ? null : new ShapelyInference.Subject(function, established.apply(function));
    }

    @Override
    public Collection<String> needs(ShapelyInference.Subject subject) {
        return Terms.callees(subject.function().body());
    }

    @Override
    public ProvedSizes withoutCode(String name) {
        return ProvedSizes.NONE;
    }

    @Override
    public List<ProvedSizes> solve(
            List<ShapelyInference.Subject> group, Map<String, ProvedSizes> needed, Runnable cancellationCheck) {
        return ShapelyInference.solve(group, needed, program, cancellationCheck);
    }

    @Override
    public String functionOf(String name) {
        return name;
    }
}
