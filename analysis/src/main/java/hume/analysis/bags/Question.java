package hume.analysis.bags;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function to be analysed under one weighing. A polymorphic one is analysed again where lists stand for its type
 * variables, since the caller wants to know what becomes of their elements too.
 */
public record Question(String function, Weighing weighing, List<Nesting> typeArguments) {
    /** Keeps the questions few, even under polymorphic recursion. */
    private static final int LARGEST_TYPE_ARGUMENT = 5;

    public static Question about(String function, Weighing weighing) {
        return new Question(function, weighing, List.of());
    }

    /** The questions whose answers this one needs, given the code of its function. */
    public List<Question> needs(Function code) {
        return Terms.all(code.body()).stream()
                .flatMap(term -> term instanceof Term.Call call ? Stream.ofNullable(raisedBy(call)) : Stream.empty())
                .distinct()
                .toList();
    }

    /** What to ask about a call in this function's body; null if the answer would hardly help. */
    @Nullable
    Question raisedBy(Term.Call call) {
        boolean mayMoveElements = !call.typeArguments().isEmpty()
                || nesting(call.type()).holdsList()
                || call.arguments().stream()
                        .anyMatch(argument -> nesting(argument.type()).holdsList());
        if (isTruthValue(call.type()) || (weighing == Weighing.ANY && !mayMoveElements)) {
            return null;
        }
        List<Nesting> nestings = call.typeArguments().stream()
                .map(this::nesting)
                .map(nesting ->
                        nesting.holdsList() && nesting.size() <= LARGEST_TYPE_ARGUMENT ? nesting : Nesting.OPAQUE)
                .toList();
        return new Question(
                call.callee(), weighing, nestings.stream().anyMatch(Nesting::holdsList) ? nestings : List.of());
    }

    Nesting nesting(Type type) {
        return Nesting.of(type, typeArguments);
    }

    static boolean isTruthValue(Type type) {
        return type.is(DataType.Kind.BOOL);
    }
}
