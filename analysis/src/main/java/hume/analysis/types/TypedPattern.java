package hume.analysis.types;

import hume.parser.tree.Literal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern with its names resolved. Lists, tuples and vectors are spelt out as constructors. */
public sealed interface TypedPattern {
    TypedPattern WILDCARD = new Anything(null);

    /** A variable or, without one, {@code _}. */
    record Anything(Typed.@Nullable Variable variable) implements TypedPattern {}

    record Built(Constructor constructor, List<TypedPattern> fields) implements TypedPattern {}

    /** {@code whole@pattern} */
    record Named(Typed.Variable whole, TypedPattern pattern) implements TypedPattern {}

    record Equal(Literal value) implements TypedPattern {}
}
