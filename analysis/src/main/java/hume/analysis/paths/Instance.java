package hume.analysis.paths;

import hume.analysis.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names a {@link Procedure}.
 *
 * @param typeArguments the types at which a polymorphic function is analysed; empty for its generic form
 * @param part 0 for the function itself, else a piece of its body that was cut out to keep its paths few
 * @param raising if given, the procedure has the runs that end in that exception, and its result is the payload
 */
public record Instance(
        String function,
        List<Type> typeArguments,
        int part,
        @Nullable Raising raising) {
    /** An exception and the type of its payload, which is {@code ()} if it has none. */
    public record Raising(String exception, Type payload) {
        /** Stands for the exceptions that can stop a run at any point. */
        public static final Raising ANYWHERE = new Raising("", Type.unit());
    }

    public Instance(String function, List<Type> typeArguments, int part) {
        this(function, typeArguments, part, null);
    }

    public static Instance of(String function) {
        return new Instance(function, List.of(), 0);
    }

    public Instance withPart(int number) {
        return new Instance(function, typeArguments, number, raising);
    }

    public Instance withRaising(@Nullable Raising exception) {
        return new Instance(function, typeArguments, part, exception);
    }
}
