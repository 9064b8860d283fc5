package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.facts.Bound;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.parser.ParsedFile;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On every run that returns, each fact must hold and each cost must be within its bound. */
class SoundnessTest {
    /** With fewer functions than this, the share that gets bounds is a matter of luck. */
    private static final int ENOUGH_TO_COUNT = 250;

    private final List<String> faults = new ArrayList<>();
    /** Of the generated functions that returned at least once; the library's do not count. */
    private final List<FunctionFacts> exercised = new ArrayList<>();

    @Test
    void theAnalysisAgreesWithTheMachine() {
        Sample.series(60).forEach(this::check);
        long stacks = exercised.stream()
                .filter(facts -> facts.stack() instanceof Bound.AtMost)
                .count();
        long heaps = exercised.stream()
                .filter(facts -> facts.heap() instanceof Bound.AtMost)
                .count();
        long relations =
                exercised.stream().filter(facts -> !facts.relation().isEmpty()).count();
        String tally = "Of " + exercised.size() + " functions, " + stacks + " have a stack bound, " + heaps
                + " a heap bound and " + relations + " a size relation.";
        System.out.println(tally);
        assertEquals(0, faults.size(), () -> String.join("\n\n", faults));
        if (exercised.size() >= ENOUGH_TO_COUNT) {
            assertTrue(100 * stacks >= 90L * exercised.size(), tally);
            assertTrue(100 * heaps >= 75L * exercised.size(), tally);
            assertTrue(100 * relations >= 80L * exercised.size(), tally);
        }
    }

    private void check(Sample sample) {
        try {
            Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(sample.source()));
            CheckedProgram program = sample.requireNoErrors(snapshot.program());
            for (Function function : Sample.functions(program)) {
                check(sample, program, function, snapshot.function(function.name(), () -> {}));
            }
        } catch (RuntimeException crash) {
            StringWriter trace = new StringWriter();
            crash.printStackTrace(new PrintWriter(trace));
            faults.add(trace + "\n" + sample);
        }
    }

    private void check(Sample sample, CheckedProgram program, Function function, FunctionFacts facts) {
        Machine machine = sample.machine(program);
        boolean returned = false;
        for (List<Value> arguments : sample.inputs(function)) {
            if (machine.call(function, arguments) instanceof Outcome.Returned run) {
                returned = true;
                List<String> violations = new FactChecker(facts, arguments, run).violations();
                if (!violations.isEmpty()) {
                    faults.add(String.join("\n", violations) + "\n" + sample);
                    break;
                }
            }
        }
        if (returned
                && Library.signatures().stream()
                        .noneMatch(helper -> helper.name().equals(function.name()))) {
            exercised.add(facts);
        }
    }
}
