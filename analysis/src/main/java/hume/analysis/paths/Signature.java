package hume.analysis.paths;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The size variables of a procedure: variable i is slot i. The arguments' come first, then the result's, and any
 * higher variable is local to a path.
 *
 * @param owners for each of the arguments' slots, the index of its argument
 */
public record Signature(List<Slot> slots, List<Integer> owners, Polyhedron invariants) {
    public static final int RESULT = -1;

    public static Signature of(List<Type> parameters, Type result, Shapes shapes) {
        List<Slot> slots = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        List<Constraint> invariants = new ArrayList<>();
        for (int argument = 0; argument < parameters.size(); argument++) {
            List<Slot> own = shapes.of(parameters.get(argument)).slots();
            invariants.addAll(invariant(shapes.of(parameters.get(argument)), slots.size()));
            slots.addAll(own);
            owners.addAll(Collections.nCopies(own.size(), argument));
        }
        invariants.addAll(invariant(shapes.of(result), slots.size()));
        slots.addAll(shapes.of(result).slots());
        return new Signature(List.copyOf(slots), List.copyOf(owners), Polyhedron.of(invariants));
    }

    private static List<Constraint> invariant(Shape shape, int first) {
        return shape.invariant(IntStream.range(first, first + shape.slots().size())
                .mapToObj(Linear::variable)
                .toList());
    }

    /** The variable for a position in an argument or in the {@link #RESULT}; negative if that size is not tracked. */
    public int variableAt(int argument, Position position) {
        return IntStream.range(0, size())
                .filter(variable -> (variable < argumentCount() ? owners.get(variable) : RESULT) == argument
                        && slots.get(variable).position().equals(position))
                .findFirst()
                .orElse(-1);
    }

    public int size() {
        return slots.size();
    }

    public int argumentCount() {
        return owners.size();
    }

    /** What the types alone say of the arguments and the result. */
    public Polyhedron domain() {
        return domainOfFirst(size());
    }

    public Polyhedron argumentDomain() {
        return domainOfFirst(argumentCount());
    }

    private Polyhedron domainOfFirst(int count) {
        List<Constraint> limits = new ArrayList<>();
        for (int variable = 0; variable < count; variable++) {
            limits.addAll(
                    Slot.within(Linear.variable(variable), slots.get(variable).range()));
        }
        invariants.constraints().stream()
                .filter(fact -> fact.variables().stream().allMatch(variable -> variable < count))
                .forEach(limits::add);
        return Polyhedron.of(limits);
    }

    /** Whether a report may mention the variable. One that follows from others, as the count of leaves does, adds nothing. */
    public boolean isVisible(int variable) {
        return variable < size()
                && !slots.get(variable).position().isTag()
                && !slots.get(variable).position().steps().contains(new Position.Least())
                && invariants.reduce(Linear.variable(variable)).equals(Linear.variable(variable));
    }
}
