package hume.analysis.wires;

import hume.analysis.core.Site;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import java.util.List;

/** A rule or a handler: one way in which a box writes its outputs. */
sealed interface Writer permits Rule, Handler {
    /** Such as "rule 2". */
    String name();

    Site site();

    List<Output> outputs();

    /** The sizes that its variables can have, when the box's inputs have those values. */
    List<Polyhedron> contexts(List<Ranges> inputs);

    /** The contexts that count toward the cost of an output. */
    default List<Polyhedron> countedContexts(List<Ranges> inputs, int port) {
        return contexts(inputs);
    }

    /** What may have been used before it starts on an output. */
    default Output.Cost spent(List<Ranges> inputs, int port) {
        return Output.Cost.ZERO;
    }

    /** The stack has unwound by then, but the region keeps what was allocated. */
    default Output.Cost cost(List<Ranges> inputs, int port) {
        Output.Cost own = outputs().get(port).cost(countedContexts(inputs, port));
        Output.Cost before = spent(inputs, port);
        return new Output.Cost(own.stack().max(before.stack()), own.heap().plus(before.heap()));
    }

    /** The sizes of the results, numbered from 0, of a relation that has that many variables for arguments. */
    static List<Polyhedron> results(List<Polyhedron> relation, int arguments) {
        return relation.stream()
                .map(part -> part.project(variable -> variable >= arguments)
                        .substitute(variable -> Linear.variable(variable - arguments)))
                .distinct()
                .toList();
    }
}
