package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.core.Box;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.facts.Finding;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.parser.ParsedFile;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No program that passes the check uses a freed cell on the machine, and rejecting everything cannot pass. */
class FreeingSoundnessTest {
    private static final int ENOUGH_TO_COUNT = 100;

    private int passed;
    private int rejected;
    private int rejectedAndFailed;

    @Test
    void programsFullOfAliases() {
        long first = Long.getLong("hume.seed", 1);
        checkAll(LongStream.range(first, first + Integer.getInteger("hume.programs", 500))
                .mapToObj(FreeingPrograms::sample));
    }

    @Test
    void generalProgramsInWhichEveryMatchFrees() {
        checkAll(Stream.concat(
                        Sample.series(ENOUGH_TO_COUNT),
                        Sample.series(ENOUGH_TO_COUNT, seed -> ProgramGenerator.generate(seed, true)))
                .map(sample -> new Sample(
                        sample.seed(),
                        sample.source().replace("(case ", "(case! ").replace("(if ", "(if! ")))
                .filter(sample -> sample.source().contains("! ")));
    }

    private void checkAll(Stream<Sample> samples) {
        samples.forEach(this::check);
        String counts = passed + " passed, " + rejected + " rejected, of which " + rejectedAndFailed + " fail when run";
        System.out.println(counts);
        if (passed + rejected >= ENOUGH_TO_COUNT) {
            assertTrue(4 * passed >= passed + rejected, counts);
            assertTrue(10 * rejected >= passed + rejected, counts);
            assertTrue(3 * rejectedAndFailed >= rejected, counts);
        }
    }

    private void check(Sample sample) {
        Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(sample.source()));
        CheckedProgram program = sample.requireNoErrors(snapshot.program());
        List<Finding> errors = snapshot.usesAfterFree(() -> {});
        for (Finding error : errors) {
            assertFalse(error.related().isEmpty(), sample::toString);
            program.spanOf(error.site());
            error.related().forEach(related -> program.spanOf(related.site()));
        }
        boolean fails = usesFreedCell(sample, program);
        if (errors.isEmpty()) {
            assertFalse(fails, () -> "A freed cell is used, with no error reported, " + sample);
            passed++;
        } else {
            rejected++;
            rejectedAndFailed += fails ? 1 : 0;
        }
    }

    private static boolean usesFreedCell(Sample sample, CheckedProgram program) {
        Machine machine = sample.machine(program);
        for (Function function : Sample.functions(program)) {
            if (sample.inputs(function).stream().anyMatch(inputs -> hitsFreedCell(machine.call(function, inputs)))) {
                return true;
            }
        }
        for (Box box : program.network().boxes()) {
            for (Box.Rule rule : box.rules()) {
                for (List<Value> inputs : sample.inputs(rule.selection())) {
                    if (machine.fire(rule, box.handlers(), inputs).stream()
                            .flatMap(firing -> firing.outputs().stream())
                            .anyMatch(FreeingSoundnessTest::hitsFreedCell)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean hitsFreedCell(Outcome outcome) {
        return outcome instanceof Outcome.Failed failed && failed.cause() == Outcome.Cause.FREED_CELL;
    }
}
