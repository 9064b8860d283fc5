package hume.analysis.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DivisorsTest {
    private final Random random = new Random(1);

    private BigInteger number(int mostBits) {
        BigInteger magnitude = new BigInteger(random.nextInt(mostBits), random);
        return random.nextBoolean() ? magnitude : magnitude.negate();
    }

    @Test
    void agreesWithTheLibrary() {
        for (int i = 0; i < 20_000; i++) {
            BigInteger common = number(130);
            BigInteger first = number(200).multiply(common);
            BigInteger second = number(200).multiply(common);
            assertEquals(first.gcd(second), Divisors.gcd(first, second));
        }
    }

    @Test
    void agreesWithTheLibraryAroundPowersOfTwo() {
        for (int first = 55; first < 135; first++) {
            for (int second = 55; second < 135; second++) {
                BigInteger left = BigInteger.ONE.shiftLeft(first).add(number(3));
                BigInteger right = BigInteger.ONE.shiftLeft(second).add(number(3));
                assertEquals(left.gcd(right), Divisors.gcd(left, right));
            }
        }
    }

    @Test
    void dividesARowByItsGreatestCommonDivisor() {
        for (int i = 0; i < 5_000; i++) {
            BigInteger common = number(90);
            BigInteger[] row = new BigInteger[5];
            Arrays.setAll(row, unused -> number(6).multiply(common));
            BigInteger divisor =
                    Arrays.stream(row).reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
            Object[] expected =
                    Arrays.stream(row).map(entry -> entry.divide(divisor)).toArray();
            Divisors.divideOut(row);
            assertArrayEquals(expected, row);
        }
    }
}
