package hume.analysis.facts;

import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.util.OptionalLong;

/** A limit on stack or heap words, or the reason why there is none. On a wire the formula is a whole number. */
public sealed interface Bound {
    record AtMost(Formula words) implements Bound {}

    /** The reason is a clause in plain text that completes "no bound found, because ...". */
    record Unknown(String reason) implements Bound {}

    static Bound of(long words) {
        return of(Rational.of(words));
    }

    static Bound of(Rational words) {
        return new AtMost(new Formula.Sum(Polynomial.constant(words)));
    }

    /** The bound as a number, if there is one that depends on no size and fits a {@code long}. */
    default OptionalLong constant() {
        return this instanceof AtMost bound
                        && bound.words() instanceof Formula.Sum sum
                        && sum.polynomial().isConstant()
                        && sum.polynomial().constantTerm().floor().numerator().bitLength() < Long.SIZE
                ? OptionalLong.of(sum.polynomial().constantTerm().floor().longValueExact())
                : OptionalLong.empty();
    }
}
