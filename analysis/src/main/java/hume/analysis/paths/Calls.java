package hume.analysis.paths;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.math.Linear;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of a {@link PathBuilder} that writes calls, and relates those that are folds over one list. */
final class Calls {
    private final PathBuilder builder;
    private final Instance id;
    private final Function function;
    private final Shapes shapes;
    private final PathBuilder.Callees callees;
    private final Exits exits;

    /** While one step of a fold is walked, the sizes that its call of itself gives. */
    private final @Nullable List<Linear> recursion;

    Calls(
            PathBuilder builder,
            Instance id,
            Function function,
            Exits exits,
            PathBuilder.Callees callees,
            @Nullable List<Linear> recursion) {
        this.builder = builder;
        this.id = id;
        this.function = function;
        this.shapes = exits.shapes();
        this.callees = callees;
        this.exits = exits;
        this.recursion = recursion;
    }

    List<Way> call(Term.Call call, Trail trail, int depth) {
        if (recursion != null && call.callee().equals(function.name())) {
            return List.of(new Way(trail, recursion));
        }
        Instance callee = callees.resolve(call.callee(), typeArguments(call));
        int underArguments = call.tail() ? depth : depth + 1;
        int underBody =
                call.arguments().size() + (call.tail() ? -function.parameters().size() : underArguments);
        return builder.after(call.arguments(), trail, underArguments, (at, arguments) -> {
            List<Linear> result = invoke(callee, arguments, call, underBody, call.site(), at);
            if (recursion == null
                    && !result.isEmpty()
                    && call.arguments().stream().anyMatch(JointFolds::isNamedList)) {
                relateFolds(at.remember(new JointFolds.Made(call, arguments, result)), at);
            }
            return result;
        });
    }

    /** If the last of the calls and some earlier ones are folds over the same list, adds how their results are related. */
    private void relateFolds(List<JointFolds.Made> made, Trail trail) {
        List<JointFolds.Made> calls = JointFolds.overOneList(made, function.name(), this::foldOf);
        if (calls.isEmpty() || id.raising() != null) {
            return;
        }
        List<Fold> folds =
                calls.stream().map(other -> foldOf(other.call()).orElseThrow()).toList();
        Term.Call last = calls.get(calls.size() - 1).call();
        JointFolds joint = new JointFolds(folds, calls, this::walkStep);
        Type.Data results = new Type.Data(
                DataType.tuple(calls.size()),
                calls.stream().map(other -> builder.actual(other.call().type())).toList());
        Instance part = builder.newPart();
        if (shapes.of(results).slots().size()
                == calls.stream().mapToInt(other -> other.result().size()).sum()) {
            Type list = builder.actual(
                    last.arguments().get(folds.get(folds.size() - 1).list()).type());
            builder.add(joint.procedure(part, (Type.Data) list, results, shapes));
            trail.add(new Step.Call(part, joint.sizesAtCaller(), Procedure.UNCOUNTED, last.site()));
        }
    }

    private List<Way> walkStep(
            Fold fold, Term.Call call, Term body, Map<Integer, List<Linear>> locals, List<Linear> result, Trail trail) {
        Instance callee = new Instance(call.callee(), typeArguments(call), 0);
        return new PathBuilder(callee, fold.function(), shapes, callees, result).walkWith(locals, body, trail);
    }

    private List<Type> typeArguments(Term.Call call) {
        return call.typeArguments().stream().map(builder::actual).toList();
    }

    private Optional<Fold> foldOf(Term.Call call) {
        return callees.code(call.callee()).flatMap(Fold::of);
    }

    List<Linear> invoke(Instance callee, List<List<Linear>> arguments, Term term, int depth, Site site, Trail trail) {
        List<Linear> sizes = arguments.stream().flatMap(List::stream).toList();
        exits.beforeCall(trail, callee, sizes, depth, site);
        return trail.call(callee.withRaising(null), sizes, builder.shapeOf(term), depth, site);
    }

    List<Linear> foreign(Term.Foreign foreign, Trail trail, int depth) {
        if (foreign.stack().isEmpty()
                || foreign.heap().isEmpty()
                || foreign.stack().getAsLong() >= Integer.MAX_VALUE / 2) {
            trail.call(
                    Instance.of(PathBuilder.FOREIGN + foreign.name()),
                    List.of(),
                    shapes.of(Type.unit()),
                    depth,
                    foreign.site());
        } else {
            trail.reach(depth + Math.max(1, (int) foreign.stack().getAsLong()));
            trail.add(new Step.Allocate(Linear.constant(foreign.heap().getAsLong())));
        }
        return trail.anyValue(builder.shapeOf(foreign));
    }
}
