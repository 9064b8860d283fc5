package hume.analysis.math;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The terms of a polynomial, in two sorted arrays. Only this package can add to them; to others they are a map. */
@SuppressWarnings("JdkObsolete") // Callers need only the order, and none of the searches of a NavigableMap.
final class PolynomialTerms extends AbstractMap<Monomial, Rational> implements SortedMap<Monomial, Rational> {
    private Monomial[] monomials;

    /** None is zero. */
    private Rational[] coefficients;

    private int size;

    PolynomialTerms(int expected) {
        monomials = new Monomial[expected];
        coefficients = new Rational[expected];
    }

    Monomial monomialAt(int index) {
        return monomials[index];
    }

    Rational coefficientAt(int index) {
        return coefficients[index];
    }

    Rational coefficient(Monomial monomial) {
        int index = indexOf(monomial);
        return index < 0 ? Rational.ZERO : coefficients[index];
    }

    /** Adds to a monomial's coefficient. This is quickest for a monomial that comes after all the others. */
    void add(Monomial monomial, Rational coefficient) {
        if (coefficient.isZero()) {
            return;
        }
        int index = size == 0 || monomials[size - 1].compareTo(monomial) < 0 ? -size - 1 : indexOf(monomial);
        if (index < 0) {
            index = -index - 1;
            shift(index, 1);
            monomials[index] = monomial;
            coefficients[index] = coefficient;
            return;
        }
        coefficients[index] = coefficients[index].plus(coefficient);
        if (coefficients[index].isZero()) {
            shift(index + 1, -1);
        }
    }

    /** Moves the terms from an index on by one place. */
    private void shift(int from, int direction) {
        if (size + direction > monomials.length) {
            monomials = Arrays.copyOf(monomials, 2 * size + 2);
            coefficients = Arrays.copyOf(coefficients, monomials.length);
        }
        if (from < size) {
            System.arraycopy(monomials, from, monomials, from + direction, size - from);
            System.arraycopy(coefficients, from, coefficients, from + direction, size - from);
        }
        size += direction;
    }

    private int indexOf(Monomial monomial) {
        return Arrays.binarySearch(monomials, 0, size, monomial);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable Rational get(@Nullable Object key) {
        int index = key instanceof Monomial monomial ? indexOf(monomial) : -1;
        return index < 0 ? null : coefficients[index];
    }

    @Override
    public Set<Entry<Monomial, Rational>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Iterator<Entry<Monomial, Rational>> iterator() {
                return new Cursor();
            }
        };
    }

    private final class Cursor implements Iterator<Entry<Monomial, Rational>> {
        private int next;

        @Override
        public boolean hasNext() {
            return next < size;
        }

        @Override
        public Entry<Monomial, Rational> next() {
            Monomial monomial = keyAt(next);
            return new SimpleImmutableEntry<>(monomial, coefficients[next++]);
        }
    }

    private Monomial keyAt(int index) {
        if (index < 0 || index >= size) {
            throw new NoSuchElementException();
        }
        return monomials[index];
    }

    @Override
    public @Nullable Comparator<Monomial> comparator() {
        return null;
    }

    @Override
    public Monomial firstKey() {
        return keyAt(0);
    }

    @Override
    public Monomial lastKey() {
        return keyAt(size - 1);
    }

    @Override
    public SortedMap<Monomial, Rational> subMap(Monomial from, Monomial to) {
        return tree().subMap(from, to);
    }

    @Override
    public SortedMap<Monomial, Rational> headMap(Monomial to) {
        return tree().headMap(to);
    }

    @Override
    public SortedMap<Monomial, Rational> tailMap(Monomial from) {
        return tree().tailMap(from);
    }

    private SortedMap<Monomial, Rational> tree() {
        return Collections.unmodifiableSortedMap(new TreeMap<>(this));
    }
}
