package hume.analysis.types;

import hume.analysis.names.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The types, constructors, primitives and exceptions that every program starts with. Operators are found by their
 * symbols. Beyond those of Core Hume, a {@link Typed.Primitive} is one of these, and the finished types of its operands
 * say which meaning of an overloaded one applies:
 *
 * <ul>
 *   <li>{@code div}, {@code mod} on integers; {@code **} on two integers or two floats.
 *   <li>{@code sqrt exp ln log log10 sin cos tan asin acos atan sinh cosh tanh}, and {@code atan2 y x}, on floats.
 *   <li>{@code ^& ^| ^ ~ lshl lshr ashl ashr rotl rotr bitset bitclr bittest} on integers, with one more operand at
 *       the end: the width in bits, as a {@link Typed.Constant}.
 *   <li>{@code length x}, {@code x ++ y} and {@code x @ i} on strings, lists and vectors; {@code hd} and {@code tl} on
 *       lists; {@code update v i x} on vectors.
 *   <li>{@code vecmap v f} and {@code vecfoldr v z f}, in this order however they were written; {@code vecdef f} and
 *       {@code vecmake x}, whose length is that of their type.
 *   <li>{@code as}, from any type to a string, or between two different ones of integer, float, character and truth
 *       value, or from a type to itself.
 * </ul>
 */
public final class BuiltIns {
    static final Type BOOL = DataType.BOOL.generalType();
    static final Constructor FALSE = DataType.BOOL.constructors().get(0);
    static final Constructor TRUE = DataType.BOOL.constructors().get(1);
    static final Constructor NIL = DataType.LIST.constructors().get(0);
    static final Constructor CONS = DataType.LIST.constructors().get(1);
    static final String NEGATE = "negate#";

    private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%");
    private static final Type ANY = new Type.Variable(0);
    private static final Map<String, Meaning> VALUES = values();
    private static final Map<String, Meaning> TYPES = Map.of(
            "Int", Meaning.ofType(List.of(), Type.Scalar.INT),
            "Float", Meaning.ofType(List.of(), Type.Scalar.FLOAT),
            "String", Meaning.ofType(List.of(), Type.Scalar.STRING),
            "Bool", Meaning.ofType(List.of(), BOOL));

    private BuiltIns() {}

    public static Map<String, Meaning> in(Scope.Namespace namespace) {
        return switch (namespace) {
            case TYPE -> TYPES;
            case VALUE, CONSTRUCTOR -> VALUES;
            case EXCEPTION -> Map.of();
        };
    }

    /** Whether the type variable of a primitive stands only for {@code Int} or {@code Float}. */
    static boolean isArithmetic(String primitive) {
        return ARITHMETIC.contains(primitive) || primitive.equals(NEGATE);
    }

    static Meaning operator(String symbol) {
        return Objects.requireNonNull(VALUES.get(symbol), symbol);
    }

    private static Map<String, Meaning> values() {
        Type integer = Type.Scalar.INT;
        Type real = Type.Scalar.FLOAT;
        Map<String, Meaning> values = new HashMap<>();
        for (String symbol : ARITHMETIC) {
            values.put(symbol, primitive(ANY, ANY, ANY));
            values.put(symbol + ".", primitive(real, real, real));
        }
        for (String symbol : List.of("==", "!=", "<", "<=", ">", ">=")) {
            values.put(symbol, primitive(BOOL, ANY, ANY));
            values.put(symbol + ".", primitive(BOOL, real, real));
        }
        values.put(NEGATE, primitive(ANY, ANY));
        values.put("rem#", primitive(integer, integer, integer));
        values.put("sin#", primitive(real, real));
        values.put("copyFloat#", primitive(real, real));
        values.put("putStrLn#", primitive(integer, Type.Scalar.STRING));
        values.put("randomInt#", primitive(integer, integer));
        values.put(FALSE.name(), Meaning.ofConstructor(List.of(), FALSE));
        values.put(TRUE.name(), Meaning.ofConstructor(List.of(), TRUE));
        values.put(CONS.name(), Meaning.ofConstructor(List.of("a"), CONS));
        return Map.copyOf(values);
    }

    private static Meaning primitive(Type result, Type... parameters) {
        List<String> variables = parameters[0].equals(ANY) ? List.of("a") : List.of();
        return new Meaning(Symbol.Kind.PRIMITIVE, new FunctionType(variables, List.of(parameters), result), null);
    }
}
