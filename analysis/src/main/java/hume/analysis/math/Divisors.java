package hume.analysis.math;

import java.math.BigInteger;

/** Greatest common divisors, which are never negative. */
final class Divisors {
    /** Leaves room in a long to add a cofactor, which is no longer. */
    private static final int LEADING_BITS = 61;

    private Divisors() {}

    static long gcd(long first, long second) {
        long larger = Math.abs(first);
        long smaller = Math.abs(second);
        while (smaller > 1) {
            long remainder = larger - smaller * quotient(larger, smaller);
            larger = smaller;
            smaller = remainder;
        }
        return smaller == 0 ? larger : 1;
    }

    /** The same as {@code dividend / divisor}, which on longs is several times slower than on ints. */
    static long quotient(long dividend, long divisor) {
        return (Math.abs(dividend) | Math.abs(divisor)) >>> (Integer.SIZE - 1) == 0
                ? (int) dividend / (int) divisor
                : dividend / divisor;
    }

    /**
     * Lehmer's method (Knuth, "Seminumerical Algorithms", 4.5.2): the leading bits alone decide many steps of Euclid's,
     * which are then applied to the whole numbers at once. {@link BigInteger#gcd} takes one bit at a time.
     */
    static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger larger = first.abs().max(second.abs());
        BigInteger smaller = first.abs().min(second.abs());
        while (smaller.bitLength() > LEADING_BITS) {
            int shift = larger.bitLength() - LEADING_BITS;
            Steps steps = certainSteps(
                    larger.shiftRight(shift).longValue(),
                    smaller.shiftRight(shift).longValue());
            if (steps.b() == 0) {
                BigInteger remainder = larger.remainder(smaller);
                larger = smaller;
                smaller = remainder;
            } else {
                BigInteger next = combination(steps.a(), larger, steps.b(), smaller);
                smaller = combination(steps.c(), larger, steps.d(), smaller);
                larger = next;
            }
        }
        return smaller.signum() == 0
                ? larger
                : BigInteger.valueOf(
                        gcd(smaller.longValue(), larger.remainder(smaller).longValue()));
    }

    /** Divides the entries by their greatest common divisor. */
    static void divideOut(BigInteger[] entries) {
        // The entries so far are already divided by this. It seldom falls after the first few, so most are divided
        // once.
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < entries.length && !divisor.equals(BigInteger.ONE); i++) {
            if (entries[i].signum() == 0) {
                continue;
            }
            if (divisor.signum() == 0) {
                divisor = entries[i].abs();
            }
            BigInteger[] division = entries[i].divideAndRemainder(divisor);
            if (division[1].signum() == 0) {
                entries[i] = division[0];
                continue;
            }
            BigInteger smaller = gcd(divisor, division[1]);
            BigInteger excess = divisor.divide(smaller);
            for (int earlier = 0; earlier < i; earlier++) {
                entries[earlier] = entries[earlier].multiply(excess);
            }
            entries[i] = entries[i].divide(smaller);
            divisor = smaller;
        }
    }

    /** Takes (x, y) to (a x + b y, c x + d y). */
    private record Steps(long a, long b, long c, long d) {}

    /** The steps whose quotients are the same whatever bits follow these. */
    private static Steps certainSteps(long largerLead, long smallerLead) {
        long x = largerLead;
        long y = smallerLead;
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (y + c != 0 && y + d != 0) {
            long quotient = (x + a) / (y + c);
            if (quotient != (x + b) / (y + d)) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextY = x - quotient * y;
            a = c;
            b = d;
            x = y;
            c = nextC;
            d = nextD;
            y = nextY;
        }
        return new Steps(a, b, c, d);
    }

    private static BigInteger combination(long firstFactor, BigInteger first, long secondFactor, BigInteger second) {
        return first.multiply(BigInteger.valueOf(firstFactor)).add(second.multiply(BigInteger.valueOf(secondFactor)));
    }
}
