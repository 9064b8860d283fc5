package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Scheduler;
import hume.analysis.machine.Value;
import hume.parser.ParsedFile;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On every run that returns, each fact must hold and each cost must be within its bound. */
class SoundnessTest {
    /** With fewer programs than this, the share that gets bounds is a matter of luck. */
    private static final int ENOUGH_TO_COUNT = 100;

    private static final int CROWDED_PROGRAMS = 6;
    private static final int AIMED_PROGRAMS = 10;
    private static final int PROGRESS_EVERY = 500;
    /** Enough for a counter to wrap, and few enough that a list which doubles each cycle stays small. */
    private static final int CYCLES = 16;

    private final Tally tally = new Tally();
    private final List<Long> failingSeeds = new ArrayList<>();

    @Test
    void theAnalysisAgreesWithTheMachine() {
        checkAll("Core Hume", Sample.series(ENOUGH_TO_COUNT));
        if (tally.programs >= ENOUGH_TO_COUNT) {
            assertTrue(tally.functions >= tally.programs && tally.wires >= tally.programs, tally::toString);
            assertTrue(100 * tally.stackBounds >= 85 * tally.functions, tally::toString);
            assertTrue(100 * tally.heapBounds >= 70 * tally.functions, tally::toString);
            assertTrue(100 * tally.nonLinearBounds >= 8 * tally.functions, tally::toString);
            assertTrue(100 * tally.relations >= 75 * tally.functions, tally::toString);
            assertTrue(100 * tally.boundedWires >= 85 * tally.wires, tally::toString);
        }
    }

    @Test
    void theSameHoldsInFullHume() {
        checkAll("full Hume", Sample.series(ENOUGH_TO_COUNT, seed -> ProgramGenerator.generate(seed, true)));
        if (tally.programs >= ENOUGH_TO_COUNT) {
            assertTrue(tally.functions >= tally.programs && tally.wires >= tally.programs, tally::toString);
            assertTrue(100 * tally.heapBounds >= 60 * tally.functions, tally::toString);
            assertTrue(100 * tally.boundedWires >= 60 * tally.wires, tally::toString);
        }
    }

    @Test
    void theSameHoldsWhereCasesAreJoined() {
        checkAll("crowded programs", Sample.series(CROWDED_PROGRAMS, CrowdedPrograms::generate));
        assertTrue(tally.wires >= tally.programs && 100 * tally.boundedWires >= 90 * tally.wires, tally::toString);
    }

    @Test
    void theSameHoldsWhereFoldsShareAList() {
        checkAll("joint folds", Sample.series(AIMED_PROGRAMS, FoldPrograms::generate));
        assertTrue(tally.wires >= tally.programs && 100 * tally.boundedWires >= 60 * tally.wires, tally::toString);
    }

    @Test
    void theSameHoldsUnderAssumptionsAboutElements() {
        checkAll("assumptions about elements", Sample.series(AIMED_PROGRAMS, AssumingPrograms::generate));
        assertTrue(tally.wires >= tally.programs && 100 * tally.boundedWires >= 60 * tally.wires, tally::toString);
    }

    @Test
    void theSameHoldsWhereOutputsFail() {
        checkAll("failing outputs", Sample.series(AIMED_PROGRAMS, FailingPrograms::generate));
        assertTrue(tally.wires >= tally.programs && 100 * tally.boundedWires >= 60 * tally.wires, tally::toString);
    }

    private void checkAll(String kind, Stream<Sample> samples) {
        samples.forEach(this::checkAndReport);
        System.out.println("Finished " + kind + ": " + tally + "; failing seeds " + failingSeeds);
        assertEquals(List.of(), failingSeeds, "The programs of these seeds are printed above, with their faults");
    }

    private void checkAndReport(Sample sample) {
        List<String> faults = new ArrayList<>();
        try {
            Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(sample.source()));
            CheckedProgram program = sample.requireNoErrors(snapshot.program());
            // Bounds are promised only for programs that free safely.
            if (snapshot.usesAfterFree(() -> {}).isEmpty()) {
                for (Function function : Sample.functions(program)) {
                    faults.addAll(check(sample, program, function, snapshot.function(function.name(), () -> {})));
                }
                faults.addAll(checkWires(sample, snapshot));
            }
            snapshot.findings(() -> {}).forEach(finding -> program.spanOf(finding.site()));
        } catch (RuntimeException | AssertionError | StackOverflowError crash) {
            StringWriter trace = new StringWriter();
            crash.printStackTrace(new PrintWriter(trace));
            faults.add(String.join("\n", trace.toString().lines().limit(12).toList()));
        }
        tally.programs++;
        tally.violations += faults.size();
        if (!faults.isEmpty()) {
            failingSeeds.add(sample.seed());
            System.out.println("FAULT: " + String.join("\nFAULT: ", faults) + "\n" + sample);
        }
        if (tally.programs % PROGRESS_EVERY == 0) {
            System.out.println("So far: " + tally);
        }
    }

    private List<String> check(Sample sample, CheckedProgram program, Function function, FunctionFacts facts) {
        Machine machine = sample.machine(program);
        long callsBefore = tally.calls;
        for (List<Value> arguments : sample.inputs(function)) {
            if (machine.call(function, arguments) instanceof Outcome.Returned run) {
                tally.calls++;
                List<String> violations = new FactChecker(facts, arguments, run).violations();
                if (!violations.isEmpty()) {
                    return violations;
                }
            }
        }
        if (tally.calls > callsBefore
                && Library.signatures().stream()
                        .noneMatch(helper -> helper.name().equals(function.name()))) {
            tally.add(facts);
        }
        return List.of();
    }

    private List<String> checkWires(Sample sample, Snapshot snapshot) {
        WireChecker checker = new WireChecker(snapshot.network(() -> {}));
        CheckedProgram program = snapshot.program();
        checker.finished(Scheduler.run(program, sample.options(), CYCLES, checker));
        new RandomSchedule(program.network(), sample.machine(program), checker, sample.seed()).run();
        checker.writtenWires().forEach(tally::add);
        tally.firings += checker.firings();
        return checker.violations();
    }
}
