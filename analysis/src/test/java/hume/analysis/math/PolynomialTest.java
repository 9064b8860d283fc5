package hume.analysis.math;

import static hume.analysis.math.Samples.VARIABLES;
import static hume.analysis.math.Samples.x;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    @Test
    void arithmeticCommutesWithEvaluation() {
        PolyhedronPropertiesTest.forSamples(samples -> {
            IntFunction<Rational> point = BruteForce.GRID.get(samples.random.nextInt(BruteForce.GRID.size()));
            Linear first = samples.form();
            Linear second = samples.form();
            Rational a = first.evaluate(point);
            Rational b = second.evaluate(point);
            assertEquals(a.minus(b.times(a)), first.minus(second.times(a)).evaluate(point));
            assertEquals(first, first.plus(second).minus(second));
            assertEquals(first, Polynomial.of(first).asLinear());

            Polynomial product = Polynomial.of(first).times(Polynomial.of(second));
            assertEquals(a.times(b).plus(a), product.plus(Polynomial.of(first)).evaluate(point));
            assertEquals(Polynomial.ZERO.minus(product), product.negate());
            assertEquals(Polynomial.ZERO, product.plus(product.negate()));

            List<Polynomial> images = VARIABLES.stream()
                    .map(v -> Polynomial.of(samples.form()).times(Polynomial.variable(v)))
                    .toList();
            IntFunction<Polynomial> image = variable -> images.get(VARIABLES.indexOf(variable));
            assertEquals(
                    product.evaluate(v -> image.apply(v).evaluate(point)),
                    product.substitute(image).evaluate(point));
        });
    }

    @Test
    void ordersTermsByFallingDegree() {
        Polynomial sum = Polynomial.of(x(7).minus(x(2)).plus(1));
        Polynomial square = sum.times(sum);
        assertEquals("x2*x2 - 2*x2*x7 + x7*x7 - 2*x2 + 2*x7 + 1", square.toString());
        assertEquals(2, square.degree());
        assertEquals(List.of(2, 7), square.variables());
        assertEquals(List.of(2, 2), square.terms().firstKey().factors());
        assertThrows(IllegalStateException.class, square::asLinear);
    }

    @Test
    void listsEachMonomialOnce() {
        assertEquals(
                "[1, x2, x7, x2*x2, x2*x7, x7*x7]",
                Monomial.upTo(List.of(7, 2), 2).toString());
        assertEquals(35, Monomial.upTo(VARIABLES, 3).size());
        assertEquals(List.of(Monomial.ONE), Monomial.upTo(List.of(), 3));
    }

    @Test
    void aConstraintsFormHasCoprimeIntegers() {
        Linear form = x(0).times(Rational.of(4, 3)).minus(x(1).times(2));
        assertEquals("4*x0 - 6*x1 - 3 >= 0", Samples.atLeast(form, 1).toString());
        assertEquals(
                "2*x0 - 3*x1 - 2 >= 0", Samples.atLeast(form, 1).tightened().toString());
        assertEquals(Samples.equal(form, 1), Samples.equal(form.times(-5), -5));
    }

    @Test
    void theTermsAreASortedMapThatCannotBeChanged() {
        Monomial first = Monomial.variable(0);
        Monomial second = Monomial.variable(1);
        Polynomial sum = Polynomial.constant(3).plus(Polynomial.of(second)).minus(Polynomial.of(first));
        assertEquals(
                List.of(first, second, Monomial.ONE), List.copyOf(sum.terms().keySet()));
        assertEquals(
                Map.of(first, Rational.of(-1), second, Rational.ONE),
                sum.terms().headMap(Monomial.ONE));
        assertEquals(Rational.of(3), sum.terms().get(sum.terms().lastKey()));
        assertThrows(UnsupportedOperationException.class, () -> sum.terms().remove(first));
    }
}
