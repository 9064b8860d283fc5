package hume.analysis.machine;

import hume.analysis.core.Operation;

/** The operations on words. Bits count from 0, the lowest; a bit that the word does not have is 0 and stays so. */
final class Bits {
    private Bits() {}

    /** The operands are the word, a second word or a number of bits unless the operation takes none, and the width. */
    static Value apply(Operation operation, Value[] operands) {
        int width = (int) Math.max(1, Math.min(Long.SIZE, integer(operands[operands.length - 1])));
        long mask = -1L >>> (Long.SIZE - width);
        long word = integer(operands[0]) & mask;
        long other = integer(operands[1]);
        boolean isInside = other >= 0 && other < width;
        long bit = isInside ? 1L << other : 0;
        if (operation == Operation.BIT_TEST) {
            return Value.Data.bool((word & bit) != 0);
        }
        long result = switch (operation) {
            case BIT_AND -> word & other;
            case BIT_OR -> word | other;
            case BIT_XOR -> word ^ other;
            case BIT_NOT -> ~word;
            case SHIFT_LEFT -> isInside ? word << other : 0;
            case SHIFT_RIGHT -> isInside ? word >>> other : 0;
            case ARITHMETIC_SHIFT_RIGHT -> signed(word, width) >> (isInside ? other : width - 1);
            case ROTATE_LEFT -> rotateLeft(word, Math.floorMod(other, width), width);
            case ROTATE_RIGHT -> rotateLeft(word, (width - Math.floorMod(other, width)) % width, width);
            case BIT_SET -> word | bit;
            case BIT_CLEAR -> word & ~bit;
            default -> throw new IllegalArgumentException(operation + " is not a bit operation");
        };
        return new Value.Int(result & mask);
    }

    private static long signed(long word, int width) {
        return (word << (Long.SIZE - width)) >> (Long.SIZE - width);
    }

    private static long rotateLeft(long word, int places, int width) {
        return places == 0 ? word : (word << places) | (word >>> (width - places));
    }

    private static long integer(Value value) {
        return ((Value.Int) value).value();
    }
}
