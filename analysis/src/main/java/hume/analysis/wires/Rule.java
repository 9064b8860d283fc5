package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.paths.Shape;
import java.util.List;
import java.util.stream.IntStream;

/** One rule of a box, as far as sizes go. */
record Rule(Box.Rule source, List<Shape> inputs, List<Polyhedron> selection, List<Output> outputs) {
    static Rule of(Box box, Box.Rule rule, Library library) {
        List<Shape> inputs = box.inputs().stream()
                .map(port -> library.shapes().of(port.type()))
                .toList();
        List<Output> outputs = rule.outputs().stream()
                .map(output -> Output.of(output, library))
                .toList();

        return new Rule(rule, inputs, library.summary(rule.selection()).relation(), outputs);
    }

    /** Whether each input that the rule waits for ever has a value. */
    boolean isFed(List<Ranges> values) {
        return IntStream.range(0, inputs.size())
                .allMatch(input -> !reads(input) || values.get(input).any());
    }

    boolean reads(int input) {
        return source.inputs().get(input) == Box.InputUse.READ;
    }

    /** The sizes that the rule's variables can have when it fires on those values. */
    List<Polyhedron> contexts(List<Ranges> values) {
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
        int inputSizes = first;
        return parts.stream()
                .map(part -> part.project(variable -> variable >= inputSizes)
                        .substitute(variable -> Linear.variable(variable - inputSizes)))
                .distinct()
                .toList();
    }

    /** A rule that waits for an input which nothing feeds yet still counts, if its cost is finite for any input. */
    List<Polyhedron> countedContexts(List<Ranges> values, Output output) {
        if (isFed(values)) {
            return contexts(values);
        }
        List<Polyhedron> any = contexts(inputs.stream().map(Ranges::all).toList());
        return output.cost(any).isFinite() ? any : List.of();
    }
}
