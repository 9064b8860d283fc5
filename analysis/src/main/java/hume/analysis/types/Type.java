package hume.analysis.types;

import java.util.List;
import java.util.stream.IntStream;

/** A finished type: synonyms are expanded and nothing is left to unify. */
public sealed interface Type {
    /** {@link #hasSize} in words, for messages. */
    String WHAT_HAS_A_SIZE = "Integers, lists, strings, vectors, `Bool` and types with a declared measure have one.";

    static Type unit() {
        return new Data(DataType.tuple(0), List.of());
    }

    /** The variables 0, 1, and so on. */
    static List<Type> variables(int count) {
        return IntStream.range(0, count).<Type>mapToObj(Variable::new).toList();
    }

    /** Whether a value of this type has a size of its own, apart from those of its parts. */
    default boolean hasSize() {
        if (this instanceof Data data) {
            DataType.Kind kind = data.definition().kind();
            return kind == DataType.Kind.LIST
                    || kind == DataType.Kind.BOOL
                    || kind == DataType.Kind.VECTOR
                    || data.definition().hasDeclaredMeasure();
        }
        return this == Scalar.INT || this == Scalar.STRING;
    }

    /** Puts the given types in place of the variables 0, 1, and so on; later variables stay. */
    Type substitute(List<Type> arguments);

    /** The built-in types that have no constructors. */
    enum Scalar implements Type {
        INT,
        CHAR,
        FLOAT,
        STRING;

        @Override
        public Type substitute(List<Type> arguments) {
            return this;
        }
    }

    /** A type parameter of the enclosing function or data type. */
    record Variable(int index) implements Type {
        @Override
        public Type substitute(List<Type> arguments) {
            return index < arguments.size() ? arguments.get(index) : this;
        }
    }

    /** A function of one argument; one of several is a chain of these. Specialisation leaves none for the engines. */
    record Arrow(Type parameter, Type result) implements Type {
        @Override
        public Arrow substitute(List<Type> arguments) {
            return new Arrow(parameter.substitute(arguments), result.substitute(arguments));
        }
    }

    /** A type built from constructors: a list, a tuple, {@code Bool} or a declared one. */
    record Data(DataType definition, List<Type> arguments) implements Type {
        @Override
        public Data substitute(List<Type> replacements) {
            return new Data(
                    definition,
                    arguments.stream()
                            .map(type -> type.substitute(replacements))
                            .toList());
        }

        /** The types of a constructor's fields in a value of this type. */
        public List<Type> fieldsOf(Constructor constructor) {
            return constructor.fields().stream()
                    .map(field -> field.substitute(arguments))
                    .toList();
        }
    }

    /** Whether it is a data type of that kind. */
    default boolean is(DataType.Kind kind) {
        return this instanceof Data data && data.definition().kind() == kind;
    }
}
