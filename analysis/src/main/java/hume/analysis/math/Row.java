package hume.analysis.math;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A mutable row of integers. It keeps a bound on their size, so one test before an operation shows that none of its
 * products can overflow; when the test fails the row moves to {@code BigInteger} until its entries shrink again.
 */
final class Row {
    private static final int SMALL_BITS = 61;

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
        return Long.signum(small[index]);
    }

    Rational get(int index) {
        return large == null ? Rational.of(small[index]) : Rational.of(large[index]);
    }

    void set(int index, Rational integer) {
        support = null;
        if (large == null && integer.bits() <= SMALL_BITS) {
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
        if (large != null
                || other.large != null
                || scale.bits() + Rational.bits(magnitude) > SMALL_BITS
                || factor.bits() + Rational.bits(other.magnitude) > SMALL_BITS) {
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
        int[] indices = other.support();
        for (int i : indices) {
            if (i >= from) {
                small[i] += multiplier * other.small[i];
                bound |= Math.abs(small[i]);
            }
        }
        magnitude = bound;
        return steps + indices.length;
    }

    private long combineLarge(BigInteger scale, BigInteger factor, Row other, int from) {
        BigInteger[] entries = enlarge();
        long steps = entries.length;
        for (int i = 0; i < entries.length; i++) {
            boolean added = i >= from && other.small[i] != 0;
            if (added || small[i] != 0) {
                BigInteger scaled = entries[i].multiply(scale);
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
                divisor = Rational.gcd(small[i], divisor);
            }
        }
        if (divisor > 1) {
            magnitude = 0;
            for (int i = 0; i < small.length; i++) {
                if (small[i] != 0) {
                    small[i] /= divisor;
                    magnitude |= Math.abs(small[i]);
                }
            }
        }
    }

    private void normaliseLarge(BigInteger[] entries) {
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < entries.length && !divisor.equals(BigInteger.ONE); i++) {
            if (small[i] != 0) {
                divisor = divisor.signum() == 0 ? entries[i].abs() : divisor.gcd(entries[i].remainder(divisor));
            }
        }
        boolean fits = true;
        for (int i = 0; i < entries.length; i++) {
            if (small[i] != 0) {
                entries[i] = divisor.equals(BigInteger.ONE) ? entries[i] : entries[i].divide(divisor);
                fits &= entries[i].bitLength() < SMALL_BITS;
            }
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
        int bits = Rational.bits(magnitude) + Rational.bits(other.magnitude) + Rational.bits(indices.length);
        if (large == null && other.large == null && bits <= SMALL_BITS) {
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

    /** Adds to each sum, roughly, the square of that entry over the entry at {@code unit}. Returns the steps taken. */
    int addSquares(double[] sums, int unit) {
        double scale = 1 / approximately(unit);
        int[] indices = support();
        for (int i : indices) {
            double ratio = approximately(i) * scale;
            sums[i] += ratio * ratio;
        }
        return indices.length;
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
        if (large == null
                && other.large == null
                && Rational.bits(magnitude) + Rational.bits(other.magnitude) <= SMALL_BITS) {
            return Long.compare(Math.abs(small[top] * other.small[bottom]), Math.abs(other.small[top] * small[bottom]));
        }
        return big(top).multiply(other.big(bottom))
                .abs()
                .compareTo(other.big(top).multiply(big(bottom)).abs());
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
