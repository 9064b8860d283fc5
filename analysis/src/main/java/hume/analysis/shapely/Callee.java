package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.math.Allowance;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a caller may rely on.
 *
 * @param parametric whether each value of a type variable in the result comes from the arguments
 */
record Callee(Function function, boolean parametric, List<Contract> contracts) {
    Callee with(Contract contract) {
        return new Callee(
                function,
                parametric,
                Stream.concat(contracts.stream(), Stream.of(contract)).toList());
    }

    Sketch result(Term.Call call, Sketch arguments, PathFacts facts) {
        Sketch result = Sketch.UNKNOWN;
        for (Contract contract : contracts) {
            Contract.Fit fit = contract.fit(arguments, facts);
            if (fit.unmet() == null) {
                result = result.and(contract.result().map(fit::apply));
            }
        }
        if (!parametric) {
            return result;
        }
        Map<Integer, List<Sketch>> sources = new HashMap<>();
        gather(Layout.tupleOf(function.parameters()), arguments, facts, sources);
        return result.and(carry(function.result(), call.type(), facts, sources));
    }

    private static void gather(Type type, Sketch sketch, PathFacts facts, Map<Integer, List<Sketch>> sources) {
        Allowance.charge(1);
        if (type instanceof Type.Variable variable) {
            sources.computeIfAbsent(variable.index(), unused -> new ArrayList<>())
                    .add(sketch);
        } else if (Layout.isList(type)) {
            gather(Layout.parts(type).get(0), sketch.elements(facts), facts, sources);
        } else if (Layout.isRecord(type)) {
            List<Type> parts = Layout.parts(type);
            for (int index = 0; index < parts.size(); index++) {
                gather(parts.get(index), sketch.part(index), facts, sources);
            }
        } else if (type instanceof Type.Data data) {
            data.arguments().forEach(argument -> gather(argument, Sketch.UNKNOWN, facts, sources));
        }
    }

    private static Sketch carry(Type general, Type actual, PathFacts facts, Map<Integer, List<Sketch>> sources) {
        if (general instanceof Type.Variable variable) {
            return Sketch.join(sources.getOrDefault(variable.index(), List.of()), actual, facts);
        }
        List<Type> parts = Layout.parts(general);
        List<Type> actualParts = Layout.parts(actual);
        return Sketch.of(
                null,
                IntStream.range(0, Math.min(parts.size(), actualParts.size()))
                        .mapToObj(index -> carry(parts.get(index), actualParts.get(index), facts, sources))
                        .toList());
    }
}
