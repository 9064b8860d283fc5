package hume.analysis.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact fraction, in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
    /** Parts of up to this many bits are held in longs, which leaves room to add or negate them. */
    private static final int SMALL_BITS = 62;

    /** Below this, products need no closer look. Nearly all numbers are. */
    static final long TINY = 1L << 30;

    private static final int LARGEST_SHARED = 128;
    private static final Rational[] SHARED = sharedIntegers();

    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    static final Rational MINUS_ONE = of(-1);

    private record Large(BigInteger numerator, BigInteger denominator) {}

    /** For a large value, only its sign. */
    private final long numerator;

    /** For a large value, zero. */
    private final long denominator;

    private final @Nullable Large large;

    private Rational(long numerator, long denominator, @Nullable Large large) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.large = large;
    }

    private static Rational[] sharedIntegers() {
        Rational[] integers = new Rational[2 * LARGEST_SHARED + 1];
        for (int i = 0; i < integers.length; i++) {
            integers[i] = new Rational(i - (long) LARGEST_SHARED, 1, null);
        }
        return integers;
    }

    public static Rational of(long value) {
        if (-LARGEST_SHARED <= value && value <= LARGEST_SHARED) {
            return SHARED[(int) value + LARGEST_SHARED];
        }
        return isSmall(value) ? new Rational(value, 1, null) : of(BigInteger.valueOf(value));
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator == 1) {
            return of(numerator);
        }
        if (denominator == 0 || !isSmall(numerator) || !isSmall(denominator)) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long divisor = Divisors.gcd(numerator, denominator) * Long.signum(denominator);
        long reduced = Divisors.quotient(numerator, divisor);
        return divisor == denominator
                ? of(reduced)
                : new Rational(reduced, Divisors.quotient(denominator, divisor), null);
    }

    public static Rational of(BigInteger value) {
        return inLowestTerms(value, BigInteger.ONE);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("Division by zero: " + numerator + "/0");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return of(numerator);
        }
        BigInteger divisor = Divisors.gcd(numerator, denominator);
        if (denominator.signum() < 0) {
            divisor = divisor.negate();
        }
        return inLowestTerms(numerator.divide(divisor), denominator.divide(divisor));
    }

    private static Rational inLowestTerms(BigInteger numerator, BigInteger denominator) {
        return numerator.abs().bitLength() <= SMALL_BITS && denominator.bitLength() <= SMALL_BITS
                ? new Rational(numerator.longValue(), denominator.longValue(), null)
                : new Rational(numerator.signum(), 0, new Large(numerator, denominator));
    }

    public Rational plus(Rational other) {
        if (denominator == 1 && other.denominator == 1) {
            return of(numerator + other.numerator);
        }
        if (isInteger() && other.isInteger()) {
            return of(numerator().add(other.numerator()));
        }
        if (productsFit(other)) {
            return of(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
        }
        return of(
                numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
                denominator().multiply(other.denominator()));
    }

    /** This plus {@code first * second}. */
    Rational plusProduct(Rational first, Rational second) {
        return denominator == 1 && first.isTinyInteger() && second.isTinyInteger()
                ? of(numerator + first.numerator * second.numerator)
                : plus(first.times(second));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        if (isTinyInteger() && other.isTinyInteger()) {
            return of(numerator * other.numerator);
        }
        if (isOne()) {
            return other;
        }
        if (other.isOne()) {
            return this;
        }
        return productsFit(other)
                ? of(numerator * other.numerator, denominator * other.denominator)
                : of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    public Rational dividedBy(Rational other) {
        if (other.denominator == 1 && Math.abs(other.numerator) == 1) {
            return other.numerator == 1 ? this : negate();
        }
        return productsFit(other)
                ? of(numerator * other.denominator, denominator * other.numerator)
                : of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
    }

    public Rational negate() {
        if (large != null) {
            return inLowestTerms(large.numerator().negate(), large.denominator());
        }
        return denominator == 1 ? of(-numerator) : new Rational(-numerator, denominator, null);
    }

    public Rational abs() {
        return numerator < 0 ? negate() : this;
    }

    public int signum() {
        return Long.signum(numerator);
    }

    public boolean isZero() {
        return numerator == 0;
    }

    boolean isPositive() {
        return numerator > 0;
    }

    public boolean isOne() {
        return numerator == 1 && denominator == 1;
    }

    public boolean isInteger() {
        return large == null ? denominator == 1 : large.denominator().equals(BigInteger.ONE);
    }

    boolean isTinyInteger() {
        return denominator == 1 && Math.abs(numerator) < TINY;
    }

    /** The value, which must be a tiny integer. */
    long tinyValue() {
        return numerator;
    }

    public Rational floor() {
        if (large == null) {
            return of(Math.floorDiv(numerator, denominator));
        }
        return of(numerator().subtract(numerator().mod(denominator())).divide(denominator()));
    }

    public Rational ceiling() {
        return negate().floor().negate();
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public BigInteger numerator() {
        return large == null ? BigInteger.valueOf(numerator) : large.numerator();
    }

    public BigInteger denominator() {
        return large == null ? BigInteger.valueOf(denominator) : large.denominator();
    }

    /** Throws {@link ArithmeticException} unless this is an integer that fits. */
    public long longValueExact() {
        if (denominator == 1) {
            return numerator;
        }
        if (!isInteger()) {
            throw new ArithmeticException(this + " is not an integer");
        }
        return numerator().longValueExact();
    }

    public double doubleValue() {
        if (large == null) {
            return (double) numerator / (double) denominator;
        }
        return new BigDecimal(numerator())
                .divide(new BigDecimal(denominator()), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The largest rational of which both are whole multiples; zero when both are zero. */
    Rational gcd(Rational other) {
        if (denominator == 1 && other.denominator == 1) {
            return of(Divisors.gcd(numerator, other.numerator));
        }
        if (productsFit(other)) {
            return of(
                    Divisors.gcd(numerator * other.denominator, other.numerator * denominator),
                    denominator * other.denominator);
        }
        return of(
                Divisors.gcd(
                        numerator().multiply(other.denominator()),
                        other.numerator().multiply(denominator())),
                denominator().multiply(other.denominator()));
    }

    /** The number of bits in the magnitude of the numerator. */
    int bits() {
        return large == null ? bits(numerator) : large.numerator().abs().bitLength();
    }

    private static boolean isSmall(long value) {
        return Math.abs(value) >>> SMALL_BITS == 0;
    }

    static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? -value : value);
    }

    /** Whether a part of this times a part of the other, and a sum of two such products, fit in a long. */
    private boolean productsFit(Rational other) {
        long mine = Math.abs(numerator) | denominator;
        long theirs = Math.abs(other.numerator) | other.denominator;
        return large == null
                && other.large == null
                && ((mine | theirs) < TINY || bits(mine) + bits(theirs) <= SMALL_BITS);
    }

    @Override
    public int compareTo(Rational other) {
        if (large == null && denominator == other.denominator) {
            return Long.compare(numerator, other.numerator);
        }
        return productsFit(other)
                ? Long.compare(numerator * other.denominator, other.numerator * denominator)
                : numerator()
                        .multiply(other.denominator())
                        .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Rational other
                && numerator == other.numerator
                && denominator == other.denominator
                && (large == null || large.equals(other.large));
    }

    @Override
    public int hashCode() {
        return large == null ? 31 * Long.hashCode(denominator) + Long.hashCode(numerator) : large.hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
