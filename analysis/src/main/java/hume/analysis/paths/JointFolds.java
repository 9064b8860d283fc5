package hume.analysis.paths;

import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the procedure that walks several {@link Fold}s over one list in step. Only its size relation is used. */
final class JointFolds {
    /** A call that has returned, with the sizes of each argument and of the result. */
    record Made(Term.Call call, List<List<Linear>> arguments, List<Linear> result) {}

    /** The ways through one branch of a fold, given the sizes of its variables and of its recursive call's result. */
    interface Walker {
        List<Way> walk(
                Fold fold,
                Term.Call call,
                Term body,
                Map<Integer, List<Linear>> locals,
                List<Linear> recursion,
                Trail trail);
    }

    private static final int MOST_FOLDS = 3;

    private final List<Fold> folds;
    private final List<Made> calls;
    private final Walker walker;

    /** The sizes of the other arguments, each once, so that a pivot given to two filters is one variable. */
    private final List<Linear> shared = new ArrayList<>();

    JointFolds(List<Fold> folds, List<Made> calls, Walker walker) {
        this.folds = folds;
        this.calls = calls;
        this.walker = walker;
        for (int index = 0; index < calls.size(); index++) {
            List<List<Linear>> arguments = new ArrayList<>(calls.get(index).arguments);
            arguments.remove(folds.get(index).list());
            arguments.stream()
                    .flatMap(List::stream)
                    .filter(size -> !size.isConstant() && !shared.contains(size))
                    .forEach(shared::add);
        }
    }

    static boolean isNamedList(Term argument) {
        return argument instanceof Term.Local && Fold.isList(argument.type());
    }

    /** The last call and the earlier ones that fold the same list; none unless there are a few. */
    static List<Made> overOneList(List<Made> made, String caller, Function<Term.Call, Optional<Fold>> folds) {
        Term.Call last = made.get(made.size() - 1).call;
        List<Made> rivals = made.stream()
                .filter(other -> !other.call.callee().equals(caller)
                        && other.call.arguments().stream()
                                .anyMatch(argument -> isNamedList(argument)
                                        && last.arguments().contains(argument)))
                .toList();
        Function<Term.Call, Optional<Term>> walked = call ->
                folds.apply(call).map(fold -> call.arguments().get(fold.list())).filter(JointFolds::isNamedList);
        Optional<Term> list = rivals.size() < 2 ? Optional.empty() : walked.apply(last);
        List<Made> calls = rivals.stream()
                .filter(other -> list.isPresent() && walked.apply(other.call).equals(list))
                .toList();
        return calls.size() < 2 || calls.size() > MOST_FOLDS ? List.of() : calls;
    }

    /** What stands for the procedure's variables where the calls were made. */
    List<Linear> sizesAtCaller() {
        Stream<Linear> results = calls.stream().flatMap(made -> made.result.stream());
        return Stream.of(calls.get(0).arguments.get(folds.get(0).list()).stream(), shared.stream(), results)
                .flatMap(sizes -> sizes)
                .toList();
    }

    Procedure procedure(Instance id, Type.Data list, Type.Data results, Shapes shapes) {
        List<Type> parameters = Stream.concat(Stream.of(list), shared.stream().<Type>map(size -> Type.Scalar.INT))
                .toList();
        Trail entry = Trail.enter(Signature.of(parameters, results, shapes));
        List<Linear> others = IntStream.range(0, shared.size())
                .mapToObj(index -> entry.argument(1 + index).get(0))
                .toList();
        for (Constructor constructor : list.definition().constructors()) {
            Trail trail = entry.fork();
            List<List<Linear>> fields = shapes.of(list).match(constructor, trail.argument(0), trail);
            List<Linear> rest = fields.isEmpty()
                    ? List.of()
                    : trail.call(
                            id,
                            Stream.concat(fields.get(1).stream(), others.stream())
                                    .toList(),
                            shapes.of(results),
                            Procedure.UNCOUNTED,
                            Site.nowhere());
            walk(0, fields, rest, others, List.of(), trail);
        }
        return entry.procedure(id, parameters);
    }

    private void walk(
            int index,
            List<List<Linear>> fields,
            List<Linear> rest,
            List<Linear> others,
            List<Linear> done,
            Trail trail) {
        if (index == folds.size()) {
            trail.leave(done);
            return;
        }
        Fold fold = folds.get(index);
        Made made = calls.get(index);
        Map<Integer, List<Linear>> locals = new HashMap<>();
        for (List<Linear> argument : made.arguments) {
            locals.put(
                    locals.size(),
                    locals.size() == fold.list()
                            ? trail.argument(0)
                            : argument.stream()
                                    .map(size -> size.isConstant() ? size : others.get(shared.indexOf(size)))
                                    .toList());
        }
        Term.Branch branch = fields.isEmpty() ? fold.empty() : fold.step();
        IntStream.range(0, fields.size())
                .forEach(field -> locals.put(branch.fields().get(field).id(), fields.get(field)));
        List<Linear> recursion = fields.isEmpty() ? rest : rest.subList(done.size(), done.size() + made.result.size());
        for (Way way : walker.walk(fold, made.call, branch.body(), locals, recursion, trail)) {
            walk(
                    index + 1,
                    fields,
                    rest,
                    others,
                    Stream.concat(done.stream(), way.sizes().stream()).toList(),
                    way.trail());
        }
    }
}
