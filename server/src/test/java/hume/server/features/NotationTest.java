package hume.server.features;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.analysis.facts.Fact;
import hume.analysis.facts.Formula;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NotationTest {
    private static final List<String> NAMES = List.of("n", "m", "count");
    private static final Polynomial N = Polynomial.variable(0);
    private static final Polynomial M = Polynomial.variable(1);
    private static final Polynomial COUNT = Polynomial.variable(2);

    @Test
    void writesCoefficients() {
        check("5n + 1", "5*n + 1", times(5, 1, N).plus(Polynomial.constant(1)));
        check("n/2 + 1", "n/2 + 1", times(1, 2, N).plus(Polynomial.constant(1)));
        check("(n + 3m)/2", "n/2 + 3*m/2", times(3, 2, M).plus(times(1, 2, N)));
        check("2·count", "2*count", times(2, 1, COUNT));
        check("0", "0", Polynomial.constant(0));
    }

    @Test
    void startsWithAPositiveTermIfThereIsOne() {
        check("m − n", "m - n", M.plus(times(-1, 1, N)));
        check("8 − n", "8 - n", Polynomial.constant(8).plus(times(-1, 1, N)));
        check("−n − 1", "-n - 1", Polynomial.constant(-1).plus(times(-1, 1, N)));
    }

    @Test
    void putsHigherDegreesFirst() {
        check("3n² + n·m + m", "3*n^2 + n*m + m", M.plus(N.times(M)).plus(times(3, 1, N.times(N))));
    }

    @Test
    void factorsWhereThatIsShorter() {
        Polynomial one = Polynomial.constant(1);
        Polynomial triangle = times(1, 2, N.times(N.plus(one)));
        check("n(n + 1)/2", "n^2/2 + n/2", triangle);
        check("(n − m)²", "n^2 - 2*n*m + m^2", N.minus(M).times(N.minus(M)));
        check("n·m", "n*m", N.times(M));
        check("n² − n", "n^2 - n", N.times(N.minus(one)));
        check("n²(n + 1)²/4", "n^4/4 + n^3/2 + n^2/4", triangle.times(triangle));
        check(
                "count·(n + m + 1)",
                "n*count + m*count + count",
                COUNT.times(N.plus(M).plus(one)));
        check(
                "(3n² + 5n + 2)/2",
                "3*n^2/2 + 5*n/2 + 1",
                times(3, 1, triangle).plus(N).plus(one));
    }

    @Test
    void givesTheOrderOfGrowthUnlessItIsLinear() {
        Notation notation = Notation.forPeople(NAMES::get);
        Formula linear = new Formula.Sum(N.plus(M));
        Formula square = new Formula.Sum(N.plus(M).times(N.plus(M)));
        Formula product = new Formula.Sum(times(13, 1, N.times(M)).plus(N).plus(COUNT));
        assertEquals(Optional.of("O(n² + m²)"), notation.growth(square));
        assertEquals(Optional.of("O(n·m + count)"), notation.growth(product));
        assertEquals(Optional.of("O(n² + m²)"), notation.growth(new Formula.Max(List.of(linear, square))));
        assertEquals(Optional.empty(), notation.growth(new Formula.Min(List.of(square, linear))));
    }

    @Test
    void bracketsNestedFacts() {
        Formula least = new Formula.Min(List.of(new Formula.Sum(N), new Formula.Sum(M)));
        Fact below = new Fact.Comparison(Fact.Order.AT_MOST, List.of(new Formula.Sum(COUNT), least));
        Fact equal = new Fact.Comparison(Fact.Order.EQUAL, List.of(new Formula.Sum(N), new Formula.Sum(M)));
        Fact fact = new Fact.And(List.of(new Fact.Or(List.of(below, equal)), below));
        assertEquals(
                "(count <= min(n, m) or n = m) and count <= min(n, m)",
                Notation.forPrograms(NAMES::get).fact(fact));
        assertEquals("count ≤ min(n, m)", Notation.forPeople(NAMES::get).fact(below));
        assertEquals("false", Notation.forPrograms(NAMES::get).fact(Fact.never()));
    }

    @Test
    void growthKeepsOnlyTheTermsThatNoOthersOutgrow() {
        List<Integer> variables = IntStream.range(0, 40).boxed().toList();
        Formula everyTerm = new Formula.Max(Monomial.upTo(variables, 3).stream()
                .<Formula>map(term -> new Formula.Sum(Polynomial.of(term)))
                .toList());
        assertEquals(
                variables.stream()
                        .map(Polynomial::variable)
                        .map(size -> size.times(size).times(size))
                        .reduce(Polynomial.ZERO, Polynomial::plus),
                Growth.of(everyTerm));
    }

    private static Polynomial times(long numerator, long denominator, Polynomial polynomial) {
        return polynomial.times(Rational.of(numerator, denominator));
    }

    private static void check(String forPeople, String forPrograms, Polynomial polynomial) {
        assertEquals(forPeople, Notation.forPeople(NAMES::get).formula(new Formula.Sum(polynomial)));
        assertEquals(forPrograms, Notation.forPrograms(NAMES::get).formula(new Formula.Sum(polynomial)));
    }
}
