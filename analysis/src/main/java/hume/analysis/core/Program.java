package hume.analysis.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A whole file in the core language. What has not changed since the last edit is the same object as before. */
public interface Program {
    /** The function of that name; null if it is not defined or has an error. Its callees may have errors. */
    @Nullable
    Function function(String name);

    /** Why a function that has no error is missing all the same, as a clause that follows "because". */
    default Optional<String> obstacle(String name) {
        return Optional.empty();
    }

    Network network();

    /** Whether values of types whose constructors all have no fields take no heap. */
    boolean unboxesEnumerations();
}
