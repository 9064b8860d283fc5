package hume.analysis.elements;

import hume.analysis.elements.Knowledge.With;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the result of a call, by what is known of the callee. */
record CallResult(Elements callee, List<Symbolic> arguments, Symbols symbols) implements Symbolic.Reader {
    @Override
    public Stream<With<Linear>> read(List<Position.Step> steps, Knowledge known) {
        for (Map.Entry<Leaf, List<Elements.Case>> entry : callee.results().entrySet()) {
            List<Position.Step> own = entry.getKey().position().steps();
            // A polymorphic callee hands on a value whole, so the steps that go on into it apply to its source.
            boolean inside = entry.getKey().isOpaque()
                    && steps.size() > own.size()
                    && steps.subList(0, own.size()).equals(own);
            if (inside || steps.equals(own)) {
                List<Position.Step> further = steps.subList(own.size(), steps.size());
                return Symbols.<Linear>inTurn(
                                callee.sizes().size(),
                                known,
                                (index, now) -> readArgument(callee.sizes().get(index), List.of(), now))
                        .flatMap(sizes -> entry.getValue().stream().flatMap(one -> apply(one, further, sizes)));
            }
        }
        return symbols.anything().read(steps, known);
    }

    private Stream<With<Linear>> apply(Elements.Case one, List<Position.Step> further, With<List<Linear>> sizes) {
        Linear subject = symbols.fresh();
        Stream<With<Linear>> sources = one.source() == null
                ? symbols.anything().read(further, sizes.known())
                : readArgument(one.source(), further, sizes.known());
        return sources.flatMap(source ->
                        source.known().assuming(instantiate(one.relation(), sizes.value(), source.value(), subject)))
                .flatMap(now -> testMarked(sizes.value(), subject, now))
                .map(now -> now.with(subject));
    }

    /** What the callee's answer says of every element of a list, it says of the marked one. */
    private Stream<Knowledge> testMarked(List<Linear> sizes, Linear answer, Knowledge known) {
        for (Map.Entry<Leaf, List<Polyhedron>> test : callee.tests().entrySet()) {
            Leaf leaf = test.getKey();
            Symbolic.Mark mark =
                    arguments.get(leaf.argument()) instanceof Symbolic.Sequence list ? list.marked() : null;
            if (mark != null && new Position(mark.steps()).under(Leaf.EACH).equals(leaf.position())) {
                return test.getValue().stream()
                        .flatMap(part -> known.assuming(instantiate(part, sizes, mark.value(), answer)));
            }
        }
        return Stream.of(known);
    }

    private Stream<With<Linear>> readArgument(Leaf leaf, List<Position.Step> further, Knowledge known) {
        List<Position.Step> steps = new ArrayList<>(leaf.position().steps());
        steps.addAll(further);
        return symbols.read(arguments.get(leaf.argument()), steps, known);
    }

    private static List<Constraint> instantiate(
            Polyhedron relation, List<Linear> sizes, Linear source, Linear subject) {
        List<Linear> values = new ArrayList<>(sizes);
        values.addAll(List.of(source, subject));
        return relation.constraints().stream()
                .map(constraint -> constraint.substitute(values::get))
                .toList();
    }
}
