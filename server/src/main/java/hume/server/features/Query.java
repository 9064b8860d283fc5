package hume.server.features;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.core.Box;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.DefinedFunction;
import hume.analysis.core.Modules;
import hume.analysis.core.Network;
import hume.analysis.core.Occurrence;
import hume.analysis.facts.Explanation;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.names.Symbol;
import hume.parser.ParsedFile;
import hume.parser.Piece;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One question's view of a file: the snapshot that answers it, and the means to give the question up.
 *
 * @param failures is told why an item was left out of an answer
 */
public record Query(Snapshot snapshot, LineIndex lines, Runnable cancellationCheck, Consumer<Throwable> failures) {
    /** A query whose answer fails if any item of it does. */
    public Query(Snapshot snapshot, LineIndex lines, Runnable cancellationCheck) {
        this(snapshot, lines, cancellationCheck, failure -> {
            throw new IllegalStateException(failure);
        });
    }

    /** Analyses a text from scratch, with no way to cancel. */
    public static Query of(String text) {
        return of(text, Modules.NONE);
    }

    public static Query of(String text, Modules modules) {
        return new Query(new Analyser().analyse(ParsedFile.parse(text), modules), new LineIndex(text), () -> {});
    }

    /** One part of a list, or nothing if finding it fails, so that it does not take the other parts with it. */
    public <T> List<T> orNone(Supplier<List<T>> part) {
        try {
            return part.get();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | Error crash) {
            failures.accept(crash);
            return List.of();
        }
    }

    public CheckedProgram program() {
        return snapshot.program();
    }

    /** The declaration whose text holds the offset. */
    public Optional<Piece> pieceAt(int offset) {
        List<Piece> pieces = snapshot.file().pieces();
        int low = 0;
        int high = pieces.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pieces.get(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < pieces.size() && pieces.get(low).start() <= offset
                ? Optional.of(pieces.get(low))
                : Optional.empty();
    }

    /** The file's names by where they start. Asking the program about each in turn would search its declaration each time. */
    public Map<Integer, Occurrence> names() {
        Map<Integer, Occurrence> names = new HashMap<>();
        for (Occurrence each : program().everyOccurrence()) {
            if (each.symbol().kind() != Symbol.Kind.WIRE) {
                names.putIfAbsent(each.span().start(), each);
            }
        }
        return names;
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
