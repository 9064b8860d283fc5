package hume.analysis.lowering;

import hume.analysis.core.Function;
import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Words;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.List;

/** Chooses what a built-in name stands for, by the types of its operands. */
final class PrimitiveLowering {
    private PrimitiveLowering() {}

    static Term lower(String name, List<Term> operands, Type type, Site site, Lowering lowering) {
        Term first = operands.get(0);
        if (name.equals("as")) {
            Operation conversion = type == Type.Scalar.STRING ? Operation.SHOW : Operation.CONVERT;
            return first.type().equals(type) ? first : primitive(conversion, operands, type, site, lowering);
        }
        Function onLists = ListFunctions.of(name);
        if (onLists != null && first.type() instanceof Type.Data list && list.is(DataType.Kind.LIST)) {
            lowering.extras().add(onLists);
            return new Term.Call(onLists.name(), list.arguments(), operands, type, false, site);
        }
        boolean onVector = first.type().is(DataType.Kind.VECTOR);
        if (name.startsWith("vec") || (onVector && name.equals("++"))) {
            return VectorLowering.unroll(name, operands, type, site, lowering);
        } else if (onVector && name.equals("length")) {
            Term length = new Term.IntLiteral(VectorLowering.length(first.type()));
            return first instanceof Term.Local ? length : new Term.Switch(first, List.of(), length, type);
        } else if (onVector
                && name.equals("@")
                && operands.get(1) instanceof Term.IntLiteral index
                && index.value() >= 1
                && index.value() <= VectorLowering.length(first.type())) {
            return VectorLowering.element(first, (int) index.value() - 1);
        }
        return primitive(operation(name), operands, type, site, lowering);
    }

    private static Term primitive(Operation operation, List<Term> operands, Type type, Site site, Lowering lowering) {
        // An element is there already; any other result is new.
        int words = operation == Operation.INDEX ? 0 : wordsOfResult(type, lowering);
        return new Term.Primitive(operation, operands, type, words, site);
    }

    /** A result with constructors is a {@code Bool} or a vector, whose cells are all of one size. */
    private static int wordsOfResult(Type type, Lowering lowering) {
        if (type instanceof Type.Data data) {
            return lowering.wordsOf(data.definition().constructors().get(0));
        }
        return type == Type.Scalar.FLOAT ? Words.FLOAT : type == Type.Scalar.STRING ? Words.EMPTY_STRING : 0;
    }

    private static Operation operation(String primitive) {
        return switch (primitive) {
            case "+", "+." -> Operation.ADD;
            case "-", "-." -> Operation.SUBTRACT;
            case "*", "*." -> Operation.MULTIPLY;
            case "/", "/.", "div" -> Operation.DIVIDE;
            case "%", "%.", "rem#", "mod" -> Operation.REMAINDER;
            case "==", "==." -> Operation.EQUAL;
            case "!=", "!=." -> Operation.NOT_EQUAL;
            case "<", "<." -> Operation.LESS;
            case "<=", "<=." -> Operation.AT_MOST;
            case ">", ">." -> Operation.GREATER;
            case ">=", ">=." -> Operation.AT_LEAST;
            case "negate#" -> Operation.NEGATE;
            case "sin#", "sin" -> Operation.SINE;
            case "copyFloat#" -> Operation.COPY_FLOAT;
            case "putStrLn#" -> Operation.PRINT_LINE;
            case "randomInt#" -> Operation.RANDOM_INT;
            case "**" -> Operation.POWER;
            case "++" -> Operation.CONCATENATE;
            case "length" -> Operation.LENGTH;
            case "@" -> Operation.INDEX;
            case "update" -> Operation.UPDATE;
            case "^&" -> Operation.BIT_AND;
            case "^|" -> Operation.BIT_OR;
            case "^" -> Operation.BIT_XOR;
            case "~" -> Operation.BIT_NOT;
            case "lshl", "ashl" -> Operation.SHIFT_LEFT;
            case "lshr" -> Operation.SHIFT_RIGHT;
            case "ashr" -> Operation.ARITHMETIC_SHIFT_RIGHT;
            case "rotl" -> Operation.ROTATE_LEFT;
            case "rotr" -> Operation.ROTATE_RIGHT;
            case "bitset" -> Operation.BIT_SET;
            case "bitclr" -> Operation.BIT_CLEAR;
            case "bittest" -> Operation.BIT_TEST;
            case "cos" -> Operation.COSINE;
            case "tan" -> Operation.TANGENT;
            case "asin" -> Operation.ARC_SINE;
            case "acos" -> Operation.ARC_COSINE;
            case "atan" -> Operation.ARC_TANGENT;
            case "atan2" -> Operation.ARC_TANGENT_OF_RATIO;
            case "sinh" -> Operation.HYPERBOLIC_SINE;
            case "cosh" -> Operation.HYPERBOLIC_COSINE;
            case "tanh" -> Operation.HYPERBOLIC_TANGENT;
            case "sqrt" -> Operation.SQUARE_ROOT;
            case "exp" -> Operation.EXPONENTIAL;
            case "ln", "log" -> Operation.LOGARITHM;
            case "log10" -> Operation.DECIMAL_LOGARITHM;
            default -> throw new IllegalArgumentException("No operation for the primitive " + primitive);
        };
    }
}
