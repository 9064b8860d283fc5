package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Shape;
import java.util.List;
import java.util.stream.IntStream;

/** One rule of a box, as far as sizes go. */
record Rule(String name, Box.Rule source, List<Shape> inputs, List<Polyhedron> selection, List<Output> outputs)
        implements Writer {
    static Rule of(Box box, int index, Library library) {
        Box.Rule rule = box.rules().get(index);
        List<Shape> inputs = box.inputs().stream()
                .map(port -> library.shapes().of(port.type()))
                .toList();
        List<Output> outputs = rule.outputs().stream()
                .map(output -> Output.of(output, library))
                .toList();

        return new Rule(
                "rule " + (index + 1),
                rule,
                inputs,
                library.summary(rule.selection()).relation(),
                outputs);
    }

    /** Whether each input that the rule waits for ever has a value. */
    boolean isFed(List<Ranges> values) {
        return IntStream.range(0, inputs.size())
                .allMatch(input -> !reads(input) || values.get(input).any());
    }

    boolean reads(int input) {
        return source.inputs().get(input) == Box.InputUse.READ;
    }

    @Override
    public Site site() {
        return source.site();
    }

    @Override
    public List<Polyhedron> contexts(List<Ranges> values) {
        return Writer.results(firings(values), inputSizes());
    }

    int inputSizes() {
        return inputs.stream().mapToInt(shape -> shape.slots().size()).sum();
    }

    boolean consumes(int input) {
        return source.inputs().get(input) != Box.InputUse.IGNORE;
    }

    /** Whether it always writes the output when it takes the input, and never otherwise. */
    boolean replacesOrKeeps(int input, int output, Library library) {
        Output written = outputs.get(output);
        return consumes(input)
                ? !library.mentionsSilence(written.function())
                : written.function().body() instanceof Term.NoValue;
    }

    /** The rule where its inputs' sizes lie in one of the states. */
    Rule within(List<Polyhedron> states) {
        return new Rule(name, source, inputs, Unions.intersect(selection, states), outputs);
    }

    /** The sizes of the inputs and, after them, of the variables, when it fires on those values. */
    List<Polyhedron> firings(List<Ranges> values) {
        if (!isFed(values)) {
            return List.of();
        }
        List<Polyhedron> parts = selection;
        int first = 0;
        for (int input = 0; input < inputs.size(); input++) {
            if (reads(input)) {
                parts = values.get(input).restrict(parts, inputs.get(input), first);
            }
            first += inputs.get(input).slots().size();
        }
        return parts;
    }

    /** A rule that waits for an input which nothing feeds yet still counts, if its cost is finite for any input. */
    @Override
    public List<Polyhedron> countedContexts(List<Ranges> values, int port) {
        if (isFed(values)) {
            return contexts(values);
        }
        List<Polyhedron> any = contexts(inputs.stream().map(Ranges::all).toList());
        return outputs.get(port).cost(any).isFinite() ? any : List.of();
    }
}
