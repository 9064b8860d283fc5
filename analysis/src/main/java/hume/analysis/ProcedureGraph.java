package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.cost.GroupAnalysis;
import hume.analysis.cost.Reason;
import hume.analysis.cost.Summary;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Instance;
import hume.analysis.paths.PathBuilder;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Shapes;
import hume.analysis.paths.Signature;
import hume.analysis.paths.TextLength;
import hume.analysis.shapely.SizeEquation;
import hume.analysis.types.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The procedures of one version of a program, made when they are first asked for. */
final class ProcedureGraph implements GroupCache.Graph<Instance, Procedure, Summary> {
    /** The procedures of a function, and what each of its calls resolved to and which code was read when they were made. */
    record Unit(
            Function function,
            Map<Instance, Instance> calls,
            Map<String, Optional<Function>> read,
            List<Procedure> procedures) {}

    /** Polymorphic recursion can make types grow for ever; past this many parts, an instance is not made. */
    private static final int LARGEST_TYPE = 200;

    /** Starts the name of a function without code, which is called in place of one whose paths could not be written. */
    private static final String FAILED = "failed, because ";

    private final Failures failures;
    private final BiFunction<String, Runnable, List<SizeEquation>> equations;
    private final Program program;
    private final Shapes shapes;
    private final CallTargets targets;
    private final Map<Instance, Unit> units;
    private final Set<String> analysed = ConcurrentHashMap.newKeySet();
    private final Map<String, Function> unnamed = new ConcurrentHashMap<>();
    private final Map<Instance, Procedure> procedures = new ConcurrentHashMap<>();

    /** @param units kept from one version to the next */
    ProcedureGraph(
            Program program,
            Shapes shapes,
            Map<Instance, Unit> units,
            BiFunction<String, Runnable, List<SizeEquation>> equations,
            Failures failures) {
        this.failures = failures;
        this.equations = equations;
        this.program = program;
        this.shapes = shapes;
        this.units = units;
        targets = new CallTargets(this::function, shapes);
    }

    /** Makes known a function that the program does not define by name, such as a rule's output. */
    void add(Function function) {
        unnamed.put(function.name(), function);
    }

    void add(Procedure procedure) {
        procedures.put(procedure.id(), procedure);
    }

    @Nullable
    Function function(String name) {
        Function function = unnamed.get(name);
        return function != null ? function : program.function(name);
    }

    Set<String> analysed() {
        return new TreeSet<>(analysed);
    }

    @Override
    public @Nullable Procedure code(Instance id) {
        if (!procedures.containsKey(id)
                && id.typeArguments().stream().mapToInt(ProcedureGraph::parts).sum() <= LARGEST_TYPE) {
            Function function = function(id.function());
            if (id.function().equals(TextLength.NAME)) {
                add(TextLength.procedure(id, shapes));
            } else if (function != null) {
                unit(id.withPart(0), function).procedures().forEach(this::add);
            }
        }
        return procedures.get(id);
    }

    List<Procedure> parts(Function function) {
        return unit(Instance.of(function.name()), function).procedures();
    }

    private Unit unit(Instance id, Function function) {
        Unit known = units.get(id);
        if (known != null
                && known.function().equals(function)
                && known.read().entrySet().stream()
                        .allMatch(code -> code.getValue().equals(Optional.ofNullable(function(code.getKey()))))
                && known.calls().entrySet().stream()
                        .allMatch(call -> targets.resolve(call.getKey()).equals(call.getValue()))) {
            return known;
        }
        Map<Instance, Instance> calls = new HashMap<>();
        Map<String, Optional<Function>> read = new HashMap<>();
        PathBuilder.Callees callees = new PathBuilder.Callees() {
            @Override
            public Instance resolve(String name, List<Type> types) {
                return calls.computeIfAbsent(new Instance(name, types, 0), targets::resolve);
            }

            @Override
            public Optional<Function> code(String name) {
                return read.computeIfAbsent(name, unused -> Optional.ofNullable(function(name)));
            }
        };
        return failures.contain(
                id.function(),
                () -> {
                    Unit unit = new Unit(function, calls, read, PathBuilder.build(id, function, shapes, callees));
                    units.put(id, unit);
                    return unit;
                },
                clause -> new Unit(
                        function,
                        calls,
                        read,
                        PathBuilder.build(id, function.forwardingTo(FAILED + clause), shapes, callees)));
    }

    private static int parts(Type type) {
        return 1
                + (type instanceof Type.Data data
                        ? data.arguments().stream()
                                .mapToInt(ProcedureGraph::parts)
                                .sum()
                        : 0);
    }

    @Override
    public Collection<Instance> needs(Procedure procedure) {
        return procedure.callees();
    }

    @Override
    public Summary withoutCode(Instance id) {
        String name = id.function();
        if (name.startsWith(FAILED)) {
            return Summary.unknown(Reason.because(name.substring(FAILED.length())));
        } else if (name.startsWith(PathBuilder.FOREIGN)) {
            String own = name.substring(PathBuilder.FOREIGN.length());
            return Summary.unknown(Reason.because("`" + own + "` is foreign; give its cost with `--@ cost " + own
                    + " stack <= N` and `--@ cost " + own + " heap <= N`"));
        } else if (function(name) != null || name.equals(TextLength.NAME)) {
            return Summary.unknown(Reason.because(Reason.name(id) + " is used at too large a type"));
        }
        return Summary.unknown(program.obstacle(name)
                .map(Reason::because)
                .orElseGet(() -> new Reason(Reason.name(id) + " has an error", true)));
    }

    @Override
    public String functionOf(Instance id) {
        return id.function();
    }

    @Override
    public Summary failed(Instance id, String clause) {
        return Summary.unknown(Reason.because(clause));
    }

    @Override
    public List<Summary> solve(List<Procedure> group, Map<Instance, Summary> needed, Runnable cancellationCheck) {
        group.forEach(procedure -> analysed.add(procedure.id().function()));
        return GroupAnalysis.analyse(
                group,
                callee -> Objects.requireNonNull(needed.get(callee)),
                procedure -> polynomialSizes(procedure, cancellationCheck),
                cancellationCheck);
    }

    /** Polynomial sizes come from the code of all the callees, which can change while their summaries do not. */
    @Override
    public boolean stillHolds(Procedure procedure, Summary summary, Runnable cancellationCheck) {
        return !summary.curved().asked()
                || summary.curved().equations().equals(polynomialSizes(procedure, cancellationCheck));
    }

    private Map<Integer, Polynomial> polynomialSizes(Procedure procedure, Runnable cancellationCheck) {
        Instance id = procedure.id();
        Signature signature = procedure.signature();
        Map<Integer, Polynomial> sizes = new TreeMap<>();
        if (id.part() > 0 || id.raising() != null || program.function(id.function()) == null) {
            return sizes;
        }
        for (SizeEquation equation : equations.apply(id.function(), cancellationCheck)) {
            int result = signature.variableAt(Signature.RESULT, equation.result());
            List<Integer> variables = equation.variables().stream()
                    .map(variable -> signature.variableAt(variable.argument(), variable.position()))
                    .toList();
            if (result >= 0
                    && equation.size().variables().stream().allMatch(variable -> variables.get(variable) >= 0)) {
                sizes.put(result, equation.size().substitute(variable -> Polynomial.variable(variables.get(variable))));
            }
        }
        return sizes;
    }
}
