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
        EXCEPTION
    }

    /** Null if nothing has that name. */
    @Nullable
    Meaning find(Namespace namespace, String name);

    /** A name that exists and looks like this unknown one. */
    Optional<String> similar(Namespace namespace, String name);
}
