package hume.analysis.types;

import hume.analysis.names.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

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

    static final List<String> COMPARISONS = List.of("==", "!=", "<", "<=", ">", ">=");
    static final List<String> ON_BITS = List.of(
            "^&", "^|", "^", "~", "lshl", "lshr", "ashl", "ashr", "rotl", "rotr", "bitset", "bitclr", "bittest");

    private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%");
    private static final List<String> ON_FLOATS = List.of(
            "sqrt", "exp", "ln", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh");
    private static final List<String> EXCEPTION_NAMES = List.of(
            "Div0",
            "Overflow",
            "Underflow",
            "OutOfBounds",
            "HeapOverflow",
            "StackOverflow",
            "Timeout",
            "TimeOut",
            "EndOfFile");
    private static final Type ANY = new Type.Variable(0);
    private static final Map<String, Meaning> VALUES = values();
    private static final Map<String, Meaning> TYPES = types();
    private static final Map<String, Meaning> EXCEPTIONS = EXCEPTION_NAMES.stream()
            .collect(Collectors.toUnmodifiableMap(
                    name -> name, name -> new Meaning(Symbol.Kind.EXCEPTION, FunctionType.of(Type.unit()), null)));

    private BuiltIns() {}

    public static Map<String, Meaning> in(Scope.Namespace namespace) {
        return switch (namespace) {
            case VALUE, CONSTRUCTOR -> VALUES;
            case TYPE -> TYPES;
            case EXCEPTION -> EXCEPTIONS;
            case CONSTANT -> Map.of();
        };
    }

    /** The one name of an exception that has two spellings. */
    public static String exceptionName(String written) {
        return written.equals("TimeOut") ? "Timeout" : written;
    }

    /** Whether the type variable of a primitive stands only for {@code Int} or {@code Float}. */
    static boolean isArithmetic(String primitive) {
        return ARITHMETIC.contains(primitive) || primitive.equals(NEGATE) || primitive.equals("**");
    }

    private static Map<String, Meaning> types() {
        Map<String, Meaning> types = new HashMap<>();
        Map.of(
                        Type.Scalar.INT,
                        List.of("Int", "int", "nat", "word"),
                        Type.Scalar.FLOAT,
                        List.of("Float", "float"),
                        Type.Scalar.STRING,
                        List.of("String", "string"),
                        Type.Scalar.CHAR,
                        List.of("Char", "char", "unicode"),
                        BOOL,
                        List.of("Bool", "bool"))
                .forEach((type, names) -> names.forEach(name -> types.put(name, Meaning.ofType(List.of(), type))));
        Map.of("bit", 1, "byte", 8)
                .forEach((name, bits) -> types.put(
                        name,
                        Meaning.ofType(FunctionType.of(
                                List.of(), Type.Scalar.INT, Widths.of(new Widths.Width("word", bits))))));
        return Map.copyOf(types);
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
        for (String symbol : COMPARISONS) {
            values.put(symbol, primitive(BOOL, ANY, ANY));
            values.put(symbol + ".", primitive(BOOL, real, real));
        }
        values.put(NEGATE, primitive(ANY, ANY));
        values.put("rem#", primitive(integer, integer, integer));
        values.put("sin#", primitive(real, real));
        values.put("copyFloat#", primitive(real, real));
        values.put("putStrLn#", primitive(integer, Type.Scalar.STRING));
        values.put("randomInt#", primitive(integer, integer));
        values.put("**", primitive(ANY, ANY, ANY));
        values.put("div", primitive(integer, integer, integer));
        values.put("mod", primitive(integer, integer, integer));
        ON_FLOATS.forEach(name -> values.put(name, primitive(real, real)));
        values.put("atan2", primitive(real, real, real));
        ON_BITS.forEach(name -> values.put(name, primitive(name.equals("bittest") ? BOOL : integer, integer, integer)));
        values.put("~", primitive(integer, integer));
        values.put("not", primitive(BOOL, BOOL));
        values.put("&&", primitive(BOOL, BOOL, BOOL));
        values.put("||", primitive(BOOL, BOOL, BOOL));
        Type list = DataType.LIST.generalType();
        values.put("hd", primitive(ANY, list));
        values.put("tl", primitive(list, list));
        // How the variables of these are related is for Sequences to say.
        Type second = new Type.Variable(1);
        Type third = new Type.Variable(2);
        values.put("length", primitive(integer, ANY));
        values.put("++", primitive(third, ANY, second));
        values.put("@", primitive(second, ANY, integer));
        values.put("update", primitive(ANY, ANY, integer, second));
        values.put("vecmap", primitive(third, ANY, second));
        values.put("vecfoldr", primitive(third, ANY, third, second));
        values.put("vecmake", primitive(second, integer, ANY));
        values.put("vecdef", primitive(second, integer, new Type.Arrow(integer, ANY)));
        values.put("false", Meaning.ofConstructor(List.of(), FALSE));
        values.put("true", Meaning.ofConstructor(List.of(), TRUE));
        values.put(FALSE.name(), Meaning.ofConstructor(List.of(), FALSE));
        values.put(TRUE.name(), Meaning.ofConstructor(List.of(), TRUE));
        values.put(CONS.name(), Meaning.ofConstructor(List.of("a"), CONS));
        return Map.copyOf(values);
    }

    private static Meaning primitive(Type result, Type... parameters) {
        List<String> variables = List.of("a", "b", "c");
        return new Meaning(Symbol.Kind.PRIMITIVE, new FunctionType(variables, List.of(parameters), result), null);
    }
}
