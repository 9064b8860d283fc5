package hume.analysis.sharing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.analysis.soundness.Sample;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds the inferred flows against the cells that the machine really shares. */
class SharingSoundnessTest {
    private record Located(Value cell, PlaceGraph.Node node) {}

    @Test
    void everySharedCellIsForeseenAndMostFlowsAreReal() {
        int inferred = 0;
        int seen = 0;
        for (Sample sample : Sample.series(150).toList()) {
            CheckedProgram program = sample.check();
            Machine machine = sample.machine(program);
            List<Function> functions = Sample.functions(program);
            Map<String, Sharing> summaries = SharingInference.infer(functions, name -> null);
            for (Function function : functions) {
                List<Sharing.Flow> flows =
                        Objects.requireNonNull(summaries.get(function.name())).flows();
                Set<Sharing.Flow> real = new LinkedHashSet<>();
                for (List<Value> arguments : sample.inputs(function)) {
                    if (machine.call(function, arguments) instanceof Outcome.Returned run) {
                        real.addAll(realFlows(function, arguments, run.value()));
                    }
                }
                assertTrue(
                        flows.containsAll(real),
                        () -> function.name() + " has " + real + ", not " + flows + " " + sample);
                inferred += flows.size();
                seen += real.size();
            }
        }
        assertTrue(4 * seen >= 3 * inferred, seen + " of " + inferred + " flows were seen in a run");
    }

    private static Set<Sharing.Flow> realFlows(Function function, List<Value> arguments, Value result) {
        Set<Sharing.Flow> flows = new LinkedHashSet<>();
        List<Located> resultCells = cells(result, function.result());
        for (int argument = 0; argument < arguments.size(); argument++) {
            IdentityHashMap<Value, Place> origins = new IdentityHashMap<>();
            cells(arguments.get(argument), function.parameters().get(argument))
                    .forEach(located ->
                            origins.put(located.cell(), located.node().place()));
            for (Located located : resultCells) {
                Place from = origins.get(located.cell());
                if (from != null) {
                    flows.add(new Sharing.Flow(argument, from, located.node().place()));
                }
            }
        }
        return flows;
    }

    private static List<Located> cells(Value value, Type type) {
        List<Located> cells = new ArrayList<>();
        collect(value, new PlaceGraph(type).root(), new HashSet<>(), cells);
        return cells;
    }

    private static void collect(Value value, PlaceGraph.@Nullable Node node, Set<Located> seen, List<Located> cells) {
        if (value instanceof Value.Int) {
            return;
        }
        Located located = new Located(value, Objects.requireNonNull(node, "Every cell has a place"));
        if (seen.add(located)) {
            cells.add(located);
            if (value instanceof Value.Data data) {
                for (int field = 0; field < data.fieldCount(); field++) {
                    collect(
                            data.field(field),
                            located.node().field(new Place.Step(data.constructor(), field)),
                            seen,
                            cells);
                }
            }
        }
    }
}
