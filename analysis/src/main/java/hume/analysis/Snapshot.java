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
import hume.analysis.wires.BudgetFindings;
import hume.analysis.wires.Library;
import hume.analysis.wires.WireAnalysis;
import hume.parser.ParsedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;

/**
 * All that is known of one version of a file. Safe to share between threads. Bounds are worked out on the thread that
 * first asks for them, and only as far as its question needs; each method's check cancels that work by throwing.
 */
public final class Snapshot {
    private final CheckedProgram program;
    private final Caches caches;
    private final Failures failures = new Failures();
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
        plain = new Layer(program, new Shapes(false), caches.plain, this::sizeEquations, failures);
        detailed = new Layer(program, new Shapes(true), caches.detailed, this::sizeEquations, failures);
        procedures = plain.procedures();
        freeing = caches.freeing.new View(FunctionGraph.ofFreeing(procedures), failures);
        elements = caches.elements.new View(FunctionGraph.ofElements(procedures), failures);
        flows = caches.flows.new View(new FlowGraph(procedures), failures);
        sharing = caches.sharing.new View(FunctionGraph.ofSharing(procedures), failures);
        polynomials = caches.polynomials
        .new View(new ShapelyGraph(program, procedures::function, function -> List.of()), failures);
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
            return unknown(name, program.obstacle(name).orElse("`" + name + "` has an error"));
        }
        return functionFacts.get(
                name,
                cancellationCheck,
                () -> failures.contain(
                        name,
                        () -> enriched(plain.describe(function, cancellationCheck), cancellationCheck),
                        clause -> unknown(name, clause)));
    }

    private static FunctionFacts unknown(String name, String reason) {
        Bound none = new Bound.Unknown(reason);
        return new FunctionFacts(name, List.of(), List.of(), none, none, false, List.of());
    }

    /** The facts of several functions, found on all cores. */
    public List<FunctionFacts> functions(List<DefinedFunction> functions, Runnable cancellationCheck) {
        return SpareCores.map(functions, function -> function(function.name(), cancellationCheck));
    }

    /** Adds what the other engines know. Each has a cache of its own. */
    private FunctionFacts enriched(Layer.Described known, Runnable cancellationCheck) {
        Function function = known.function();
        FunctionFacts facts = known.facts();
        if (Detail.couldHelp(facts, known.summary().gaveUp(), () -> detailed.signature(function))) {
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
        List<Finding> findings = new ArrayList<>(
                orNone(Failures.WHOLE_PROGRAM, () -> FunctionFindings.ofMeasures(program, library.shapes())));
        boolean errors = program.hasErrors() || !findings.isEmpty();
        List<Function> functions = new ArrayList<>(program.network().functions());
        program.functions()
                .forEach(defined ->
                        Optional.ofNullable(program.function(defined.name())).ifPresent(functions::add));
        prepare(functions, library);
        for (Function function : functions) {
            findings.addAll(
                    orNone(function.name(), () -> FunctionFindings.of(function, procedures.parts(function), library)));
        }
        Wires found = wires(cancellationCheck);
        List<Supplier<List<Finding>>> checks = List.of(
                () -> ClaimFindings.of(program, functions, library, caches.claims, failures, cancellationCheck),
                () -> usesAfterFree(cancellationCheck),
                found.result::findings,
                () -> FaultFindings.of(
                        program, found.plain.evaluated(), procedures, library, caches.faults, cancellationCheck),
                () -> errors ? List.of() : found.result.doubtful(),
                () -> BudgetFindings.check(
                        program.network(),
                        found.result.facts(),
                        errors,
                        (wire, heap) -> explain(wire, OptionalInt.empty(), heap, cancellationCheck)));
        checks.forEach(check -> findings.addAll(orNone(Failures.WHOLE_PROGRAM, check)));
        findings.addAll(failures.findings(functions));
        return findings;
    }

    private List<Finding> orNone(String function, Supplier<List<Finding>> check) {
        return failures.contain(function, check, clause -> List.of());
    }

    /** Summarises the functions on all cores. */
    private void prepare(List<Function> functions, Library library) {
        SpareCores.map(
                functions,
                function -> failures.contain(
                        function.name(), () -> Optional.of(library.summary(function)), clause -> Optional.empty()));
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
        return failures.contain(
                Failures.WHOLE_PROGRAM,
                () -> found.result
                        .explainer()
                        .explain(wire, rule, heap, library(found.layer, cancellationCheck), cancellationCheck),
                clause -> Optional.empty());
    }

    private Wires wires(Runnable cancellationCheck) {
        return wires.get(
                program,
                cancellationCheck,
                () -> failures.contain(
                        Failures.WHOLE_PROGRAM, () -> bestWires(cancellationCheck), clause -> unknownWires()));
    }

    private Wires bestWires(Runnable cancellationCheck) {
        WireAnalysis.Result first = analyseWires(plain, cancellationCheck);
        WireAnalysis.Result second =
                Detail.couldHelp(program.network(), first) ? analyseWires(detailed, cancellationCheck) : null;
        return second != null && Detail.isBetter(second, first)
                ? new Wires(second, detailed, first)
                : new Wires(first, plain, first);
    }

    /** Each wire can depend on any other, so a failure among them leaves none with a bound. */
    private Wires unknownWires() {
        Runnable never = () -> {};
        WireAnalysis.Result none = WireAnalysis.analyse(program.network().withoutCode(), library(plain, never), never);
        return new Wires(none, plain, none);
    }

    private WireAnalysis.Result analyseWires(Layer layer, Runnable cancellationCheck) {
        Library library = library(layer, cancellationCheck);
        prepare(program.network().functions(), library);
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
