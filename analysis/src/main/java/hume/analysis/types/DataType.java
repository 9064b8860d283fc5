package hume.analysis.types;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a type with constructors. Compared by identity: a definition is reused from one edit to the next
 * for as long as it and the types in its fields stay the same, so whatever holds one can be cached by equality.
 */
public final class DataType {
    public enum Kind {
        LIST,
        TUPLE,
        BOOL,
        VECTOR,
        /** A function with its first few arguments, which are the fields of its one constructor. */
        CLOSURE,
        DECLARED
    }

    public static final DataType LIST = list();
    public static final DataType BOOL = bool();
    private static final Map<Integer, DataType> TUPLES = new ConcurrentHashMap<>();

    private static final Map<Integer, DataType> VECTORS = new ConcurrentHashMap<>();

    private final String name;
    private final Kind kind;
    private final int parameterCount;
    private List<Constructor> constructors = List.of();
    private boolean enumeration;

    DataType(String name, Kind kind, int parameterCount) {
        this.name = name;
        this.kind = kind;
        this.parameterCount = parameterCount;
    }

    /** The tuple type of that many components; with none it is {@code ()}. */
    public static DataType tuple(int components) {
        return TUPLES.computeIfAbsent(components, DataType::newTuple);
    }

    /** The vectors of that length: one type parameter, and one constructor with a field for each element. */
    public static DataType vector(int length) {
        return VECTORS.computeIfAbsent(
                length,
                unused ->
                        product("vector " + length, Kind.VECTOR, 1, Collections.nCopies(length, new Type.Variable(0))));
    }

    /** A new type for closures that hold that many arguments, whose types are its parameters. */
    public static DataType closure(String function, int arguments) {
        return product(function, Kind.CLOSURE, arguments, Type.variables(arguments));
    }

    private static DataType product(String name, Kind kind, int parameterCount, List<Type> fields) {
        DataType type = new DataType(name, kind, parameterCount);
        type.define(List.of(new Constructor(type, 0, name, fields, List.of())));
        return type;
    }

    private static DataType newTuple(int components) {
        return product(
                "(" + ",".repeat(Math.max(0, components - 1)) + ")",
                Kind.TUPLE,
                components,
                Type.variables(components));
    }

    private static DataType list() {
        DataType list = new DataType("[]", Kind.LIST, 1);
        Type element = new Type.Variable(0);
        List<Type> fields = List.of(element, new Type.Data(list, List.of(element)));
        list.define(List.of(
                new Constructor(list, 0, "[]", List.of(), List.of()),
                new Constructor(list, 1, ":", fields, List.of())));
        return list;
    }

    private static DataType bool() {
        DataType bool = new DataType("Bool", Kind.BOOL, 0);
        bool.define(List.of(
                new Constructor(bool, 0, "False", List.of(), List.of()),
                new Constructor(bool, 1, "True", List.of(), List.of())));
        return bool;
    }

    /** Called once, before the definition is handed out; a second step because fields may mention the type itself. */
    void define(List<Constructor> all) {
        constructors = List.copyOf(all);
        enumeration = kind != Kind.TUPLE
                && all.stream().allMatch(constructor -> constructor.fields().isEmpty());
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public int parameterCount() {
        return parameterCount;
    }

    public List<Constructor> constructors() {
        return constructors;
    }

    /** This type applied to its own parameters. */
    public Type.Data generalType() {
        return new Type.Data(this, Type.variables(parameterCount));
    }

    /** Whether {@code unbox-enums} applies: no constructor has fields, and it is not {@code ()}. */
    public boolean isEnumeration() {
        return enumeration;
    }

    public boolean hasDeclaredMeasure() {
        return !constructors.isEmpty() && !constructors.get(0).measure().isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** By name, so that hash order is the same in every run. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
