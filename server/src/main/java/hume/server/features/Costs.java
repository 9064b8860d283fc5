package hume.server.features;

import hume.analysis.facts.Bound;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.types.Wording;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A stack bound and a heap bound, put into words. */
public record Costs(Bound stack, Bound heap, Notation notation) {
    public static final String FREES_CAVEAT =
            "The heap bound counts on freed cells being reused, so it assumes an allocator that does not fragment.";

    /** The cost of a wire, a box or a program, which depends on no size. */
    public static Costs of(NetworkFacts.Cost cost) {
        return new Costs(cost.stack(), cost.heap(), Notation.forPeople(Integer::toString));
    }

    /** The memory that a program needs: its regions are double-buffered. */
    public static OptionalLong wordsToSetAside(NetworkFacts.Cost total) {
        OptionalLong stack = total.stack().constant();
        OptionalLong heap = total.heap().constant();
        return stack.isPresent()
                        && heap.isPresent()
                        && Math.max(stack.getAsLong(), heap.getAsLong()) < Long.MAX_VALUE / 3
                ? OptionalLong.of(stack.getAsLong() + 2 * heap.getAsLong())
                : OptionalLong.empty();
    }

    /** A line such as {@code stack ≤ 5n + 1 words} for each bound that was found. */
    public List<String> found() {
        return Stream.of(line("stack", stack), line("heap ", heap))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> line(String resource, Bound bound) {
        String growth = bound instanceof Bound.AtMost atMost
                ? notation.growth(atMost.words()).map(order -> ", " + order).orElse("")
                : "";
        return figure(bound).map(words -> resource + " ≤ " + Wording.words(words) + growth);
    }

    /** A sentence for each reason why a bound is missing. */
    public List<String> missing() {
        if (stack instanceof Bound.Unknown && stack.equals(heap)) {
            return excuse("Stack and heap", stack).toList();
        }
        return Stream.concat(excuse("Stack", stack), excuse("Heap", heap)).toList();
    }

    private static Stream<String> excuse(String resource, Bound bound) {
        return bound instanceof Bound.Unknown unknown
                ? Stream.of(resource + ": no bound found, because " + unknown.reason() + ".")
                : Stream.empty();
    }

    /** Both bounds in a few characters. */
    public String brief() {
        if (figure(stack).isEmpty() && figure(heap).isEmpty()) {
            return "no bound found";
        }
        return brief("stack", stack) + ", " + brief("heap", heap);
    }

    private String brief(String resource, Bound bound) {
        return figure(bound).map(words -> resource + " ≤ " + words).orElse("no " + resource + " bound");
    }

    public String stackCell() {
        return figure(stack).orElse("no bound");
    }

    public String heapCell() {
        return figure(heap).orElse("no bound");
    }

    private Optional<String> figure(Bound bound) {
        return bound instanceof Bound.AtMost atMost ? Optional.of(notation.formula(atMost.words())) : Optional.empty();
    }
}
