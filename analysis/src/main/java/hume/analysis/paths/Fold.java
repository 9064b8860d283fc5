package hume.analysis.paths;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A function that takes one element off a list at each step and leaves its other arguments alone, as a filter does. Two
 * folds over the same list meet the same elements, so walking them in step shows how their results are related: of
 * filters by opposite tests, exactly one keeps each element.
 *
 * @param list the index of the list among the parameters
 */
record Fold(Function function, int list, Term.Branch empty, Term.Branch step) {
    static Optional<Fold> of(Function function) {
        if (!(function.body() instanceof Term.Match match
                && match.scrutinee() instanceof Term.Local walked
                && isList(walked.type()))) {
            return Optional.empty();
        }
        List<Term.Branch> branches = match.branches().stream()
                .sorted(Comparator.comparingInt(branch -> branch.fields().size()))
                .toList();
        Fold fold = new Fold(function, walked.id(), branches.get(0), branches.get(branches.size() - 1));
        boolean regular = branches.size() == 2
                && Terms.all(fold.empty.body()).stream().noneMatch(fold::isRecursion)
                && Terms.all(fold.step.body()).stream()
                        .filter(fold::isRecursion)
                        .allMatch(call -> fold.goesOn((Term.Call) call))
                && fold.recursions(fold.step.body()).equals(Set.of(1))
                && !Branching.of(function).cutsAnything();
        return regular ? Optional.of(fold) : Optional.empty();
    }

    static boolean isList(Type type) {
        return type.is(DataType.Kind.LIST);
    }

    boolean isRecursion(Term term) {
        return term instanceof Term.Call call && call.callee().equals(function.name());
    }

    private boolean goesOn(Term.Call call) {
        return IntStream.range(0, call.arguments().size())
                .allMatch(index -> call.arguments().get(index) instanceof Term.Local local
                        && local.id() == (index == list ? step.fields().get(1).id() : index));
    }

    /**
     * How often the paths through a term recurse, counted no further than 2. A step that does not recurse never looks at
     * the later elements, and one that does so twice may get two different results, since some primitives are random.
     */
    private Set<Integer> recursions(Term term) {
        List<Term> children = Terms.children(term);
        if (term instanceof Term.Match || term instanceof Term.Switch) {
            return sums(
                    recursions(children.get(0)),
                    children.stream()
                            .skip(1)
                            .flatMap(branch -> recursions(branch).stream())
                            .collect(Collectors.toSet()));
        }
        return children.stream().map(this::recursions).reduce(Set.of(isRecursion(term) ? 1 : 0), Fold::sums);
    }

    private static Set<Integer> sums(Set<Integer> first, Set<Integer> second) {
        return first.stream()
                .flatMap(one -> second.stream().map(other -> Math.min(2, one + other)))
                .collect(Collectors.toSet());
    }
}
