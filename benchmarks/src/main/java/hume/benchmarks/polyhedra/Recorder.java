package hume.benchmarks.polyhedra;

import hume.analysis.math.Constraint;
import hume.analysis.math.Generators;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.benchmarks.polyhedra.Operation.Kind;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Stands in for each method of {@link Polyhedron} that does work: performs it, and writes it to the trace. */
public final class Recorder {
    /** The system property that names the file to write. */
    static final String TRACE = "hume.trace";

    private static final PrintWriter OUTPUT = open();
    private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

    private Recorder() {}

    private static PrintWriter open() {
        try {
            PrintWriter output = new PrintWriter(Files.newBufferedWriter(Path.of(System.getProperty(TRACE))));
            Runtime.getRuntime().addShutdownHook(new Thread(output::close));
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Polyhedron of(Collection<Constraint> constraints) {
        return and(Polyhedron.ALL, constraints);
    }

    public static Polyhedron and(Polyhedron first, Constraint constraint) {
        return and(first, List.of(constraint));
    }

    public static Polyhedron and(Polyhedron first, Collection<Constraint> constraints) {
        return polyhedron(Operation.of(Kind.AND, first, Polyhedron.ALL, List.copyOf(constraints)));
    }

    public static Polyhedron and(Polyhedron first, Polyhedron second) {
        return polyhedron(Operation.of(Kind.INTERSECT, first, second, List.of()));
    }

    public static boolean entails(Polyhedron first, Constraint constraint) {
        return truth(Operation.of(Kind.ENTAILS, first, Polyhedron.ALL, List.of(constraint)));
    }

    public static boolean contains(Polyhedron first, Polyhedron second) {
        return truth(Operation.of(Kind.CONTAINS, first, second, List.of()));
    }

    public static @Nullable Rational maximum(Polyhedron first, Linear form) {
        return (Rational) perform(Operation.of(Kind.MAXIMUM, first, List.of(form), List.of()));
    }

    public static @Nullable Rational minimum(Polyhedron first, Linear form) {
        return (Rational) perform(Operation.of(Kind.MINIMUM, first, List.of(form), List.of()));
    }

    public static Interval range(Polyhedron first, Linear form) {
        return new Interval(minimum(first, form), maximum(first, form));
    }

    public static Polyhedron project(Polyhedron first, IntPredicate keep) {
        List<Integer> kept = first.variables().stream().filter(keep::test).toList();
        return polyhedron(Operation.of(Kind.PROJECT, first, List.of(), kept));
    }

    public static Polyhedron substitute(Polyhedron first, IntFunction<Linear> replacement) {
        List<Integer> variables = first.variables();
        List<Linear> forms = variables.stream().map(replacement::apply).toList();
        return polyhedron(Operation.of(Kind.SUBSTITUTE, first, forms, variables));
    }

    public static Polyhedron tightened(Polyhedron first) {
        return polyhedron(Operation.of(Kind.TIGHTEN, first, Polyhedron.ALL, List.of()));
    }

    public static Polyhedron hull(Polyhedron first, Polyhedron second) {
        return polyhedron(Operation.of(Kind.HULL, first, second, List.of()));
    }

    public static Polyhedron widen(Polyhedron first, Polyhedron second, Collection<Constraint> thresholds) {
        return polyhedron(Operation.of(Kind.WIDEN, first, second, List.copyOf(thresholds)));
    }

    public static @Nullable Generators generators(Polyhedron first, List<Integer> variables) {
        return (Generators) perform(Operation.of(Kind.GENERATORS, first, List.of(), variables));
    }

    private static Polyhedron polyhedron(Operation operation) {
        return (Polyhedron) Objects.requireNonNull(perform(operation));
    }

    private static boolean truth(Operation operation) {
        return (Boolean) Objects.requireNonNull(perform(operation));
    }

    /** What one operation does by means of others is part of it, and is not written. */
    private static @Nullable Object perform(Operation operation) {
        if (INSIDE.get()) {
            return operation.call().get();
        }
        INSIDE.set(true);
        try {
            Object returned = operation.call().get();
            OUTPUT.print(Trace.text(new Trace.Entry(operation, operation.result(returned))));
            return returned;
        } finally {
            INSIDE.set(false);
        }
    }
}
