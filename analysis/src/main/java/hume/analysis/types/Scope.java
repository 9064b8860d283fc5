package hume.analysis.types;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a declaration can learn about the rest of the program. */
public interface Scope {
    /** Values and types have separate names. A pattern sees only those values that are constructors. */
    enum Namespace {
        VALUE,
        CONSTRUCTOR,
        TYPE,
        /** The type of an exception is that of a function from its payload, if it has one, to {@code ()}. */
        EXCEPTION,
        /** The values that are known before the run, and so can be lengths and limits. */
        CONSTANT
    }

    /** Null if nothing has that name. */
    @Nullable
    Meaning find(Namespace namespace, String name);

    /** A name that exists and looks like this unknown one. */
    Optional<String> similar(Namespace namespace, String name);
}
