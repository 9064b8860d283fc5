package hume.analysis.types;

import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.Problem;
import hume.parser.tree.Span;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks one use of a primitive that works on strings, lists and vectors, or on vectors of any length. Which is meant is
 * decided as soon as the types say. If they never do, it is a list, or an error where only a vector will do.
 */
final class Sequences {
    static final List<String> NAMES = List.of("length", "++", "@", "update", "vecmap", "vecfoldr");

    private final Checking checking;
    private final String name;
    private final List<Operand> operands;
    private final Instance type;
    private final Span span;
    private final Wanted wanted;
    private boolean decided;
    private boolean functionFirst;

    Sequences(Checking checking, String name, List<Operand> operands, Instance type, Span span, Wanted wanted) {
        this.checking = checking;
        this.name = name;
        this.operands = operands;
        this.type = type;
        this.span = span;
        this.wanted = wanted;
    }

    Typed check() {
        List<Typed> checked =
                Operand.checkAll(checking, operands, type, this::role, span, wanted, () -> attempt(false));
        if (!decided) {
            checking.postpone(this::attempt);
        }
        checking.checkLast(() -> Collections.swap(checked, 0, functionFirst ? checked.size() - 1 : 0));
        return new Typed.Primitive(name, checked, wanted.type(), span);
    }

    private boolean attempt(boolean forced) {
        decided = decided || decide(false);
        if (!decided && forced) {
            decided = true;
            // What an error hides might have settled it, and a guess could put the blame on someone else.
            if (checking.hasFailed() || checking.callsFaulty()) {
                checking.fail();
            } else if (!decide(true)) {
                checking.mismatch(
                        span,
                        "The length of the vector that `" + name
                                + "` works on is not known here. Give it in a signature, or with `::`.");
            }
        }
        return decided;
    }

    private boolean decide(boolean lastResort) {
        return switch (name) {
            case "++" -> join(lastResort);
            case "length", "@" -> select(lastResort);
            case "update" -> update();
            default -> traverse();
        };
    }

    private boolean select(boolean lastResort) {
        if (operand(0).isUnknown() && !lastResort) {
            return false;
        }
        Slot sequence = operand(0).isUnknown() ? listAt(0) : operand(0);
        if (!isSequence(sequence)) {
            reject(0, "a string, a list or a vector");
        } else if (name.equals("@")) {
            gives(
                    sequence.arguments().isEmpty()
                            ? Slot.of(Type.Scalar.CHAR)
                            : sequence.arguments().get(0));
        }
        return true;
    }

    private boolean join(boolean lastResort) {
        for (int index = 0; index < 2; index++) {
            if (!operand(index).isUnknown() && !isSequence(operand(index))) {
                return reject(index, "a string, a list or a vector");
            }
        }
        Slot known = Stream.of(operand(0), operand(1), type.result().root())
                .filter(Sequences::isSequence)
                .findFirst()
                .orElse(null);
        if (known == null && !lastResort) {
            return false;
        } else if (known != null && known.is(DataType.Kind.VECTOR)) {
            return joinVectors(known.arguments().get(0), lastResort);
        }
        Slot sequence = known == null ? listAt(0) : known;
        // The result is longer than either string, so it has no declared width.
        Slot joined = sequence.arguments().isEmpty() ? Slot.of(Type.Scalar.STRING) : sequence;
        takes(0, joined);
        takes(1, joined);
        gives(joined);
        return true;
    }

    private boolean joinVectors(Slot element, boolean lastResort) {
        for (int index = 0; index < 2; index++) {
            if (!operand(index).isUnknown() && lengthOf(operand(index)) < 0) {
                return reject(index, "a vector");
            }
        }
        int left = lengthOf(operand(0));
        int right = lengthOf(operand(1));
        int total = lengthOf(type.result().root());
        // Only as a last resort, so that a wrong total is reported as one.
        if (lastResort && Math.max(left, right) >= 0 && total >= Math.max(left, right)) {
            left = left < 0 ? total - right : left;
            right = right < 0 ? total - left : right;
        }
        if (left < 0 || right < 0) {
            return false;
        } else if (left + right > Constants.LONGEST_VECTOR) {
            checking.error(Problem.Code.LIMIT, span, Constants.tooLong());
            return true;
        }
        takes(0, Slot.vector(left, element));
        takes(1, Slot.vector(right, element));
        gives(Slot.vector(left + right, element));
        return true;
    }

    private boolean update() {
        if (operand(0).isUnknown()) {
            return false;
        } else if (lengthOf(operand(0)) < 0) {
            return reject(0, "a vector");
        }
        takes(2, operand(0).arguments().get(0));
        return true;
    }

    /** {@code vecmap} and {@code vecfoldr} take the vector first and the function last, or the other way round. */
    private boolean traverse() {
        int last = operands.size() - 1;
        functionFirst = operand(0).isFunction() || (operand(0).isUnknown() && lengthOf(operand(last)) >= 0);
        int vector = functionFirst ? last : 0;
        boolean maps = name.equals("vecmap");
        boolean ordered = functionFirst || operand(last).isFunction();
        if (maps
                && ordered
                && operand(vector).isUnknown()
                && lengthOf(type.result().root()) >= 0) {
            takes(vector, Slot.vector(lengthOf(type.result().root()), Slot.open()));
        }
        int length = lengthOf(operand(vector));
        if (length < 0) {
            return !operand(vector).isUnknown() && reject(vector, "a vector");
        }
        Slot element = operand(vector).arguments().get(0);
        Slot result = maps ? Slot.open() : type.result();
        takes(last - vector, Slot.function(maps ? List.of(element) : List.of(element, result), result));
        if (maps) {
            gives(Slot.vector(length, result));
        }
        return true;
    }

    private Slot operand(int index) {
        return type.parameters().get(index).root();
    }

    private Slot listAt(int index) {
        takes(index, Slot.of(DataType.LIST, Slot.open(1)));
        return operand(index);
    }

    private static boolean isSequence(Slot root) {
        return root.scalar() == Type.Scalar.STRING || root.is(DataType.Kind.LIST) || root.is(DataType.Kind.VECTOR);
    }

    /** Negative unless it is a vector. */
    private static int lengthOf(Slot root) {
        DataType definition = root.definition();
        return definition != null && root.is(DataType.Kind.VECTOR)
                ? definition.constructors().get(0).fields().size()
                : -1;
    }

    private void takes(int index, Slot expected) {
        checking.expect(operand(index), expected, operands.get(index).span(), role(index), "this is");
    }

    private void gives(Slot result) {
        checking.expect(result, type.result(), span, wanted.role(), "this is");
    }

    /** Reports an operand. That ends the matter, so the answer is always true. */
    private boolean reject(int index, String expected) {
        checking.mismatch(
                operands.get(index).span(),
                role(index) + " should be " + expected + ", but this is " + checking.describe(operand(index)) + ".");
        return true;
    }

    private String role(int index) {
        return Roles.ofArgument(name, index, operands.size());
    }
}
