package hume.server.features;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.core.Box;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.DefinedFunction;
import hume.analysis.core.Modules;
import hume.analysis.core.Network;
import hume.analysis.facts.Explanation;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.NetworkFacts;
import hume.parser.ParsedFile;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One question's view of a file: the snapshot that answers it, and the means to give the question up. */
public record Query(Snapshot snapshot, LineIndex lines, Runnable cancellationCheck) {
    /** Analyses a text from scratch, with no way to cancel. */
    public static Query of(String text) {
        return of(text, Modules.NONE);
    }

    public static Query of(String text, Modules modules) {
        return new Query(new Analyser().analyse(ParsedFile.parse(text), modules), new LineIndex(text), () -> {});
    }

    public CheckedProgram program() {
        return snapshot.program();
    }

    public FunctionFacts function(String name) {
        return snapshot.function(name, cancellationCheck);
    }

    /** Analyses those functions on all cores, so that asking about each is then quick. */
    public List<DefinedFunction> analysed(List<DefinedFunction> functions) {
        snapshot.functions(functions, cancellationCheck);
        return functions;
    }

    public NetworkFacts network() {
        return snapshot.network(cancellationCheck);
    }

    public Optional<Explanation> explain(Network.End wire, OptionalInt rule, boolean heap) {
        return snapshot.explain(wire, rule, heap, cancellationCheck);
    }

    public Box box(Network.End end) {
        return program().network().boxes().get(end.box());
    }

    public Box.Port output(Network.End end) {
        return box(end).outputs().get(end.port());
    }

    /** The port as a wire would name it: {@code box.port}. */
    public String outputName(Network.End end) {
        return box(end).name() + "." + output(end).name();
    }

    public String inputName(Network.End end) {
        return box(end).name() + "." + box(end).inputs().get(end.port()).name();
    }
}
