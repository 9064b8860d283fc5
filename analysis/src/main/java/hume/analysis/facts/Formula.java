package hume.analysis.facts;

import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** An arithmetic expression over sizes. Variable i is the i-th of {@link FunctionFacts#sizes()}. */
public sealed interface Formula {
    Rational evaluate(IntFunction<Rational> sizes);

    default Formula renumbered(IntUnaryOperator renumbering) {
        if (this instanceof Sum sum) {
            return new Sum(
                    sum.polynomial.substitute(variable -> Polynomial.variable(renumbering.applyAsInt(variable))));
        }
        List<Formula> operands = (this instanceof Min min ? min.operands : ((Max) this).operands)
                .stream().map(operand -> operand.renumbered(renumbering)).toList();
        return this instanceof Min ? new Min(operands) : new Max(operands);
    }

    /** The polynomials that it is made of. */
    default Stream<Polynomial> polynomials() {
        if (this instanceof Sum sum) {
            return Stream.of(sum.polynomial());
        }
        return (this instanceof Min min ? min.operands() : ((Max) this).operands())
                .stream().flatMap(Formula::polynomials);
    }

    record Sum(Polynomial polynomial) implements Formula {
        /** Constants first, then by the variables mentioned. */
        static final Comparator<Polynomial> READING_ORDER = Comparator.comparingInt(Polynomial::degree)
                .thenComparingInt(polynomial -> polynomial.variables().size())
                .thenComparing(polynomial -> polynomial.variables().toString());

        @Override
        public Rational evaluate(IntFunction<Rational> sizes) {
            return polynomial.evaluate(sizes);
        }
    }

    /** The least of two or more. */
    record Min(List<Formula> operands) implements Formula {
        @Override
        public Rational evaluate(IntFunction<Rational> sizes) {
            return Collections.min(
                    operands.stream().map(operand -> operand.evaluate(sizes)).toList());
        }
    }

    /** The greatest of two or more. */
    record Max(List<Formula> operands) implements Formula {
        @Override
        public Rational evaluate(IntFunction<Rational> sizes) {
            return Collections.max(
                    operands.stream().map(operand -> operand.evaluate(sizes)).toList());
        }
    }

    static Formula min(List<Formula> operands) {
        return operands.size() == 1 ? operands.get(0) : new Min(operands);
    }

    static Formula max(List<Formula> operands) {
        return operands.size() == 1 ? operands.get(0) : new Max(operands);
    }
}
