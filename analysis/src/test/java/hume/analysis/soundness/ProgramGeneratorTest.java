package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramGeneratorTest {
    @Test
    void theSeedDecidesTheProgram() {
        assertEquals(ProgramGenerator.generate(7), ProgramGenerator.generate(7));
        assertNotEquals(ProgramGenerator.generate(7), ProgramGenerator.generate(8));
    }

    @Test
    void programsAreWellTypedAndMostRunsReturn() {
        int runs = 0;
        int returned = 0;
        for (Sample sample : Sample.series(100).toList()) {
            CheckedProgram program = sample.check();
            Machine machine = sample.machine(program);
            for (Function function : Sample.functions(program)) {
                for (List<Value> arguments : sample.inputs(function)) {
                    runs++;
                    returned += machine.call(function, arguments) instanceof Outcome.Returned ? 1 : 0;
                }
            }
        }
        assertTrue(2 * returned > runs, returned + " of " + runs + " runs returned");
    }
}
