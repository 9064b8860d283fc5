package hume.analysis.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
    private final Random random = new Random(1);

    /** Close to a power of two at which a long, or a product of two, overflows. */
    private BigInteger awkward() {
        int[] powers = {0, 1, 3, 7, 30, 31, 32, 60, 61, 62, 63, 64, 90};
        BigInteger value = BigInteger.ONE
                .shiftLeft(powers[random.nextInt(powers.length)])
                .add(BigInteger.valueOf(random.nextInt(3) - 1));
        return random.nextBoolean() ? value : value.negate();
    }

    private BigInteger denominator() {
        return random.nextBoolean() ? BigInteger.ONE : awkward().abs().max(BigInteger.ONE);
    }

    private static void assertFraction(BigInteger numerator, BigInteger denominator, Rational actual) {
        assertEquals(
                numerator.multiply(actual.denominator()), actual.numerator().multiply(denominator));
        assertEquals(BigInteger.ONE, actual.numerator().gcd(actual.denominator()));
        assertTrue(actual.denominator().signum() > 0);
        assertEquals(Rational.of(numerator, denominator), actual);
        assertEquals(Rational.of(numerator, denominator).hashCode(), actual.hashCode());
    }

    @Test
    void agreesWithBigIntegersAroundEveryOverflow() {
        for (int i = 0; i < 10_000; i++) {
            BigInteger a = awkward();
            BigInteger b = denominator();
            BigInteger c = awkward();
            BigInteger d = denominator();
            Rational left = Rational.of(a, b);
            Rational right = Rational.of(c, d);
            assertFraction(a.multiply(d).add(c.multiply(b)), b.multiply(d), left.plus(right));
            assertFraction(a.multiply(d).subtract(c.multiply(b)), b.multiply(d), left.minus(right));
            assertFraction(a.multiply(c), b.multiply(d), left.times(right));
            assertFraction(a.abs(), b, left.abs());
            assertEquals(a.multiply(d).compareTo(c.multiply(b)), Integer.signum(left.compareTo(right)));
            assertFraction(rounded(a, b, RoundingMode.FLOOR), BigInteger.ONE, left.floor());
            assertFraction(rounded(a, b, RoundingMode.CEILING), BigInteger.ONE, left.ceiling());
            assertEquals(a.doubleValue() / b.doubleValue(), left.doubleValue(), Math.abs(left.doubleValue()) * 1e-14);
            if (c.signum() != 0) {
                assertFraction(a.multiply(d), b.multiply(c), left.dividedBy(right));
            }
            if (c.signum() != 0 && a.bitLength() < 64 && c.bitLength() < 64) {
                assertFraction(a, c, Rational.of(a.longValue(), c.longValue()));
                assertEquals(a.longValue(), Rational.of(a.longValue()).longValueExact());
            }
        }
    }

    private static BigInteger rounded(BigInteger numerator, BigInteger denominator, RoundingMode mode) {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), 0, mode)
                .toBigInteger();
    }

    @Test
    void refusesWhatHasNoExactAnswer() {
        assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
        assertThrows(ArithmeticException.class, () -> Rational.ONE.dividedBy(Rational.ZERO));
        assertThrows(ArithmeticException.class, () -> Rational.of(1, 2).longValueExact());
        assertThrows(
                ArithmeticException.class,
                () -> Rational.of(Long.MAX_VALUE).plus(Rational.ONE).longValueExact());
    }
}
