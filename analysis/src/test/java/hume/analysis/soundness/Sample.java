package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.frontend.FrontEnd;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Value;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A generated program, and the means to run it. */
public record Sample(long seed, String source) {
    private static final int RUNS_PER_FUNCTION = 40;
    private static final int FUEL = 30_000;

    /** The properties {@code hume.seed} and {@code hume.programs} choose the first seed and the number of programs. */
    public static Stream<Sample> series(int usualCount) {
        return series(usualCount, seed -> ProgramGenerator.generate(seed, false));
    }

    static Stream<Sample> series(int usualCount, LongFunction<String> generator) {
        long first = Long.getLong("hume.seed", 1);
        return LongStream.range(first, first + Integer.getInteger("hume.programs", usualCount))
                .mapToObj(seed -> new Sample(seed, generator.apply(seed)));
    }

    public CheckedProgram check() {
        return requireNoErrors(new FrontEnd().check(ParsedFile.parse(source)));
    }

    CheckedProgram requireNoErrors(CheckedProgram program) {
        List<Problem> errors = program.problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .toList();
        assertEquals(List.of(), errors, this::toString);
        return program;
    }

    /** Those that take functions, or cannot be specialised, are left out: they cannot be run. */
    public static List<Function> functions(CheckedProgram program) {
        return program.functions().stream()
                .filter(defined -> program.obstacle(defined.name()).isEmpty())
                .map(defined -> Objects.requireNonNull(program.function(defined.name())))
                .toList();
    }

    Machine.Options options() {
        return Machine.Options.DEFAULT.withFuel(FUEL).withSeed(seed);
    }

    public Machine machine(CheckedProgram program) {
        return new Machine(program, options());
    }

    /** Lists of arguments, the smallest first. */
    public List<List<Value>> inputs(Function function) {
        Inputs inputs = new Inputs(seed);
        return IntStream.range(0, function.parameters().isEmpty() ? 1 : RUNS_PER_FUNCTION)
                .mapToObj(run -> inputs.of(function.parameters(), run / 3))
                .toList();
    }

    @Override
    public String toString() {
        return "in the program of -Dhume.seed=" + seed + " -Dhume.programs=1\n" + source;
    }
}
