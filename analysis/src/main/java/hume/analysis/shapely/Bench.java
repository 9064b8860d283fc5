package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.analysis.math.Allowance;

/** Test runs of a program's functions, with little fuel and no output. */
final class Bench {
    private static final long FIRST_FUEL = 5_000;
    private static final long FUEL = 500_000;
    private static final int MEGABYTES = 8;
    private static final int STEPS_PER_RUN = 200;

    private final Machine brief;
    private final Machine patient;

    Bench(Program program, Runnable cancellationCheck) {
        Machine.Options options =
                Machine.Options.DEFAULT.withMegabytes(MEGABYTES).withCancellationCheck(cancellationCheck);
        brief = new Machine(program, options.withFuel(FIRST_FUEL));
        patient = new Machine(program, options.withFuel(FUEL));
    }

    /** @param patiently for a function that has been seen to return on smaller arguments */
    Outcome run(Function function, Value.Data arguments, boolean patiently) {
        Outcome outcome = (patiently ? patient : brief).call(function, arguments.fields());
        Allowance.charge(STEPS_PER_RUN + (outcome.heap() + outcome.stack()) / 8);
        return outcome;
    }

    static boolean ranOut(Outcome outcome) {
        return outcome instanceof Outcome.Failed failed
                && (failed.cause() == Outcome.Cause.STEP_LIMIT || failed.cause() == Outcome.Cause.MEMORY_LIMIT);
    }
}
