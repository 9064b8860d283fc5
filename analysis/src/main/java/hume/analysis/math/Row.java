package hume.analysis.math;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A mutable row of integers. It keeps a bound on their size, so one test before an operation shows that none of its
 * products can overflow; when the test fails the row moves to {@code BigInteger} until its entries shrink again.
 */
final class Row {
    private static final int SMALL_BITS = 61;

    /** A row no longer than this is quicker to walk than to list the entries of. */
    private static final int MOST_FOR_DENSE = 48;

    /** No row is long enough for a sum of products of numbers below this to overflow. */
    private static final long SAFE_IN_SUMS = 1L << 15;

    /** The entries, or only their signs while {@link #large} is in use. */
    private final long[] small;

    private BigInteger @Nullable [] large;

    /** At least the bitwise or of the magnitudes in {@link #small}. */
    private long magnitude;

    /** The indices of the entries that are not zero, or null if the row has changed since they were listed. */
    private int @Nullable [] support;

    Row(int length) {
        small = new long[length];
    }

    Row copy() {
        Row copy = new Row(small.length);
        System.arraycopy(small, 0, copy.small, 0, small.length);
        copy.large = large == null ? null : large.clone();
        copy.magnitude = magnitude;
        return copy;
    }

    int signum(int index) {
        long entry = small[index];
        return entry == 0 ? 0 : entry > 0 ? 1 : -1;
    }

    Rational get(int index) {
        return large == null ? Rational.of(small[index]) : Rational.of(large[index]);
    }

    void set(int index, Rational integer) {
        support = null;
        if (large == null && (integer.isTinyInteger() || integer.bits() <= SMALL_BITS)) {
            small[index] = integer.longValueExact();
            magnitude |= Math.abs(small[index]);
        } else {
            enlarge()[index] = integer.numerator();
            small[index] = integer.signum();
        }
    }

    void negate() {
        for (int i = 0; i < small.length; i++) {
            small[i] = -small[i];
            if (large != null) {
                large[i] = large[i].negate();
            }
        }
    }

    /**
     * Becomes {@code scale * this + factor * other}, where the other's entries before {@code from} count as zero.
     * Returns the number of steps that this took.
     */
    long combine(Rational scale, Rational factor, Row other, int from) {
        support = null;
        if (!canScale(scale) || !other.canScale(factor)) {
            return combineLarge(scale.numerator(), factor.numerator(), other, from);
        }
        long steps = 0;
        long bound = magnitude;
        if (!scale.isOne()) {
            long multiplier = scale.longValueExact();
            bound = 0;
            for (int i = 0; i < small.length; i++) {
                small[i] *= multiplier;
                bound |= Math.abs(small[i]);
            }
            steps = small.length;
        }
        long multiplier = factor.longValueExact();
        if (small.length <= MOST_FOR_DENSE) {
            for (int i = from; i < small.length; i++) {
                if (other.small[i] != 0) {
                    small[i] += multiplier * other.small[i];
                    bound |= Math.abs(small[i]);
                    steps++;
                }
            }
        } else {
            for (int i : other.support()) {
                if (i >= from) {
                    small[i] += multiplier * other.small[i];
                    bound |= Math.abs(small[i]);
                    steps++;
                }
            }
        }
        magnitude = bound;
        return steps;
    }

    private boolean canScale(Rational integer) {
        return large == null
                && ((magnitude < Rational.TINY && integer.isTinyInteger())
                        || integer.bits() + Rational.bits(magnitude) <= SMALL_BITS);
    }

    private long combineLarge(BigInteger scale, BigInteger factor, Row other, int from) {
        BigInteger[] entries = enlarge();
        long steps = entries.length;
        for (int i = 0; i < entries.length; i++) {
            boolean added = i >= from && other.small[i] != 0;
            if (added || small[i] != 0) {
                BigInteger scaled = scale.equals(BigInteger.ONE) ? entries[i] : entries[i].multiply(scale);
                entries[i] = added ? scaled.add(other.big(i).multiply(factor)) : scaled;
                small[i] = entries[i].signum();
                // Long numbers take longer, and an allowance should bound time however long they grow.
                steps += 16 + entries[i].bitLength() / 2;
            }
        }
        return steps;
    }

    /** Divides the entries by their greatest common divisor. */
    void normalise() {
        if (large != null) {
            normaliseLarge(large);
            return;
        }
        long divisor = 0;
        for (int i = 0; i < small.length && divisor != 1; i++) {
            if (small[i] != 0) {
                divisor = Divisors.gcd(small[i], divisor);
            }
        }
        if (divisor > 1) {
            magnitude = 0;
            for (int i = 0; i < small.length; i++) {
                if (small[i] != 0) {
                    small[i] = Divisors.quotient(small[i], divisor);
                    magnitude |= Math.abs(small[i]);
                }
            }
        }
    }

    private void normaliseLarge(BigInteger[] entries) {
        Divisors.divideOut(entries);
        boolean fits = true;
        for (BigInteger entry : entries) {
            fits &= entry.bitLength() < SMALL_BITS;
        }
        if (fits) {
            large = null;
            magnitude = 0;
            for (int i = 0; i < entries.length; i++) {
                small[i] = entries[i].longValue();
                magnitude |= Math.abs(small[i]);
            }
        }
    }

    Rational dot(Row other) {
        int[] indices = support();
        if (hasSmallProducts(other, indices.length)) {
            long sum = 0;
            for (int i : indices) {
                sum += small[i] * other.small[i];
            }
            return Rational.of(sum);
        }
        BigInteger sum = BigInteger.ZERO;
        for (int i : indices) {
            sum = sum.add(big(i).multiply(other.big(i)));
        }
        return Rational.of(sum);
    }

    /** Adds to each sum, roughly, the square of the entry at its index over that at {@code unit}. Returns the steps. */
    int addSquares(double[] sums, int[] indices, int unit) {
        int steps = 1;
        double scale = 0;
        for (int i = 0; i < sums.length; i++) {
            if (small[indices[i]] != 0) {
                scale = scale == 0 ? 1 / approximately(unit) : scale;
                double ratio = approximately(indices[i]) * scale;
                sums[i] += ratio * ratio;
                steps++;
            }
        }
        return steps;
    }

    private double approximately(int index) {
        return large == null ? (double) small[index] : large[index].doubleValue();
    }

    /** Compares the absolute values of two entries. */
    int compareMagnitudes(int first, int second) {
        return large == null
                ? Long.compare(Math.abs(small[first]), Math.abs(small[second]))
                : large[first].abs().compareTo(large[second].abs());
    }

    /** Compares the absolute value of entry {@code top} over entry {@code bottom} in this row and in the other. */
    int compareRatios(Row other, int top, int bottom) {
        if (hasSmallProducts(other, 1)) {
            return Long.compare(Math.abs(small[top] * other.small[bottom]), Math.abs(other.small[top] * small[bottom]));
        }
        return big(top).multiply(other.big(bottom))
                .abs()
                .compareTo(other.big(top).multiply(big(bottom)).abs());
    }

    /** Whether a sum of this many products of an entry of each row fits in a long. */
    private boolean hasSmallProducts(Row other, int count) {
        return large == null
                && other.large == null
                && ((magnitude | other.magnitude) < SAFE_IN_SUMS
                        || Rational.bits(magnitude) + Rational.bits(other.magnitude) + Rational.bits(count)
                                <= SMALL_BITS);
    }

    private int[] support() {
        if (support == null) {
            int count = 0;
            for (long entry : small) {
                count += entry == 0 ? 0 : 1;
            }
            int[] indices = new int[count];
            for (int i = small.length - 1; count > 0; i--) {
                if (small[i] != 0) {
                    indices[--count] = i;
                }
            }
            support = indices;
        }
        return support;
    }

    private BigInteger big(int index) {
        return large == null ? BigInteger.valueOf(small[index]) : large[index];
    }

    private BigInteger[] enlarge() {
        if (large == null) {
            BigInteger[] entries = new BigInteger[small.length];
            for (int i = 0; i < entries.length; i++) {
                entries[i] = BigInteger.valueOf(small[i]);
                small[i] = Long.signum(small[i]);
            }
            large = entries;
        }
        return large;
    }
}
