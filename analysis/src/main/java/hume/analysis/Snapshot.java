package hume.analysis;

import hume.analysis.facts.ElementFacts;
import hume.analysis.elements.Elements;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.cost.Summary;
import hume.analysis.facts.Bound;
import hume.analysis.facts.Descriptions;
import hume.analysis.facts.Explanation;
import hume.analysis.facts.Finding;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Allowance;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Shapes;
import hume.analysis.paths.Signature;
import hume.analysis.shapely.ProvedSizes;
import hume.analysis.shapely.ShapelyInference;
import hume.analysis.shapely.SizeEquation;
import hume.analysis.sharing.Freeing;
import hume.analysis.sharing.Sharing;
import hume.analysis.wires.Budgets;
import hume.analysis.wires.Library;
import hume.analysis.wires.WireAnalysis;
import hume.parser.ParsedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one version of a file. Safe to share between threads. Bounds are worked out on the thread that
 * first asks for them, and only as far as its question needs; each method's check cancels that work by throwing.
 */
public final class Snapshot {
    /** The work allowed for putting one function's results into words. */
    private static final long WORDING_STEPS = 10_000_000;

    private final CheckedProgram program;
    private final Caches caches;
    private final Shapes shapes = new Shapes();
    private final ProcedureGraph procedures;
    private final GroupCache<Instance, Procedure, Summary>.View summaries;
    private final GroupCache<String, Function, Optional<Sharing>>.View sharing;
    private final GroupCache<String, ShapelyInference.Subject, ProvedSizes>.View polynomials;
    private final GroupCache<String, Function, Optional<Freeing>>.View freeing;
    private final GroupCache<String, Function, Elements>.View elements;
    private volatile WireAnalysis.@Nullable Result wires;

    Snapshot(CheckedProgram program, Caches caches) {
        this.program = program;
        this.caches = caches;
        procedures = new ProcedureGraph(program, shapes, caches.units, this::sizeEquations);
        summaries = caches.summaries.new View(procedures);
        freeing = caches.freeing.new View(new FreeingGraph(procedures));
        elements = caches.elements.new View(new ElementGraph(procedures));
        sharing = caches.sharing.new View(new SharingGraph(procedures));
        polynomials =
                caches.polynomials.new View(new ShapelyGraph(program, procedures::function, function -> List.of()));
    }

    public ParsedFile file() {
        return program.file();
    }

    public CheckedProgram program() {
        return program;
    }

    /** The functions whose bounds this snapshot has had to work out afresh so far. */
    public Set<String> reanalysed() {
        return procedures.analysed();
    }

    public FunctionFacts function(String name, Runnable cancellationCheck) {
        Function function = program.function(name);
        if (function == null) {
            Bound none = new Bound.Unknown(program.obstacle(name).orElse("`" + name + "` has an error"));
            return new FunctionFacts(name, List.of(), List.of(), none, none, false, List.of());
        }
        Summary summary = summaries.get(Instance.of(name), cancellationCheck);
        Caches.Described known = caches.descriptions.get(name);
        if (known == null
                || !known.summary().equals(summary)
                || !known.function().equals(function)) {
            Signature signature = Signature.of(function.parameters(), function.result(), shapes);
            known = new Caches.Described(
                    function,
                    summary,
                    Descriptions.of(name, signature, summary, () -> new Allowance(WORDING_STEPS, cancellationCheck)),
                    ShapelyGraph.couldSayMore(function, signature, summary));
            caches.descriptions.put(name, known);
        }
        return enriched(known, cancellationCheck);
    }

    /** Adds what the other engines know. Each has a cache of its own. */
    private FunctionFacts enriched(Caches.Described known, Runnable cancellationCheck) {
        Function function = known.function();
        FunctionFacts facts = known.facts();
        if (known.open()) {
            facts = Descriptions.withEquations(facts, function, sizeEquations(function.name(), cancellationCheck));
        }
        if (ElementFacts.couldSayMore(function)) {
            facts = ElementFacts.add(facts, function, elements.get(function.name(), cancellationCheck));
        }
        return facts;
    }

    /** Needs no summary, so the engines that make summaries may ask. */
    List<SizeEquation> sizeEquations(String function, Runnable cancellationCheck) {
        return polynomials.get(function, cancellationCheck).equations();
    }

    public NetworkFacts network(Runnable cancellationCheck) {
        return wires(cancellationCheck).facts();
    }

    /** Analyses everything. */
    public List<Finding> findings(Runnable cancellationCheck) {
        Library library = new Functions(cancellationCheck);
        List<Finding> findings = new ArrayList<>(FunctionFindings.ofMeasures(program, shapes));
        boolean errors = program.hasErrors() || !findings.isEmpty();
        List<Function> functions = new ArrayList<>(program.network().functions());
        program.functions()
                .forEach(defined ->
                        Optional.ofNullable(program.function(defined.name())).ifPresent(functions::add));
        for (Function function : functions) {
            library.summary(function);
            findings.addAll(FunctionFindings.of(function, procedures.parts(function), library));
        }
        findings.addAll(ClaimFindings.of(program, functions, library, caches.claims, cancellationCheck));
        findings.addAll(usesAfterFree(cancellationCheck));
        WireAnalysis.Result result = wires(cancellationCheck);
        findings.addAll(result.findings());
        findings.addAll(
                FaultFindings.of(program, result.evaluated(), procedures, library, caches.passages, cancellationCheck));
        findings.addAll(errors ? List.of() : result.doubtful());
        findings.addAll(Budgets.check(
                program.network(),
                result.facts(),
                errors,
                (wire, heap) -> explain(wire, OptionalInt.empty(), heap, cancellationCheck)));
        return findings;
    }

    /** The part of {@link #findings} that says where a freed cell can still be reached. It needs no bounds. */
    public List<Finding> usesAfterFree(Runnable cancellationCheck) {
        return new FreeingFindings(
                        program,
                        procedures,
                        name -> freeing.get(name, cancellationCheck).orElse(null),
                        cancellationCheck)
                .all();
    }

    /** Where a wire's stack or heap goes, in one rule or else at its worst. Nothing if that is 0 or has no bound. */
    public Optional<Explanation> explain(Network.End wire, OptionalInt rule, boolean heap, Runnable cancellationCheck) {
        return wires(cancellationCheck)
                .explainer()
                .explain(wire, rule, heap, new Functions(cancellationCheck), cancellationCheck);
    }

    private WireAnalysis.Result wires(Runnable cancellationCheck) {
        WireAnalysis.Result result = wires;
        if (result == null) {

            result = WireAnalysis.analyse(program.network(), new Functions(cancellationCheck), cancellationCheck);
            wires = result;
        }
        return result;
    }

    private final class Functions implements Library {
        private final Runnable cancellationCheck;

        Functions(Runnable cancellationCheck) {
            this.cancellationCheck = cancellationCheck;
        }

        @Override
        public Shapes shapes() {
            return shapes;
        }

        @Override
        public boolean unboxesEnumerations() {
            return program.unboxesEnumerations();
        }

        @Override
        public Summary summary(Function function) {
            procedures.add(function);
            return summaries.get(Instance.of(function.name()), cancellationCheck);
        }

        @Override
        public Summary summary(List<Procedure> group) {
            group.forEach(procedures::add);
            return summaries.get(group.get(0).id(), cancellationCheck);
        }

        @Override
        public Summary summary(Instance id) {
            return summaries.get(id, cancellationCheck);
        }

        @Override
        public Procedure procedure(Instance id) {
            return Objects.requireNonNull(procedures.code(id));
        }

        @Override
        public Sharing sharing(Function function) {
            procedures.add(function);
            return sharing.get(function.name(), cancellationCheck).orElseThrow();
        }
    }
}
