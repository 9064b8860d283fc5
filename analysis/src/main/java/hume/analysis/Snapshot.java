package hume.analysis;

import hume.analysis.bags.BagFacts;
import hume.analysis.bags.Flow;
import hume.analysis.bags.FlowInference;
import hume.analysis.bags.Question;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.DefinedFunction;
import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.elements.ElementSummary;
import hume.analysis.facts.Bound;
import hume.analysis.facts.Descriptions;
import hume.analysis.facts.ElementFacts;
import hume.analysis.facts.Explanation;
import hume.analysis.facts.Finding;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.paths.Shapes;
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
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * All that is known of one version of a file. Safe to share between threads. Bounds are worked out on the thread that
 * first asks for them, and only as far as its question needs; each method's check cancels that work by throwing.
 */
public final class Snapshot {
    private final CheckedProgram program;
    private final Caches caches;
    private final Layer plain;
    private final Layer detailed;
    private final ProcedureGraph procedures;

    private final GroupCache<String, Function, Optional<Sharing>>.View sharing;
    private final GroupCache<String, ShapelyInference.Subject, ProvedSizes>.View polynomials;
    private final GroupCache<String, Function, Optional<Freeing>>.View freeing;
    private final GroupCache<Question, FlowInference.Subject, Optional<Flow>>.View flows;
    private final GroupCache<String, Function, ElementSummary>.View elements;
    private final Once<String, FunctionFacts> functionFacts = new Once<>();
    private final Once<CheckedProgram, Wires> wires = new Once<>();
    private final Once<CheckedProgram, List<Finding>> findings = new Once<>();

    /** The result for the wires, the layer that gave it, and the result in the sizes of the plain layer. */
    private record Wires(WireAnalysis.Result result, Layer layer, WireAnalysis.Result plain) {}

    Snapshot(CheckedProgram program, Caches caches) {
        this.program = program;
        this.caches = caches;
        plain = new Layer(program, new Shapes(false), caches.plain, this::sizeEquations);
        detailed = new Layer(program, new Shapes(true), caches.detailed, this::sizeEquations);
        procedures = plain.procedures();
        freeing = caches.freeing.new View(new FreeingGraph(procedures));
        elements = caches.elements.new View(new ElementGraph(procedures));
        flows = caches.flows.new View(new FlowGraph(procedures));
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
        return functionFacts.get(
                name,
                cancellationCheck,
                () -> enriched(plain.describe(function, cancellationCheck), cancellationCheck));
    }

    /** The facts of several functions, found on all cores. */
    public List<FunctionFacts> functions(List<DefinedFunction> functions, Runnable cancellationCheck) {
        return SpareCores.map(functions, function -> function(function.name(), cancellationCheck));
    }

    /** Adds what the other engines know. Each has a cache of its own. */
    private FunctionFacts enriched(Layer.Described known, Runnable cancellationCheck) {
        Function function = known.function();
        FunctionFacts facts = known.facts();
        if (Detail.couldHelp(facts, () -> detailed.signature(function))) {
            facts = facts.orLower(detailed.describe(function, cancellationCheck).facts());
        }
        if (known.open()) {
            facts = Descriptions.withEquations(facts, function, sizeEquations(function.name(), cancellationCheck));
        }
        if (ElementFacts.couldSayMore(function)) {
            facts = ElementFacts.add(
                    facts,
                    function,
                    elements.get(function.name(), cancellationCheck).general());
        }
        facts = BagFacts.addedTo(
                facts, function, question -> flows.get(question, cancellationCheck), cancellationCheck);
        return facts;
    }

    /** Needs no summary, so the engines that make summaries may ask. */
    List<SizeEquation> sizeEquations(String function, Runnable cancellationCheck) {
        return polynomials.get(function, cancellationCheck).equations();
    }

    public NetworkFacts network(Runnable cancellationCheck) {
        return wires(cancellationCheck).result.facts();
    }

    /** Analyses everything. */
    public List<Finding> findings(Runnable cancellationCheck) {
        return findings.get(program, cancellationCheck, () -> List.copyOf(gatherFindings(cancellationCheck)));
    }

    private List<Finding> gatherFindings(Runnable cancellationCheck) {
        Library library = library(plain, cancellationCheck);
        List<Finding> findings = new ArrayList<>(FunctionFindings.ofMeasures(program, library.shapes()));
        boolean errors = program.hasErrors() || !findings.isEmpty();
        List<Function> functions = new ArrayList<>(program.network().functions());
        program.functions()
                .forEach(defined ->
                        Optional.ofNullable(program.function(defined.name())).ifPresent(functions::add));
        SpareCores.map(functions, library::summary);
        for (Function function : functions) {
            findings.addAll(FunctionFindings.of(function, procedures.parts(function), library));
        }
        findings.addAll(ClaimFindings.of(program, functions, library, caches.claims, cancellationCheck));
        findings.addAll(usesAfterFree(cancellationCheck));
        WireAnalysis.Result result = wires(cancellationCheck).result;
        findings.addAll(result.findings());
        findings.addAll(FaultFindings.of(
                program,
                wires(cancellationCheck).plain.evaluated(),
                procedures,
                library,
                caches.faults,
                cancellationCheck));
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
        Wires found = wires(cancellationCheck);
        return found.result
                .explainer()
                .explain(wire, rule, heap, library(found.layer, cancellationCheck), cancellationCheck);
    }

    private Wires wires(Runnable cancellationCheck) {
        return wires.get(program, cancellationCheck, () -> {
            WireAnalysis.Result first = analyseWires(plain, cancellationCheck);
            WireAnalysis.Result second =
                    Detail.couldHelp(program.network(), first) ? analyseWires(detailed, cancellationCheck) : null;
            return second != null && Detail.isBetter(second, first)
                    ? new Wires(second, detailed, first)
                    : new Wires(first, plain, first);
        });
    }

    private WireAnalysis.Result analyseWires(Layer layer, Runnable cancellationCheck) {
        Library library = library(layer, cancellationCheck);
        SpareCores.map(program.network().functions(), library::summary);
        return WireAnalysis.analyse(program.network(), library, cancellationCheck);
    }

    private Library library(Layer layer, Runnable cancellationCheck) {
        return layer.library(
                function -> {
                    procedures.add(function);
                    return sharing.get(function.name(), cancellationCheck).orElseThrow();
                },
                cancellationCheck);
    }
}
